"""Each kind of code that cannot be translated."""
import argparse
import decimal
import os
import re

WORKERS = os.cpu_count() or 1


def port_number(text):
    if not 0 < int(text) < 1024:
        raise argparse.ArgumentTypeError('not a system port')
    return int(text)


class Pairs(argparse.Action):
    def __init__(self, option_strings, dest, separator='=', **options):
        super().__init__(option_strings, dest, nargs='+', **options)
        self.separator = separator

    def __call__(self, parser, namespace, values, option_string=None):
        setattr(namespace, self.dest, dict(value.partition(self.separator)[::2] for value in values))


class Capitals(argparse.HelpFormatter):
    def start_section(self, heading):
        super().start_section(heading and heading.upper())


class Strict(argparse.ArgumentParser):
    def error(self, message):
        self.exit(64, message + '\n')


class Even:
    def __contains__(self, number):
        return number % 2 == 0


def serve(args):
    print('serving', args)


parser = argparse.ArgumentParser(prog='site', formatter_class=Capitals)
parser.register('type', 'octal', lambda text: int(text, 8))
parser.add_argument('--port', type=port_number, default='80', help='where to listen')
parser.add_argument('--mask', type='octal')
parser.add_argument('--match', type=re.compile)
parser.add_argument('--even', type=int, choices=Even(), metavar='N')
parser.add_argument('--price', default=decimal.Decimal('1.50'), help='default: %(default)s')
parser.add_argument('--workers', type=int, default=WORKERS)
parser.add_argument('--cache', default=os.path.expanduser('~/.cache/site'))
parser.add_argument('-D', action=Pairs, separator=':', dest='defines', help='KEY%(separator)sVALUE')
commands = parser.add_subparsers(parser_class=Strict)
serving = commands.add_parser('serve')
serving.add_argument('--once', action='store_true')
serving.set_defaults(func=serve)
args = parser.parse_args()
args.func(args)
