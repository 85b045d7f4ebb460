// Help must not depend on the terminal that the tests run in.
process.env.COLUMNS = '80';
for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) delete process.env[name];
