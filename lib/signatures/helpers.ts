// What a plan's `Code` stands for. helper-texts.ts holds the same for generated programs.
import { Action, ArgumentError, type ArgumentParser, ArgumentTypeError, type Namespace, SUPPRESS } from '../index.js';
import type { Code } from './arguments.js';

/** A converter for choices whose values are not what is typed. */
const oneOf =
  (choices: readonly (readonly [label: string, value: unknown])[]) =>
  (text: string): unknown => {
    const found = choices.find(([label]) => label === text);
    if (found) return found[1];
    throw new ArgumentTypeError(
      `invalid choice: '${text}' (choose from ${choices.map(([label]) => `'${label}'`).join(', ')})`,
    );
  };

/** An action for values that each have a type of their own. */
const tuple = (items: readonly object[], fewest: number, repeats = false): unknown =>
  class extends Action {
    override call(parser: ArgumentParser, namespace: Namespace, texts: string[]): void {
      if (texts.length < fewest || texts.length > items.length) {
        const count = fewest < items.length ? `${fewest} to ${items.length}` : fewest;
        throw new ArgumentError(this, `expected ${count} arguments`);
      }
      const values = texts.map((text, index) => {
        const item: Action = Object.assign(Object.create(this), items[index]);
        const value = parser._get_value(item, text);
        parser._check_value(item, value);
        return value;
      });
      namespace[this.dest] = repeats ? [...(namespace[this.dest] ?? []), values] : values;
    }
  };

const offer = (labels: readonly string[]) => (): readonly string[] => labels;

export const HELPERS: Readonly<Record<Code['name'], unknown>> = { URL, Date, SUPPRESS, oneOf, tuple, offer };
