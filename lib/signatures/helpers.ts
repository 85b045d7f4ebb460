// What a plan's `Code` stands for. helper-texts.ts holds the same for generated programs.
import {
  _AppendAction,
  Action,
  ArgumentError,
  type ArgumentParser,
  ArgumentTypeError,
  type Namespace,
  SUPPRESS,
} from '../index.js';
import { number } from '../seam/define.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Code } from './arguments.js';

/** A converter for choices whose values are not what is typed. */
const oneOf =
  (choices: readonly (readonly [label: string, value: unknown])[]) =>
  (text: string): unknown => {
    const found = choices.find(([label]) => label === text);
    if (found) return found[1];
    const labels = choices.map(([label]) => repr(label)).join(', ');
    throw new ArgumentTypeError(say('invalidChoice', { value: text, choices: labels }));
  };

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

export const HELPERS: Readonly<Record<Code['name'], unknown>> = { number, URL, Date, SUPPRESS, oneOf, tuple, offer };
