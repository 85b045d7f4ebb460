// Runs a case on this package, answering in the form that the oracle's driver uses.
import argparse from 'argparse-typed';

class Stop extends Error {}

let written = {};
const stream = (name) => ({
  write(text) {
    written[name] = (written[name] ?? '') + text;
  },
});

export const io = {
  stdout: stream('stdout'),
  stderr: stream('stderr'),
  exit(status) {
    throw Object.assign(new Stop(), { status });
  },
};

function decode(value, made) {
  if (Array.isArray(value)) return value.map((item) => decode(item, made));
  if (value?.combine) return argparse.combine_formatters(...value.combine.map((name) => argparse[name]));
  if (value?.class) return argparse[value.class];
  return value?.ref === undefined ? (value ?? undefined) : made[value.ref];
}

function encode(value) {
  if (Array.isArray(value)) return value.map(encode);
  if (typeof value !== 'number' || Number.isFinite(value)) return value ?? null;
  return { float: Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf' };
}

/** The result of each step, up to the first that throws. */
export function build({ steps, columns, color }, settings = {}) {
  Object.assign(process.env, { COLUMNS: columns, NO_COLOR: color ? '' : '1', FORCE_COLOR: color ? '1' : '' });
  const made = [];
  try {
    for (const { on, call, args, kwargs } of steps) {
      const options = Object.fromEntries(Object.entries(kwargs).map(([key, value]) => [key, decode(value, made)]));
      made.push(
        on === null
          ? new argparse.ArgumentParser({ ...options, ...settings, io })
          : made[on][call](...decode(args, made), options),
      );
    }
  } catch {
    // The caller sees from the length which step was refused.
  }
  return made;
}

function result(parser, { call, argv }) {
  try {
    const returned = parser[call](argv);
    if (typeof returned === 'string') return { text: returned };
    const [values, extras] = Array.isArray(returned) ? returned : [returned];
    return {
      namespace: Object.entries(values).map(([dest, value]) => [dest, encode(value)]),
      ...(extras && { extras }),
    };
  } catch (error) {
    if (error instanceof Stop) return { exit: error.status };
    return error instanceof argparse.ArgumentError ? { error: error.message } : { crash: error.message };
  }
}

export function answer(parser, check) {
  written = {};
  return { ...result(parser, check), ...written };
}
