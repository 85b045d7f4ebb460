// Stands in for a `python` executable: node port-python.mjs PACKAGE FIXED SCRIPT [ARG...]
// PACKAGE is a pyodide release. With FIXED as `yes`, it first gets the fixes in oracle/corrections.py.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const [name, fixed, ...argv] = process.argv.slice(2);
const { loadPyodide } = createRequire(import.meta.url)(name);
const python = await loadPyodide({ env: { ...process.env, PYTHONHOME: '/' } });

// Real folders under their own names, except those that hold pyodide's own files.
for (const entry of readdirSync('/', { withFileTypes: true })) {
  if (!entry.isDirectory() || ['dev', 'lib', 'proc', 'sys'].includes(entry.name)) continue;
  python.FS.mkdirTree(`/${entry.name}`);
  python.FS.mount(python.FS.filesystems.NODEFS, { root: `/${entry.name}` }, `/${entry.name}`);
}
python.FS.chdir(process.cwd());
if (fixed === 'yes') python.runPython(readFileSync(new URL('oracle/corrections.py', import.meta.url), 'utf8'));
python.globals.set('exit_process', (status) => process.exit(status));
python.runPython(`
import builtins, errno, os, sys
os._exit = exit_process

def open_as_on_linux(*args, open=open, **options):
    """WebAssembly numbers its errors differently."""
    try:
        return open(*args, **options)
    except OSError as error:
        error.errno = {errno.ENOENT: 2, errno.EEXIST: 17, errno.EISDIR: 21}.get(error.errno, error.errno)
        raise

builtins.open = open_as_on_linux
sys.argv = ${JSON.stringify(argv)}
sys.path.insert(0, os.path.dirname(sys.argv[0]))
exec(compile(open(sys.argv[0]).read(), sys.argv[0], 'exec'), {'__name__': '__main__'})
`);
