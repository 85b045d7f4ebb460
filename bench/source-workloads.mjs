// Workloads for sources, in the shape of those in workloads.mjs. Ten times each size is still a file under 1 MiB.
import { ArgumentParser } from 'argparse-typed';
import { config_file, env, resolve_args, values } from 'argparse-typed/sources';
import { fileWith, times } from './inputs.mjs';

const lines = (count, make) => times(count, make).join('\n');

/** The file gives `--x` a table or a list of the size. */
const reading = (name, makeText) => (size) => {
  const sources = [config_file({ path: fileWith(name, makeText(size)) })];
  const parser = ArgumentParser.from_schema({ sources, arguments: { '--x': { type: JSON.parse } } });
  return () => Object.keys(parser.parse_args([]).x).length;
};

const dashed = (index) => `option-${index}-name`;
const dashedTable = (size) => Object.fromEntries(times(size, (index) => [dashed(index), 'a']));
const dashedFile = (size) => config_file({ path: fileWith('a.json', JSON.stringify(dashedTable(size))) });
const filled = (args) => Object.values(args).filter((value) => value === 'a').length;

/** The source has a value for each of a subcommand's options. */
const filling = (makeSource) => (size) => {
  const parser = new ArgumentParser({ sources: [makeSource(size)] });
  const command = parser.add_subparsers().add_parser('run');
  for (let index = 0; index < size; index++) command.add_argument(`--${dashed(index)}`);
  return () => filled(parser.parse_args(['run']));
};

export const SOURCE_WORKLOADS = {
  'config: YAML keys': [8000, reading('a.yaml', (size) => `x:\n${lines(size, (index) => ` k${index}: 1`)}`)],
  'config: YAML aliases': [
    4000,
    reading('a.yaml', (size) => `x:\n${lines(size / 2, (index) => `- &a${index} 1\n- *a${index}`)}`),
  ],
  'config: TOML keys': [8000, reading('a.toml', (size) => `[x]\n${lines(size, (index) => `k${index}=1.0`)}`)],
  'config: JSON keys': [8000, reading('a.json', (size) => `{"x": {${lines(size, (index) => `"k${index}":1,`)}}}`)],
  'config: INI keys': [8000, reading('a.ini', (size) => `[x]\n${lines(size, (index) => `k${index} = 1`)}`)],
  'config: dashed keys': [2000, filling(dashedFile)],
  'values: dashed keys': [2000, filling((size) => values(new Map(Object.entries(dashedTable(size)))))],
  '.env: variables': [
    2000,
    filling((size) =>
      env({
        file: fileWith(
          '.env',
          lines(size, (index) => `OPTION_${index}_NAME="a"`),
        ),
      }),
    ),
  ],
  'resolve_args: dashed keys': [
    500,
    (size) => {
      const spec = Object.fromEntries(times(size, (index) => [`option${index}Name`, '']));
      const table = Object.fromEntries(times(size, (index) => [`option${index}-name`, 'a']));
      const sources = [config_file({ path: fileWith('a.json', JSON.stringify(table)) })];
      return () => filled(resolve_args(spec, {}, sources));
    },
  ],
};
