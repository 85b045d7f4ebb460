"""Converters and actions of the program's own, of the usual kinds. ../ports/backup.ts is its finished port."""
import argparse
import datetime
import functools
import re

MOST_RETRIES = 12
UNITS = {'K': 1024, 'M': 1024 ** 2, 'G': 1024 ** 3}
SECONDS = {'s': 1, 'm': 60, 'h': 3600}
LABEL = re.compile(r'[a-z]{2,5}-\d{3}')


class UsageError(Exception):
    pass


class Parser(argparse.ArgumentParser):
    def error(self, message):
        raise UsageError('backup: ' + message)


def whole(text):
    if not re.fullmatch(r'-?[0-9]{1,9}', text):
        raise argparse.ArgumentTypeError(f'{text} is no whole number')
    return int(text)


def bounded(low, high):
    def convert(text):
        if not low <= whole(text) <= high:
            raise argparse.ArgumentTypeError('out of range')
        return whole(text)
    return convert


def at_most(text, limit):
    return min(whole(text), limit)


def retries(text):
    if whole(text) > MOST_RETRIES:
        raise argparse.ArgumentTypeError('API 2.0 allows fewer')
    return whole(text)


def size(text):
    if text[-1:] not in UNITS:
        raise argparse.ArgumentTypeError('needs a unit')
    return whole(text[:-1]) * UNITS[text[-1]]


def age(text):
    found = re.fullmatch(r'([0-9]{1,4})([a-z])', text)
    if not found or found[2] not in SECONDS:
        raise ValueError(text)
    return datetime.timedelta(seconds=int(found[1]) * SECONDS[found[2]])


def year(text):
    if not 1990 <= whole(text) < 2100:
        raise ValueError(text)
    return datetime.date(whole(text), 1, 1)


def label(text):
    if not LABEL.fullmatch(text):
        raise ValueError(text)
    return text.upper()


class Exclude(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None):
        getattr(namespace, self.dest).append(values)


class Define(argparse.Action):
    def __init__(self, *args, separator, **options):
        super().__init__(*args, **options)
        self.separator = separator

    def __call__(self, parser, namespace, values, option_string=None):
        if values.count(self.separator) != 1:
            parser.error('expected a key and a value')
        setattr(namespace, self.dest, [*(getattr(namespace, self.dest) or []), values.split(self.separator)])


class Quieter(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None):
        namespace.level = max(namespace.level - 2, -5)


parser = Parser(prog='backup')
parser.add_argument('quota', type=size)
parser.add_argument('--port', type=bounded(1024, 65535), default=8022)
parser.add_argument('--jobs', type=functools.partial(at_most, limit=48))
parser.add_argument('--retries', type=retries)
parser.add_argument('--keep', type=age)
parser.add_argument('--since', type=year)
parser.add_argument('--label', type=label, nargs='+')
parser.add_argument('--at', default=str(datetime.time(9, 0)))
parser.add_argument('--mode', choices=['full', 'changes'], default='full')
parser.add_argument('--exclude', action=Exclude, default=['.git'])
parser.add_argument('-D', action=Define, separator=':')
parser.add_argument('-q', action=Quieter, nargs=0, dest='level', default=3)
print(parser.parse_args())
