// The finished ports that are changed, and the changes that alter nothing.

/** How many changes a port gets. The port of backup.py, which is mostly code of its own, gets all. */
const MOST = 15;

const filling = (stub, code) => (text) => text.replace(new RegExp(`^function ${stub}\\([^]*?^}`, 'm'), () => code);

const JOBS = `function jobs_argument(text: string): number {
  if (text === 'auto') return cpus().length;
  if (!/^\\s*[-+]?\\d+(_\\d+)*\\s*$/.test(text)) throw new RangeError(text);
  const jobs = Number(text.replaceAll('_', ''));
  if (jobs <= 0) throw new ArgumentTypeError('job number should be a positive number');
  return jobs;
}
import { cpus } from 'node:os';
import { ArgumentTypeError } from 'argparse-typed';`;

export function subjects(python) {
  const own = (name) => ({ name, program: ['--python', python, `spec/port/programs/${name}.py`] });
  const standard = (name) => ({ name, program: ['--python', python, '-m', name], most: MOST });
  const debian = (name) => ({ name, program: ['--python', '/usr/bin/python3', `/usr/bin/${name}`], most: MOST });
  return [
    { ...own('backup'), file: 'spec/port/ports/backup.ts' },
    ...['short', 'stock'].map((name) => ({ ...own(name), most: MOST })),
    ...['calendar', 'compileall', 'gzip', 'tarfile'].map(standard),
    ...['isort', 'yamllint'].map(debian),
    { ...debian('sphinx-build'), finish: filling('jobs_argument', JOBS), most: 2 * MOST },
  ];
}

/** By port and change: why no command line can tell. Any other change that `check` passes counts as missed. */
export const HARMLESS = {
  backup: { '/^([0-9]{1,4})([a-z])$/ => /^([0-9]{1,4})([a-y])$/': 'z is no unit' },
  stock: { '[1, 3] => [3, 1]': 'these are the members of a set' },
};
