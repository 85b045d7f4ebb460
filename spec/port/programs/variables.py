"""Many ways from the environment to a parser."""
import argparse
import base64
import os

TOKEN = os.environ.get('APP_TOKEN')
KEY = os.environ['APP_KEY']


def setting(name, fallback):
    return os.getenv('APP_' + name.upper(), fallback)


with open(os.path.join(os.path.dirname(__file__), 'settings.env')) as file:
    for line in file:
        name, _, value = line.strip().partition('=')
        os.environ.setdefault(name, value)

parser = argparse.ArgumentParser(prog='app', epilog=f'Signed in with {TOKEN}.')
parser.add_argument('--token', default=TOKEN, required=not TOKEN)
parser.add_argument('--key', default=KEY)
parser.add_argument('--hint', default=KEY[:6])
parser.add_argument('--host', default=setting('host', 'localhost'))
parser.add_argument('--pin', type=int, default=int(os.environ.get('APP_PIN', '4')))
parser.add_argument('--auth', default=base64.b64encode(setting('password', '').encode()).decode())
parser.add_argument('--region', default=setting('region', 'eu').lower())
parser.add_argument('--debug', action='store_true', default=os.environ.get('APP_DEBUG') == 'yes')
parser.add_argument('--stored', default=os.environ.get('APP_STORED'))
parser.add_argument('--copied', default=dict(os.environ).get('APP_COPIED'))
parser.add_argument('--user', default=os.environ.get('USER', 'nobody'))
parser.parse_args()
