// The finished port of ../programs/backup.py.
import { Action, type ActionOptions, ArgumentParser, ArgumentTypeError, type Namespace } from 'argparse-typed';

const MOST_RETRIES = 12;
const UNITS: Record<string, number> = { K: 1024, M: 1024 ** 2, G: 1024 ** 3 };
const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600 };
const LABEL = /^[a-z]{2,5}-\d{3}$/;

class UsageError extends Error {}

class Parser extends ArgumentParser {
  override error(message: string | Error): never {
    throw new UsageError(`backup: ${message}`);
  }
}

function whole(text: string): number {
  if (!/^-?[0-9]{1,9}$/.test(text)) throw new ArgumentTypeError(`${text} is no whole number`);
  return Number(text);
}

const bounded = (low: number, high: number) =>
  function convert(text: string): number {
    if (whole(text) < low || whole(text) > high) throw new ArgumentTypeError('out of range');
    return whole(text);
  };

function retries(text: string): number {
  if (whole(text) > MOST_RETRIES) throw new ArgumentTypeError('API 2.0 allows fewer');
  return whole(text);
}

function size(text: string): number {
  const unit = UNITS[text.slice(-1)];
  if (unit === undefined) throw new ArgumentTypeError('needs a unit');
  return whole(text.slice(0, -1)) * unit;
}

function age(text: string): number {
  const [, count, letter] = /^([0-9]{1,4})([a-z])$/.exec(text) ?? [];
  const unit = SECONDS[String(letter)];
  if (unit === undefined) throw new RangeError(text);
  return Number(count) * unit;
}

function year(text: string): Date {
  if (whole(text) < 1990 || whole(text) >= 2100) throw new RangeError(text);
  return new Date(Date.UTC(whole(text), 0, 1));
}

function label(text: string): string {
  if (!LABEL.test(text)) throw new RangeError(text);
  return text.toUpperCase();
}

class Exclude extends Action {
  override call(_parser: ArgumentParser, namespace: Namespace, values: string): void {
    namespace[this.dest].push(values);
  }
}

class Define extends Action {
  separator: string;

  constructor(options: ActionOptions & { separator: string }) {
    super(options);
    this.separator = options.separator;
  }

  override call(parser: ArgumentParser, namespace: Namespace, values: string): void {
    const pair = values.split(this.separator);
    if (pair.length !== 2) parser.error('expected a key and a value');
    namespace[this.dest] = [...(namespace[this.dest] ?? []), pair];
  }
}

class Quieter extends Action {
  override call(_parser: ArgumentParser, namespace: Namespace): void {
    namespace.level = Math.max(namespace.level - 2, -5);
  }
}

export const parser = new Parser({ prog: 'backup' });
parser.add_argument('quota', { type: size });
parser.add_argument('--port', { type: bounded(1024, 65535), default: 8022 });
parser.add_argument('--jobs', { type: (text: string) => Math.min(whole(text), 48) });
parser.add_argument('--retries', { type: retries });
parser.add_argument('--keep', { type: age });
parser.add_argument('--since', { type: year });
parser.add_argument('--label', { type: label, nargs: '+' });
parser.add_argument('--at', { default: '09:00:00' });
parser.add_argument('--mode', { choices: ['full', 'changes'], default: 'full' });
parser.add_argument('--exclude', { action: Exclude, default: ['.git'] });
parser.add_argument('-D', { action: Define, separator: ':' });
parser.add_argument('-q', { action: Quieter, nargs: 0, dest: 'level', default: 3 });
