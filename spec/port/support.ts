// A user's project, in which the command is run on Python programs.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execute, folderWith } from '../support/tools.js';

const root = resolve(import.meta.dirname, '../..');
export const CLI = join(root, 'dist/cli.js');

/** Debian's, unless `TEST_PYTHON` names another. */
export const PYTHON = process.env.TEST_PYTHON ?? '/usr/bin/python3';

let minor = 0;
/** 11 for Python 3.11. */
export const minorVersion = () => (minor ||= Number(execute(PYTHON, ['-V']).stdout.split('.')[1]));

/** A program that makes `parser`, runs `body` and parses. */
export const program = (body) =>
  `import argparse, os, sys\nparser = argparse.ArgumentParser(prog='app')\n${body}\nparser.parse_args()\n`;

/** Holds `files` and the programs in ./programs, and has this package installed. */
export function project(files = {}, python = PYTHON) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  cpSync(join(import.meta.dirname, 'programs'), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/argparse-typed'));
  symlinkSync(join(root, 'node_modules/@types'), join(folder, 'node_modules/@types'));
  // A busy machine must not fail a test.
  const common = ['--python', python, '--timeout', '100'];
  const made = {
    folder,
    /** Added to the environment of every command. */
    env: {},
    node: (...args) => execute(process.execPath, args, { cwd: folder, env: made.env }),
    port: (...args) => made.node(CLI, 'port', ...common, ...args),
    check: (...args) => made.node(CLI, 'check', ...common, '--lines', '150', ...args),
    /** With a line for every value that there is to try. */
    checkFully: (...args) => made.node(CLI, 'check', ...common, ...args),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write: (name, text) => writeFileSync(join(folder, name), text),

    /** Ports to the file `output`, and gives its text and the command's report. */
    ported(output, ...args) {
      const { status, stderr } = made.port('-o', output, ...args);
      if (status !== 0) throw new Error(stderr);
      return { text: made.read(output), report: stderr };
    },

    /** What `tsc --strict` prints, which is nothing if all is well. */
    compile(compiler, ...names) {
      const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
      const { stdout, stderr } = made.node(join(root, `node_modules/${compiler}/bin/tsc`), ...flags, ...names);
      return stdout + stderr;
    },

    /** The values of expressions in the port's `parser`, or for each that throws its message. */
    evaluate(port, ...expressions) {
      const attempts = expressions.map((each) => `attempt(() => ${each})`);
      made.write(
        'evaluate.ts',
        `import { parser } from './${port}';
        const attempt = (work) => { try { return work(); } catch (error) { return error.message; } };
        console.log(JSON.stringify([${attempts}]));`,
      );
      const { stdout, stderr } = made.node(join(root, 'node_modules/tsx/dist/cli.mjs'), 'evaluate.ts');
      if (stderr) throw new Error(stderr);
      return JSON.parse(stdout);
    },
  };
  return made;
}

/** A port written by hand, which Node loads without a compiler. */
export const handPort = (body) => `import * as argparse from 'argparse-typed';
export const parser = new argparse.ArgumentParser({ prog: 'app', python_version: '${minorVersion() >= 15 ? 3.15 : 3.14}' });\n${body}`;

export function checkPair(python, port, ...args) {
  return project({ 'app.py': program(python), 'app.js': handPort(port) }).check('app.js', 'app.py', ...args);
}

/** The two ways of writing a port. */
export const STYLES = [
  ['statements', []],
  ['schema', ['--schema']],
];

export const lastLine = (text) => text.trimEnd().split('\n').at(-1);

/** What a check that passed did not compare, less what no check can on an old Python. */
export function omissions({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stdout + stderr);
  const parts = /Not compared: (.*)\.$/.exec(lastLine(stdout))?.[1].split('; ') ?? [];
  return parts.filter((part) => minorVersion() >= 14 || !/^help pages|known difference$/.test(part));
}
