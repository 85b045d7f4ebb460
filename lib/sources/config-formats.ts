// From a path to the table that the file holds.

import { readFile } from '../host/files.js';
import { loadPeer, type PeerLoader } from '../host/optional-peers.js';
import { ArgumentError } from '../index.js';
import { decodeText } from '../text/decode.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { describeSystemError } from '../text/system-error.js';
import * as peers from './config-libraries.cjs';
import { jsonFaultOffset, parseJson } from './json.js';
import type { Table } from './tables.js';
import { WrittenNumber } from './written-number.js';

export type ConfigFormat = 'toml' | 'yaml' | 'json';

const MAX_BYTES = 2 ** 20;
const MAX_ALIASES = 100;

export const configError = (message: string): ArgumentError => new ArgumentError(undefined, message, 'config_file');

const syntaxError = (path: string, line: number, reason: string): ArgumentError =>
  configError(`${path}, line ${line}: ${reason}`);
const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function peer<T>(name: string, load: PeerLoader<T>, path: string): T {
  let library: T | undefined;
  try {
    library = loadPeer(name, load);
  } catch (error) {
    const [cause] = String(error).split('\n');
    throw configError(`reading ${path} needs the package ${name}, which could not be loaded: ${cause}`);
  }
  if (!library) throw configError(`reading ${path} needs the package ${name}: npm install ${name}`);
  return library;
}

function readJson(text: string, path: string): unknown {
  try {
    return parseJson(text);
  } catch {
    const offset = jsonFaultOffset(text);
    const found = offset < text.trimEnd().length ? repr(text.charAt(offset)) : 'end of file';
    throw syntaxError(path, lineAt(text, offset), `invalid JSON: unexpected ${found}`);
  }
}

function readToml(text: string, path: string): unknown {
  const toml = peer('smol-toml', peers.toml, path);
  try {
    return toml.parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    throw syntaxError(path, error.line, error.message.split('\n')[0] as string);
  }
}

function readYaml(text: string, path: string): unknown {
  const yaml = peer('yaml', peers.yaml, path);
  const document = yaml.parseDocument(text, { intAsBigInt: true, merge: true, prettyErrors: false });
  const [fault] = document.errors;
  if (fault) throw syntaxError(path, lineAt(text, fault.pos[0]), `invalid YAML: ${fault.message}`);
  try {
    yaml.visit(document, {
      Alias(_, alias, above): void {
        const isLoop = above.some((node) => yaml.isCollection(node) && node.anchor === alias.source);
        if (isLoop) throw new Error(`the alias *${alias.source} stands inside its own anchor`);
      },
      Scalar(role, scalar): void {
        const { value, source = '' } = scalar;
        if (role === 'key' || (typeof value !== 'number' && typeof value !== 'bigint')) return;
        const number = Number.isSafeInteger(Number(value)) ? Number(value) : value;
        scalar.value = String(number) === source ? number : new WrittenNumber(number, source);
      },
    });
    return document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    throw configError(`${path}: invalid YAML: ${(error as Error).message}`);
  }
}

const READERS: Readonly<Record<ConfigFormat, typeof readJson>> = { toml: readToml, yaml: readYaml, json: readJson };

function readText(path: string): string {
  let bytes: Uint8Array | undefined;
  try {
    ({ bytes } = readFile(path, MAX_BYTES));
  } catch (error) {
    throw configError(`cannot read config file: ${describeSystemError(error, path)}`);
  }
  if (!bytes) throw configError(`${path}: a config file is limited to 1 MiB`);
  const decoded = decodeText(bytes);
  if (decoded.fault !== undefined) throw configError(`${path}: ${decoded.fault}`);
  return decoded.text.replace(/\r\n?/g, '\n');
}

export function readConfig(path: string, given: ConfigFormat | undefined): Table {
  const text = readText(path);
  if (text.trim() === '') return {};
  const ending = path
    .match(/\.(toml|ya?ml|json)$/i)?.[1]
    ?.toLowerCase()
    .replace('yml', 'yaml');
  const format = (ending as ConfigFormat | undefined) ?? given;
  if (!format) throw configError(`${path}: a config file's name must end in .toml, .yaml, .yml or .json`);
  const data = READERS[format](text, path) ?? {};
  if (!isPlainObject(data)) throw configError(`${path}: expected keys and values at the top level`);
  return data;
}
