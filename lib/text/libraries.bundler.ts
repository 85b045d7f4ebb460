// Stands in for libraries.ts in the build that bundlers pick, since most of them ignore `require` in an ES module.
import type { Libraries } from './libraries.js';
import * as inlined from './width-libraries.cjs';

export const libraries = (): Libraries => inlined;
