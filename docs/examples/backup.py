"""The Python twin of backup.ts."""
import argparse

parser = argparse.ArgumentParser(prog='backup', description='Keep copies of files.', suggest_on_error=True)
parser.add_argument('-v', '--verbose', action='count', default=0, help='say more; can be repeated')
output = parser.add_argument_group('output').add_mutually_exclusive_group()
output.add_argument('--json', action='store_true', help='print JSON')
output.add_argument('--csv', action='store_true', help='print CSV')
commands = parser.add_subparsers(dest='command', required=True, title='commands')

create = commands.add_parser('create', aliases=['c'], help='make an archive')
create.add_argument('paths', metavar='PATH', nargs='+', help='what to copy')
create.add_argument('--level', type=int, choices=[1, 5, 9], default=5, help='compression (default: %(default)s)')

prune = commands.add_parser('prune', help='delete old archives')
prune.add_argument('--keep', type=int, required=True, metavar='N', help='how many to keep')
prune.add_argument('--dry-run', action=argparse.BooleanOptionalAction, help='only list them')

print(parser.parse_args())
