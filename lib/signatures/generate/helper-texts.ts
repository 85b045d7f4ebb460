// The helpers that a generated program may need, as in ../helpers.ts. Only TypeScript gets what is between « and ».

interface HelperText {
  /** What it needs of 'argparse-typed'. */
  readonly imports: readonly string[];
  readonly text?: string;
}

export const HELPER_TEXTS: Readonly<Record<string, HelperText>> = {
  SUPPRESS: { imports: ['SUPPRESS'] },
  given: {
    imports: [],
    text: `/** Leaves out what was not given, so that the function's own defaults apply. */
function given«<Values extends object>»(values«: Values») {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries)« as { [Key in keyof Values]: Exclude<Values[Key], undefined> }»;
}`,
  },
  unlessEmpty: {
    imports: [],
    text: `/** Without any option, the default of the whole object applies. */
function unlessEmpty«<Values extends object>»(values«: Values») {
  return Object.keys(values).length > 0 ? values : undefined;
}`,
  },
  oneOf: {
    imports: ['ArgumentTypeError'],
    text: `/** A converter for choices whose values are not what is typed. */
function oneOf«<const Choices extends readonly (readonly [string, unknown])[]>»(choices«: Choices») {
  return (text«: string»)«: Choices[number][1]» => {
    const found = choices.find(([label]) => label === text);
    if (found) return found[1];
    const labels = choices.map(([label]) => repr(label)).join(', ');
    throw new ArgumentTypeError(\`invalid choice: \${repr(text)} (choose from \${labels})\`);
  };
}`,
  },
  offer: {
    imports: [],
    text: `/** What shell completion offers. */
function offer(labels«: string[]») {
  return () => labels;
}`,
  },
  tuple: {
    imports: ['Action', 'ArgumentError', 'type ArgumentParser', 'type Namespace'],
    text: `/** An action for values that each have a type of their own. */
function tuple(items«: object[]», fewest«: number», repeats = false) {
  return class extends Action {
    «override »call(parser«: ArgumentParser», namespace«: Namespace», texts«: string[]») {
      if (texts.length < fewest || texts.length > items.length) {
        const count = fewest < items.length ? \`\${fewest} to \${items.length}\` : fewest;
        throw new ArgumentError(this, \`expected \${count} argument\${count === 1 ? '' : 's'}\`);
      }
      const values = texts.map((text, index) => {
        const item«: Action» = Object.assign(Object.create(this), items[index]);
        const value = parser._get_value(item, text);
        parser._check_value(item, value);
        return value;
      });
      namespace[this.dest] = repeats ? [...(namespace[this.dest] ?? []), values] : values;
    }
  };
}`,
  },
};
