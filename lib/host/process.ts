// What the process was started with. Everything is looked up on need, so that importing the package costs nothing and
// works in a browser.

type PermissionQuery = { name: 'env'; variable: string } | { name: 'read'; path: string };

interface Globals {
  process?: NodeJS.Process & { defaultApp?: boolean; type?: string };
  Deno?: { permissions: { querySync(query: PermissionQuery): { state: string } } };
}

export const globals: Globals = globalThis as Globals;

export function currentProcess(): NodeJS.Process {
  if (!globals.process?.getBuiltinModule) throw new Error('this runtime has no file system');
  return globals.process;
}

export const fileSystem = (): typeof import('node:fs') => currentProcess().getBuiltinModule('node:fs');

export const paths = (): typeof import('node:path') => currentProcess().getBuiltinModule('node:path');

export const environmentVariable = (name: string): string | undefined => globals.process?.env?.[name];

/** A variable that the program can do without, so it is not worth one of Deno's permission prompts. */
export function optionalVariable(name: string): string | undefined {
  // Deno lets every program read these two.
  const guard = name === 'NO_COLOR' || name === 'FORCE_COLOR' ? undefined : globals.Deno?.permissions;
  if (guard && guard.querySync({ name: 'env', variable: name }).state !== 'granted') return undefined;
  return environmentVariable(name);
}

/** Neither `node -e CODE` nor a packaged Electron app has a script in argv. A worker of either has. */
function hasScript(): boolean {
  const { argv = [], execArgv = [], versions, defaultApp, type = 'browser' } = globals.process ?? {};
  if (argv.length < 2) return false;
  const isPackagedApp =
    versions?.electron !== undefined && !defaultApp && type === 'browser' && !optionalVariable('ELECTRON_RUN_AS_NODE');
  if (!isPackagedApp && !execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag))) return true;
  return globals.process?.getBuiltinModule?.('node:worker_threads').isMainThread === false;
}

export const commandLine = (): string[] => globals.process?.argv?.slice(hasScript() ? 2 : 1) ?? [];

export const scriptPath = (): string | undefined => (hasScript() ? globals.process?.argv[1] : undefined);

export function programName(): string {
  const path = globals.process?.argv?.[hasScript() ? 1 : 0] ?? 'program';
  const backslash = globals.process?.platform === 'win32' ? path.lastIndexOf('\\') : -1;
  return path.slice(Math.max(path.lastIndexOf('/'), backslash) + 1);
}
