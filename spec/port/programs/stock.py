"""Everything here can be translated."""
import argparse
import enum
import functools
import os
import pathlib
import sys
from gettext import gettext as _


class Color(enum.Enum):
    RED = 'red'
    GREEN = 'green'


class Level(enum.IntEnum):
    LOW = 1
    HIGH = 2


class Tidy(argparse.RawDescriptionHelpFormatter, argparse.ArgumentDefaultsHelpFormatter):
    pass


class Shouting(argparse.ArgumentParser):
    def add_argument(self, *names, note=None, **options):
        if 'help' in options:
            options['help'] = options['help'].capitalize() + (f' [{note}]' if note else '')
        return super().add_argument(*names, **options)


def add_switch(group, name, enabled):
    group.add_argument(f'--{name}', action=argparse.BooleanOptionalAction, default=enabled, help=f'use {name}')


def build():
    common = argparse.ArgumentParser(add_help=False)
    common.add_argument('-v', '--verbose', action='count', default=0, help=_('say more'))
    common.add_argument_group('paths').add_argument('--root', type=pathlib.Path, default=pathlib.Path('var/ship'))

    ap = Shouting(description='Ships things.\n\n  Indented.', formatter_class=Tidy, fromfile_prefix_chars='@')
    ap._optionals.title = 'general options'
    ap.add_argument('--version', action='version', version='%(prog)s 1.0')
    ap.add_argument('--color', type=Color, choices=list(Color), default=Color.RED, help='paint', note='new')
    ap.add_argument('--level', type=int, choices=list(Level), default=Level.LOW)
    jobs = ap.add_argument('-j', '--jobs', type=int, choices=range(1, 9), help='how many')
    jobs.default = 2
    features = ap.add_argument_group('features', 'Each has an opposite.')
    for name, enabled in [('cache', True), ('retry', False)]:
        add_switch(features, name, enabled)
    style = features.add_mutually_exclusive_group()
    style.add_argument('--json', dest='style', action='store_const', const='json')
    style.add_argument('--csv', dest='style', action='store_const', const='csv')
    ap.add_argument('--debug', action='store_true', default=argparse.SUPPRESS)
    ap.set_defaults(limits={'disk': 2**70, 'ratio': 0.5}, magic=b'\x00ab', seen={3, 1}, nothing=float('inf'))

    commands = ap.add_subparsers(title='commands', dest='command', parser_class=argparse.ArgumentParser)
    commands.required = True
    send = commands.add_parser('send', aliases=['s'], parents=[common], help='send files',
                               formatter_class=lambda prog: argparse.HelpFormatter(prog, max_help_position=40))
    send.add_argument('files', nargs='+', type=argparse.FileType('r'))
    send.add_argument('--log', type=argparse.FileType('w', encoding='utf-8'), default=sys.stdout)
    send.add_argument('--size', nargs=2, type=float, metavar=('W', 'H'), default=(1.5, 2.5))
    send.add_argument('--mode', type=str.lower, choices={'fast', 'safe'}, help=argparse.SUPPRESS)
    send.add_argument('--into', default=os.getcwd())
    send.add_argument('--tag', action='append', default=['all'])
    for name in ('start', 'stop'):
        sub = commands.add_parser(name, help=None, parents=[common],
                                  formatter_class=functools.partial(argparse.RawTextHelpFormatter, width=60))
        sub.add_argument('unit')
        sub.add_argument('rest', nargs=argparse.REMAINDER)
        sub.set_defaults(starting=name == 'start')
    ap._action_groups.reverse()
    return ap


if __name__ == '__main__':
    print(build().parse_args())
