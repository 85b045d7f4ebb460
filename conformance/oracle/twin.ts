// Runs one example on this package and on CPython, as each version, and insists that both print the same.
import ours from 'argparse-typed';
import { expect, vi } from 'vitest';
import { oracleFor, VERSIONS } from './cpython.js';

const oracles = await Promise.all(VERSIONS.map(oracleFor));

class Stop extends Error {}

const REF = Symbol('ref');
const isOptions = (value) => value?.constructor === Object && !value[REF];

/** An `argparse` whose every call is made in CPython, with the last options object as keyword arguments. */
function remoteArgparse(write, runStep) {
  const encode = (value) => (Array.isArray(value) ? value.map(encode) : (value?.[REF] ?? value ?? null));
  function call(on, name, parts) {
    const options = isOptions(parts.at(-1)) ? parts.pop() : {};
    const kwargs = Object.fromEntries(Object.entries(options).map(([key, value]) => [key, encode(value)]));
    const { ref, text, values, stdout, stderr, exit, error, crash } = runStep({
      on,
      call: name,
      args: encode(parts),
      kwargs,
    });
    write((stdout ?? '') + (stderr ?? ''));
    if (exit !== undefined) throw new Stop(exit);
    if (ref === undefined) throw new Error(error ?? crash);
    const own = { ...values, [REF]: { ref }, [Symbol.toPrimitive]: () => text };
    return new Proxy(own, {
      get: (_, key) => (key in own ? (own[key] ?? undefined) : (...rest) => call(ref, key, rest)),
    });
  }
  const remoteClass = (name) =>
    new Proxy(Object.assign(class {}, { [REF]: { class: name } }), {
      construct: (_, parts) => call(null, name, parts),
    });
  return new Proxy({}, { get: (_, name) => (typeof ours[name] === 'string' ? ours[name] : remoteClass(name)) });
}

function localArgparse(write, version) {
  const exit = (status) => {
    throw new Stop(status);
  };
  class ArgumentParser extends ours.ArgumentParser {
    constructor(options) {
      const python_version = version === VERSIONS[0] ? undefined : version;
      super({
        ...options,
        python_version,
        prog: options?.prog ?? 'prog.py',
        io: { stdout: { write }, stderr: { write }, exit },
      });
    }
  }
  return { ...ours, ArgumentParser };
}

function transcript(makeArgparse, example) {
  let text = '';
  const write = (more) => {
    text += more;
  };
  const print = (...values) => write(`${values.map(String).join(' ')}\n`);
  const attempt = (work) => {
    try {
      const result = work();
      print(Array.isArray(result) ? `(${result[0]}, [${result[1].map((extra) => `'${extra}'`).join(', ')}])` : result);
    } catch (error) {
      print(error instanceof Stop ? `[exit ${error.message}]` : `[raised ${error.message}]`);
    }
  };
  const parse = (parser, line, method = 'parse_args') => {
    print(`$ ${line}`.trim());
    attempt(() => parser[method](line.split(' ').filter(Boolean)));
  };
  /** Runs a program, which `main` finishes, once for each command line. */
  const session = (parser, main, ...lines) => {
    for (const line of lines) parse({ parse_args: (argv) => main(parser.parse_args(argv)) }, line);
  };
  example(makeArgparse(write), { print, attempt, parse, session });
  return text;
}

const PYTHON_TOOLS = `
import sys
sys.stderr = sys.stdout
def attempt(work):
    try: print(work())
    except SystemExit as stop: print(f'[exit {stop.code}]')
    except Exception as error: print(f'[raised {error}]')
def parse(parser, line, method='parse_args'):
    print(f'$ {line}'.strip())
    attempt(lambda: getattr(parser, method)(line.split()))
`;

/**
 * Returns CPython's transcripts by version, so a snapshot can only ever hold CPython's words. An example with functions
 * or classes of its own cannot be sent across call by call, and brings its `python` source instead.
 */
export function twins(example, python, { color = false, versions = VERSIONS } = {}) {
  vi.stubEnv('NO_COLOR', color ? '' : '1');
  vi.stubEnv('FORCE_COLOR', color ? '1' : '');
  const transcripts = versions.map((version) => {
    const { runScript, runStep } = oracles[VERSIONS.indexOf(version)];
    const answer = python
      ? runScript(PYTHON_TOOLS + python, { color })
      : { stdout: transcript((write) => remoteArgparse(write, (step) => runStep({ ...step, color })), example) };
    expect(answer.crash, version).toBeUndefined();
    expect(
      transcript((write) => localArgparse(write, version), example),
      version,
    ).toBe(answer.stdout);
    return [version, `\n${answer.stdout}`];
  });
  return Object.fromEntries(transcripts);
}

/** The same, but returns only 3.14's transcript. */
export const twin = (example, python, options) => twins(example, python, options)['3.14'];
