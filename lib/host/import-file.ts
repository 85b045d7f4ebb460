// Only the command may import this file: webpack warns of an `import()` whose path it cannot know.
import { currentProcess } from './process.js';

export const importFile = (path: string): Promise<Record<string, unknown>> =>
  import(currentProcess().getBuiltinModule('node:url').pathToFileURL(path).href);
