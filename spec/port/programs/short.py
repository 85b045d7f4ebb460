"""Converters, actions and values that are short enough to translate."""
import argparse
import functools
import os
import pathlib
import types


def names(text):
    """Separated by commas."""
    return [name.strip() for name in text.split(',') if name]


class Both(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None):
        setattr(namespace, self.dest, values.upper())
        namespace.spelt = option_string
        namespace.given = True


parser = argparse.ArgumentParser(prog='short')
for method in ('strip', 'lstrip', 'rstrip', 'split'):
    parser.add_argument('--' + method, type=getattr(str, method))
for base in (0, 2, 16):
    parser.add_argument(f'--base{base}', type=functools.partial(int, base=base))
parser.add_argument('--user', type=os.path.expanduser)
parser.add_argument('--path', type=lambda text: pathlib.Path(text).expanduser())
parser.add_argument('--home', default=pathlib.Path.home() / 'notes')
parser.add_argument('--mask', type=lambda s: int(s.strip('<]^'), 8))
parser.add_argument('--key', type=lambda s: s.lower().replace('-', '_').rstrip('/'))
parser.add_argument('--yes', type=lambda s: s.lower() in ('yes', 'on'))
parser.add_argument('--ids', type=lambda s: [int(part) for part in s.split(':')])
parser.add_argument('--names', type=names)
parser.add_argument('--both', action=Both)
parser.add_argument('--size', choices=types.MappingProxyType({'small': 1, 'large': 2}))
print(parser.parse_args())
