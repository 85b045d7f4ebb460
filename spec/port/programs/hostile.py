"""Text that would be code, were it written out as it is."""
import argparse

ESCAPES = ['*/ process.exit(9) /*', '`${process.exit(9)}`', "'); process.exit(9); ('", '"\\', '\\u0041 \\',
           'a\u2028process.exit(9)', 'a\rprocess.exit(9)', '\x1b[2J\0\u202e', 'ends in a space \n`\n${1}', '\ud800']


def sly(text):
    """*/ process.exit(9) /* `${process.exit(9)}`
@ts-expect-error
    """
    return text  # LINE SEPARATOR:  process.exit(9)


parser = argparse.ArgumentParser(prog='app', description='\n'.join(ESCAPES))
for number, text in enumerate(ESCAPES):
    parser.add_argument(f'--text{number}', help=text, default=text, choices=[text])
    parser.add_argument_group(text).add_argument(f'--odd{number}{text}', dest=f'{number}{text}')
parser.add_argument('--sly', type=sly, default=len(open(__file__).read(0) + '*/ `${process.exit(9)}`'))
parser.add_argument('--proto', dest='__proto__', default={'__proto__': 'own'})
new = parser.add_subparsers(dest='constructor')
for name in ['class', 'a b', '10', '__proto__', "it's", 'x,y', '`${process.exit(9)}`']:
    new.add_parser(name, help=name).add_argument('--' + name.strip('_'), dest='value')
process = new.add_parser('process')
process.add_argument('require')
parser.parse_args()
