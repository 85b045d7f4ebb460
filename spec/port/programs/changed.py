"""Uses the parts of argparse whose rules have changed since Python 3.9."""
import argparse

parser = argparse.ArgumentParser(prog='changed')
parser.add_argument('-k', '--keep', action='store_true')
parser.add_argument('-long')
parser.add_argument('--pair', nargs=2, type=float)
parser.add_argument('--mode', nargs='?', choices=['a', 'b'], const='auto')
rivals = parser.add_mutually_exclusive_group()
rivals.add_argument('--level', type=int, default=7)
rivals.add_argument('--lean', action='store_true')
parser.add_argument('first')
parser.add_argument('rest', nargs='*')
parser.parse_args()
