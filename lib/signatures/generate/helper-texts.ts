// The helpers that a generated program may need, as in ../helpers.ts. Only TypeScript gets what is between « and ».

interface HelperText {
  /** What it needs of 'argparse-typed'. */
  readonly imports: readonly string[];
  /** What it needs of the package's other entries. */
  readonly uses?: readonly string[];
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
    uses: ['repr'],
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
  either: {
    imports: ['ArgumentParser', 'ArgumentTypeError'],
    uses: ['repr'],
    text: `/** A converter for a union: one of its words, or else the first of its types that takes the text. */
function either(name«: string», words«: [string, unknown][]», types«: unknown[]») {
  const parser = new ArgumentParser({ prog: name });
  const actions = types.map((type, index) => parser.add_argument(\`type\${index}\`, { type }« as never»));
  return (text«: string»)«: unknown» => {
    const word = words.find(([label]) => label === text);
    if (word) return word[1];
    for (const action of actions) {
      try {
        const value = parser._get_value(action, text);
        // Where text is taken too, 007 is not the number 7.
        if (!types.includes('str') || String(value) === text) return value;
      } catch {
        // The next type may take it.
      }
    }
    throw new ArgumentTypeError(\`invalid \${name} value: \${repr(text)}\`);
  };
}`,
  },
  matching: {
    imports: ['ArgumentTypeError'],
    uses: ['repr'],
    text: `/** A converter for a template literal type. */
function matching(pattern«: string», name«: string») {
  return (text«: string») => {
    if (RegExp(pattern, 's').test(text)) return text;
    throw new ArgumentTypeError(\`invalid \${name} value: \${repr(text)}\`);
  };
}`,
  },
  pairs: {
    imports: ['_AppendAction', 'ArgumentError', 'type ArgumentParser', 'type Namespace'],
    uses: ['repr'],
    text: `/** An action that gathers key=value in an object. With repeats, each key has a list. */
function pairs(conversion«: object», repeats = false) {
  return class extends _AppendAction {
    «override »call(parser«: ArgumentParser», namespace«: Namespace», texts«: string | string[]») {
      const found = new Map«<string, unknown>»(Object.entries(namespace[this.dest] ?? {}));
      const item = Object.assign(Object.create(this), conversion);
      for (const text of [texts].flat()) {
        const [, key, rest = ''] = text.match(/^([^=]+)=(.*)$/s) ?? [];
        if (!key) throw new ArgumentError(this, \`invalid KEY=VALUE value: \${repr(text)}\`);
        const value = parser._get_value(item, rest);
        parser._check_value(item, value);
        found.set(key, repeats ? [found.get(key) ?? [], value].flat() : value);
      }
      namespace[this.dest] = Object.fromEntries(found);
    }
  };
}`,
  },
  orFalse: {
    imports: [],
    uses: ['CommandError'],
    text: `/** The value of --x, or false after --no-x. */
function orFalse(value«: unknown», isOff«: unknown», demanded«?: string») {
  if (isOff) return false;
  if (value === undefined && demanded) throw new CommandError(\`one of the arguments \${demanded} is required\`, 2);
  return value;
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
