// The code that a random program brings: converters, actions and overrides, which log their calls.
import { Action, ArgumentParser, ArgumentTypeError } from 'argparse-typed';

/** What the forgiving `_get_value` gives for a string that is refused. */
export const FORGIVEN = 'forgiven';

export const newLog = () => ({ converted: [], overridden: [], promises: 0 });

/** With `waits`, `later` answers with a promise. Without, it is that converter's synchronous twin. */
export function converters(log, waits) {
  function convertNow(text) {
    if (text.includes('bad')) throw new ArgumentTypeError(`${text} is no good`);
    if (text.includes('junk')) throw new RangeError();
    return `<${text}>`;
  }
  // Messages name the converter, so the twins have one name.
  const converter = (isLate) =>
    function convert(text) {
      log.converted.push(text);
      if (!isLate) return convertNow(text);
      log.promises++;
      return Promise.resolve(text).then(convertNow);
    };
  return { now: converter(false), later: converter(waits) };
}

export const unconverted = (value) => String(value).replace(/^<(.*)>$/, '$1');

class Refusing extends Action {
  call(parser, namespace, value) {
    if (/bad|junk/.test(value)) parser.error(value);
    namespace[this.dest] = value;
  }
}

class Copying extends Action {
  constructor(options) {
    super(options);
    Object.assign(this, options);
  }

  call(_parser, namespace, value) {
    namespace[this.dest] = value;
  }
}

/** Writes before it converts, so a run that is repeated and not undone counts twice. */
class Tallying extends Action {
  call(parser, namespace) {
    namespace[this.dest] = (namespace[this.dest] ?? 0) + 1;
    parser._get_value(this, 'ring');
  }
}

export const ACTIONS = { Refusing, Copying, Tallying };

export function parserClass({ overrides, forgives }, log) {
  class Forgiving extends ArgumentParser {
    _get_value(action, text) {
      try {
        return super._get_value(action, text);
      } catch {
        return FORGIVEN;
      }
    }
  }
  const Base = forgives ? Forgiving : ArgumentParser;
  if (overrides.length === 0) return Base;
  class Counting extends Base {}
  for (const name of overrides) {
    Counting.prototype[name] = function (...parameters) {
      log.overridden.push({ name, prog: this.prog });
      return Base.prototype[name].apply(this, parameters);
    };
  }
  return Counting;
}
