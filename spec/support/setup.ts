import { afterAll } from 'vitest';
import { leaveFolders } from './folders.js';

afterAll(leaveFolders);

// Help must not depend on the terminal that the tests run in.
process.env.COLUMNS = '80';
for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) delete process.env[name];

// Node reads extra certificates at every start, which can double the time of each of the thousands of processes that the
// tests start. Only installs use the network, and install.ts gives the variable back to them.
if (process.env.NODE_EXTRA_CA_CERTS) process.env.INSTALL_CA_CERTS = process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_EXTRA_CA_CERTS;
