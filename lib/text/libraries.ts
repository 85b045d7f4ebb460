import { requireFrom } from '../host.js';

export type Libraries = typeof import('./width-libraries.cjs');

/** Importing a CommonJS file statically would add about 3 ms to every start, so Node loads it on need. */
export function libraries(): Libraries {
  try {
    return requireFrom(import.meta.url, './width-libraries.cjs') as Libraries;
  } catch {
    // The file is not beside us, so this is a bundle, and the bundler has inlined the next line.
    return require('./width-libraries.cjs');
  }
}
