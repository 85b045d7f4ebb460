// What can be wrong with a schema, and where.
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';

/** The keys and indices that lead to a part of a schema. */
export type Path = readonly (string | number)[];

const SCHEMA_KEYS: readonly string[] = ['schema_version', 'types', 'actions', 'groups', 'arguments', 'defaults'];

function spell(path: Path): string {
  const steps = path.map((step) =>
    /^[A-Za-z_$][\w$]*$/.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '') || 'schema';
}

/** A faulty definition as a plain `TypeError` that starts with its path. Any other error is returned as it is. */
export function located(cause: unknown, path: Path): unknown {
  if (!(cause instanceof DefinitionError || cause instanceof ArgumentError)) return cause;
  const key = cause instanceof DefinitionError ? cause.key : undefined;
  // The parser does not know the keys that only a schema has.
  const isStrayKey = key !== undefined && cause.message.startsWith('ArgumentParser: unknown option');
  const hint = isStrayKey ? suggestion(key, SCHEMA_KEYS) : '';
  const message = hint ? `unknown option '${key}'${hint}` : cause.message;
  return new TypeError(`${spell(key === undefined ? path : [...path, key])}: ${message}`, { cause });
}

export function unexpected(expected: string, value: unknown, key?: string): DefinitionError {
  return new DefinitionError(`expected ${expected}, not ${repr(value)}`, key);
}

export function unknownName(
  key: 'group' | 'formatter_class',
  name: unknown,
  known: Iterable<unknown>,
): DefinitionError {
  return new DefinitionError(`unknown ${key} ${repr(name)}${suggestion(String(name), Array.from(known, String))}`, key);
}

export function unknownVersion(version: unknown, latest: number): DefinitionError {
  const isNewer = Number.isInteger(version) && (version as number) > latest;
  const reason = isNewer ? 'is newer than this release of argparse-typed, which reads' : 'is unknown; the latest is';
  return new DefinitionError(`schema_version ${repr(version)} ${reason} version ${latest}`, 'schema_version');
}
