import type { Command } from '../dispatch/index.js';
import { pathOfUrl, realFile } from '../host/modules.js';
import { paths } from '../host/process.js';
import { kebabCase } from '../text/names.js';
import { repr } from '../text/repr.js';
import { locate } from './locate.js';
import { planFor } from './plan.js';
import { SignatureError } from './syntax/faults.js';
import { readModule } from './syntax/modules.js';
import { USE_GENERATE } from './syntax/source.js';
import { type CommandSettings, toCommand } from './to-command.js';

/** `import.meta`, or in CommonJS `module`. */
type Caller = { readonly url: string } | { readonly filename: string };

function fileOf(caller: Caller): string {
  const { url, filename } = Object(caller) as { url?: unknown; filename?: unknown };
  const where = url ?? filename;
  if (typeof where !== 'string')
    throw new TypeError(`from_signature takes a function and then import.meta, not ${repr(caller)}. ${USE_GENERATE}`);
  const file = realFile(where.startsWith('file:') ? pathOfUrl(where) : where);
  if (!file) throw new SignatureError(where, 'the source file is not there to be read', USE_GENERATE);
  if (url === import.meta.url)
    throw new SignatureError(file, 'from_signature has been bundled into this file', USE_GENERATE);
  return file;
}

/**
 * Makes a function a dispatch command, by reading its parameters and doc comment in the source.
 * @param fn a function that the calling module declares, or imports by a relative path
 * @param meta that module's `import.meta`, or in CommonJS its `module`
 * @param settings what a signature cannot say, such as `name`, `aliases` and `default`
 */
export function from_signature<Result>(
  fn: (...args: never) => Result,
  meta: Caller,
  settings: CommandSettings = {},
): Command<Record<string, unknown>, Result> {
  if (typeof fn !== 'function') throw new TypeError(`from_signature takes a function first, not ${repr(fn)}`);
  if (typeof settings !== 'object' || settings === null || 'positionals' in settings || 'options' in settings)
    throw new TypeError(`from_signature's settings are a spec without positionals and options, not ${repr(settings)}`);
  const declared = locate(fn.name, readModule(fileOf(meta)));
  const name = declared.name === 'default' ? paths().parse(declared.place.source.path).name : declared.name;
  const plan = planFor(declared, name || 'the function');
  return toCommand(plan, fn, { ...settings, name: settings.name ?? (kebabCase(name) || undefined) });
}
