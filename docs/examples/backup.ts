// backup.py, line by line.
import { ArgumentParser, BooleanOptionalAction } from 'argparse-typed';

const parser = new ArgumentParser({ prog: 'backup', description: 'Keep copies of files.', suggest_on_error: true });
parser.add_argument('-v', '--verbose', { action: 'count', default: 0, help: 'say more; can be repeated' });
const output = parser.add_argument_group('output').add_mutually_exclusive_group();
output.add_argument('--json', { action: 'store_true', help: 'print JSON' });
output.add_argument('--csv', { action: 'store_true', help: 'print CSV' });
const commands = parser.add_subparsers({ dest: 'command', required: true, title: 'commands' });

const create = commands.add_parser('create', { aliases: ['c'], help: 'make an archive' });
create.add_argument('paths', { metavar: 'PATH', nargs: '+', help: 'what to copy' });
create.add_argument('--level', {
  type: 'int',
  choices: [1, 5, 9],
  default: 5,
  help: 'compression (default: %(default)s)',
});

const prune = commands.add_parser('prune', { help: 'delete old archives' });
prune.add_argument('--keep', { type: 'int', required: true, metavar: 'N', help: 'how many to keep' });
prune.add_argument('--dry-run', { action: BooleanOptionalAction, help: 'only list them' });

console.log(parser.parse_args());
