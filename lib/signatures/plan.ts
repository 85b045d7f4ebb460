// A command as data: its arguments, and how their values make the call. It is either run or written out.
import { kebabCase } from '../text/names.js';
import { isNegatable, settingsFor } from './arguments.js';
import type { DeclaredFunction } from './functions.js';
import { Code, type Settings } from './items.js';
import { about, aboutOption, type Parameter, type Role, readSignature } from './signature.js';
import { UNKNOWN } from './syntax/constants.js';
import { Faults } from './syntax/faults.js';
import { fault } from './syntax/source.js';
import { isWord, type Shape } from './types/shapes.js';

/** A parameter of a dispatch command. */
export interface Declaration {
  /** Its key among the parsed values. */
  readonly key: string;
  settings: Settings;
}

interface Negation extends Declaration {
  /** Both flags, if one of them is required. */
  readonly demanded: string | undefined;
}

export interface PlannedArgument extends Declaration {
  /** The parameter's or the member's name. */
  readonly name: string;
  /** `--no-x`, which takes no value and so is an option of its own. */
  readonly negation: Negation | undefined;
  readonly rest: boolean;
  /** The compiler cannot see that the parsed value has the parameter's type. */
  readonly needsCast: boolean;
}

interface PlannedOptions {
  readonly members: readonly PlannedArgument[];
  /** What the default of the whole object holds besides the parser's defaults. */
  readonly base: Readonly<Record<string, unknown>>;
  /** That default is computed, so the object is left out unless an option is given. */
  readonly onlyIfGiven: boolean;
  readonly needsCast: boolean;
}

export interface Plan {
  readonly doc: string;
  readonly deprecated: string | true | undefined;
  readonly roles: readonly Role[];
  readonly positionals: readonly PlannedArgument[];
  readonly options: PlannedOptions | undefined;
  /** The compiler cannot check the call at all. */
  readonly unchecked: boolean;
}

/** Whether the type that is inferred from `add_argument`'s options would be wider than this one. */
function isBeyondInference(shape: Shape): boolean {
  if (shape.kind === 'array') return isBeyondInference(shape.item);
  if (shape.kind === 'union')
    return shape.alternatives.some((each) => each.kind !== 'literal' || isBeyondInference(each));
  if (shape.kind === 'tuple') return shape.rest !== undefined || shape.items.some(isBeyondInference);
  return isWord(shape) && shape.nominal === true;
}

class Names {
  private readonly keys = new Set<string>();
  private readonly flags = new Set(['--help', '-h']);

  /** A leading underscore would become a third dash. */
  claim(parameter: Parameter, { action, short }: Settings, positional: boolean): string {
    const { name, place } = parameter;
    const key = name.replace(/^_+(?=[^_])/, '');
    if (!/^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(key))
      throw fault(place, 'its name cannot be typed on a command line', 'Rename it.');
    if (this.keys.has(key)) throw fault(place, `another parameter is called ${key} too`, 'Rename one of them.');
    this.keys.add(key);
    if (positional) return key;
    const long = kebabCase(key);
    const hasOpposite = action === 'boolean_optional' || isNegatable(parameter);
    for (const flag of [`--${long}`, ...(hasOpposite ? [`--no-${long}`] : []), ...(short ? [`-${short}`] : [])]) {
      if (this.flags.has(flag))
        throw fault(place, `${flag} is taken`, flag.startsWith('--') ? 'Rename it.' : 'Choose another @short.');
      this.flags.add(flag);
    }
    return key;
  }
}

function negationOf(key: string, { optional }: Parameter, { deprecated }: Settings): Negation {
  const long = kebabCase(key);
  return {
    key: `no-${long}`,
    settings: {
      action: 'store_true',
      default: undefined,
      short: false,
      conflicts: [key],
      ...(deprecated !== undefined && { deprecated }),
    },
    demanded: optional ? undefined : `--${long} --no-${long}`,
  };
}

export const declarationsOf = (list: readonly PlannedArgument[] = []): Declaration[] =>
  list.flatMap((each) => (each.negation ? [each, each.negation] : [each]));

/** The arguments of the call: each parameter gets the next of the `positionals`, the `options`, or `absent`. */
export function inCallOrder<Value>(
  { roles }: Plan,
  positionals: readonly Value[],
  options: Value,
  absent: Value,
): Value[] {
  const waiting = [...positionals];
  return roles.map((role) =>
    role === 'positional' ? (waiting.shift() as Value) : role === 'options' ? options : absent,
  );
}

/** `label` is what errors call the function. */
export function planFor(declared: DeclaredFunction, label: string): Plan {
  const faults = new Faults();
  const signature = readSignature(declared, label, faults);
  const names = new Names();
  function plan(parameter: Parameter, positional: boolean): PlannedArgument[] {
    const { name, place, shape, optional, rest = false } = parameter;
    const read = (): PlannedArgument[] => {
      const settings = settingsFor(parameter, positional);
      const key = names.claim(parameter, settings, positional);
      const negation = !positional && isNegatable(parameter) ? negationOf(key, parameter, settings) : undefined;
      return [
        { name, key, settings, negation, rest, needsCast: isBeyondInference(shape) || settings.action instanceof Code },
      ];
    };
    const reword = positional
      ? about(`parameter '${name}' of ${label}`, place)
      : aboutOption(name, label, place, optional);
    return faults.attempt(read, reword) ?? [];
  }

  const positionals = signature.positionals.flatMap((parameter) => plan(parameter, true));
  const members = signature.options?.members.flatMap((member) => plan(member, false));
  faults.throwIfAny();
  const whole = signature.options?.fallback ?? {};
  const isHeld = (name: string): boolean =>
    members?.some((member) => member.name === name && member.settings.default !== undefined) ?? false;
  const base = Object.entries(whole === UNKNOWN ? {} : whole).filter(
    ([name, value]) => value !== undefined && !isHeld(name),
  );
  return {
    doc: declared.doc.text,
    deprecated: declared.deprecated,
    roles: signature.roles,
    positionals,
    options: members && {
      members,
      base: Object.fromEntries(base),
      onlyIfGiven: whole === UNKNOWN,
      needsCast: signature.options?.lacksKey ?? false,
    },
    unchecked: declared.irregular || positionals.some(({ rest, needsCast }) => rest && needsCast),
  };
}
