import { currentProcess, fileSystem, scriptPath } from './process.js';

/** Whether the module at this `file:` URL is the one that was run, through whatever link or shortened path. */
export function isProgram(url: string): boolean {
  const path = scriptPath();
  if (path === undefined || !url.startsWith('file:')) return false;
  try {
    const script = currentProcess().getBuiltinModule('node:module').createRequire(url).resolve(path);
    return fileSystem().realpathSync(script) === fileSystem().realpathSync(new URL(url));
  } catch {
    return false;
  }
}
