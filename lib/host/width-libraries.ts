// Stands in for text/width-libraries.cjs in Node's build. Importing any CommonJS file would slow every start, so this
// requires a bundled copy of that one on need. See docs/architecture.md.
import type * as Libraries from '../text/width-libraries.cjs';

function load(): typeof Libraries {
  try {
    // In this form, tools that trace or relocate files take the file along.
    const url = new URL('./width-libraries.bundle.cjs', import.meta.url);
    const path = process.getBuiltinModule('node:url').fileURLToPath(url);
    return process.getBuiltinModule('node:module').createRequire(path)(path);
  } catch (error) {
    // The remaining bundlers leave the file behind, and inline a `require`.
    if (typeof require !== 'function') throw error;
    return require('./width-libraries.bundle.cjs');
  }
}

export const stringWidth: typeof Libraries.stringWidth = () => load().stringWidth();
export const wrapAnsi: typeof Libraries.wrapAnsi = () => load().wrapAnsi();
