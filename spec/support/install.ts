// The package as users get it: packed from the files that git knows, and installed elsewhere.
import { cpSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execute, folderWith } from './tools.js';

const root = resolve(import.meta.dirname, '../..');

export const binary = (name) => join(root, 'node_modules/.bin', name);

export function succeed(cwd, program, ...args) {
  const env = { NODE_EXTRA_CA_CERTS: process.env.INSTALL_CA_CERTS };
  const { status, stdout, stderr } = execute(program, args, { cwd, env });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function copyOfSources() {
  const copy = folderWith();
  const files = succeed(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files) if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  return copy;
}

/** Packs the build that is being tested. The test of an install from git shows that the scripts make it. */
export function pack() {
  const copy = copyOfSources();
  cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
  return join(copy, succeed(copy, 'npm', 'pack', '--silent', '--ignore-scripts').trim().split('\n').at(-1));
}

/** A new project that holds `files` and has installed `packages`. */
export function projectWith(packages, files = {}) {
  const project = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  succeed(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return project;
}
