// What a plan's `Code` stands for. helper-texts.ts holds the same for generated programs.

import { CommandError } from '../dispatch/index.js';
import {
  _AppendAction,
  Action,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
  type Namespace,
  SUPPRESS,
} from '../index.js';
import { number } from '../seam/define.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Code } from './items.js';

/** A converter for choices whose values are not what is typed. */
const oneOf =
  (choices: readonly (readonly [label: string, value: unknown])[]) =>
  (text: string): unknown => {
    const found = choices.find(([label]) => label === text);
    if (found) return found[1];
    const labels = choices.map(([label]) => repr(label)).join(', ');
    throw new ArgumentTypeError(say('invalidChoice', { value: text, choices: labels }));
  };

/** A converter for a union: one of its words, or else the first of its types that takes the text. */
function either(name: string, words: readonly (readonly [label: string, value: unknown])[], types: readonly unknown[]) {
  const parser = new ArgumentParser({ prog: name });
  const actions = types.map((type, index) => parser.add_argument(`type${index}`, { type } as never));
  return (text: string): unknown => {
    const word = words.find(([label]) => label === text);
    if (word) return word[1];
    for (const action of actions) {
      try {
        const value = parser._get_value(action, text);
        // Where text is taken too, `007` is not the number 7.
        if (!types.includes('str') || String(value) === text) return value;
      } catch {
        // The next type may take it.
      }
    }
    throw new ArgumentTypeError(say('invalidValue', { type: name, value: text }));
  };
}

/** A converter for a template literal type. */
const matching =
  (pattern: string, name: string) =>
  (text: string): string => {
    if (RegExp(pattern, 's').test(text)) return text;
    throw new ArgumentTypeError(say('invalidValue', { type: name, value: text }));
  };

/** Converts a part of the action's value, as if the action had that part's `type` and `choices`. */
function converted(parser: ArgumentParser, action: Action, conversion: object | undefined, text: string): unknown {
  const item: Action = Object.assign(Object.create(action), conversion);
  const value = parser._get_value(item, text);
  parser._check_value(item, value);
  return value;
}

/** `key=value` as one entry, or the entries of a config file's table, which arrives as JSON. */
function entriesIn(text: string): string[][] | undefined {
  if (!text.startsWith('{')) {
    const pair = text.match(/^([^=]+)=(.*)$/s);
    return pair ? [pair.slice(1)] : undefined;
  }
  try {
    const entries = Object.entries(JSON.parse(text)).flatMap(([key, value]) =>
      [value].flat().map((item) => [key, item]),
    );
    return entries.some(([, item]) => typeof item === 'object') ? undefined : entries.map((entry) => entry.map(String));
  } catch {
    return undefined;
  }
}

/** An action that gathers `key=value` in an object. With `repeats`, each key has a list. */
const pairs = (conversion: object, repeats = false): unknown =>
  class extends _AppendAction {
    override call(parser: ArgumentParser, namespace: Namespace, texts: string | string[]): void {
      const found = new Map<string, unknown>(Object.entries(namespace[this.dest] ?? {}));
      for (const text of [texts].flat()) {
        const entries = entriesIn(text);
        if (!entries) throw new ArgumentError(this, say('invalidValue', { type: 'KEY=VALUE', value: text }));
        for (const [key = '', item = ''] of entries) {
          const value = converted(parser, this, conversion, item);
          found.set(key, repeats ? [found.get(key) ?? [], value].flat() : value);
        }
      }
      namespace[this.dest] = Object.fromEntries(found);
    }
  };

/** The value of `--x`, or `false` after `--no-x`. `demanded` names both flags if one of them is required. */
export function orFalse(value: unknown, isOff: unknown, demanded?: string): unknown {
  if (isOff) return false;
  if (value === undefined && demanded) throw new CommandError(say('missingOneOf', demanded), 2);
  return value;
}

/** An action for values that each have a type of their own. Sources give a list of tuples only to an appending action. */
const tuple = (items: readonly object[], fewest: number, repeats = false): unknown =>
  class extends (repeats ? _AppendAction : Action) {
    override call(parser: ArgumentParser, namespace: Namespace, texts: string[]): void {
      if (texts.length < fewest || texts.length > items.length) {
        const most = items.length;
        throw new ArgumentError(
          this,
          fewest < most ? say('expectedRange', { fewest, most }) : say('expectedCount', most),
        );
      }
      const values = texts.map((text, index) => converted(parser, this, items[index], text));
      namespace[this.dest] = repeats ? [...(namespace[this.dest] ?? []), values] : values;
    }
  };

const offer = (labels: readonly string[]) => (): readonly string[] => labels;

export const HELPERS: Readonly<Record<Code['name'], unknown>> = {
  number,
  URL,
  Date,
  RegExp,
  String,
  SUPPRESS,
  oneOf,
  either,
  matching,
  tuple,
  pairs,
  offer,
};
