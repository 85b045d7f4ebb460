// A command as data: its arguments, and how their values make the call. It is either run or written out.
import { kebabCase } from '../text/names.js';
import { Code, type Settings, settingsFor } from './arguments.js';
import type { DeclaredFunction } from './functions.js';
import { about, type Parameter, readSignature } from './signature.js';
import { UNKNOWN } from './syntax/constants.js';
import { fault } from './syntax/source.js';
import type { Shape } from './types/shapes.js';

export interface PlannedArgument {
  /** The parameter's or the member's name. */
  readonly name: string;
  /** Its key among the parsed values. */
  readonly key: string;
  readonly settings: Settings;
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
}

export interface Plan {
  readonly doc: string;
  readonly positionals: readonly PlannedArgument[];
  readonly options: PlannedOptions | undefined;
  /** The compiler cannot check the call at all. */
  readonly unchecked: boolean;
}

/** Whether the type that is inferred from `add_argument`'s options would be wider than this one. */
function isBeyondInference(shape: Shape): boolean {
  if (shape.kind === 'array') return isBeyondInference(shape.item);
  if (shape.kind === 'union') return shape.alternatives.some(isBeyondInference);
  if (shape.kind === 'tuple') return shape.rest !== undefined || shape.items.some(isBeyondInference);
  return shape.kind !== 'object' && shape.nominal === true;
}

class Names {
  private readonly keys = new Set<string>();
  private readonly flags = new Set(['help']);

  /** A leading underscore would become a third dash. */
  claim({ name, place }: Parameter, settings: Settings, positional: boolean): string {
    const key = name.replace(/^_+(?=[^_])/, '');
    if (!/^[\p{ID_Continue}$][\p{ID_Continue}$-]*$/u.test(key))
      throw fault(place, 'its name cannot be typed on a command line', 'Rename it.');
    if (this.keys.has(key)) throw fault(place, `another parameter is called ${key} too`, 'Rename one of them.');
    this.keys.add(key);
    const flag = kebabCase(key);
    for (const each of positional ? [] : settings.action === 'boolean_optional' ? [flag, `no-${flag}`] : [flag]) {
      if (this.flags.has(each)) throw fault(place, `--${each} is taken`, 'Rename it.');
      this.flags.add(each);
    }
    return key;
  }
}

/** `label` is what errors call the function. */
export function planFor(declared: DeclaredFunction, label: string): Plan {
  const signature = readSignature(declared, label);
  const names = new Names();
  const plan = (parameter: Parameter, positional: boolean): PlannedArgument =>
    about(`${positional ? 'parameter' : 'option'} '${parameter.name}' of ${label}`, parameter.place, () => {
      const settings = settingsFor(parameter, positional);
      return {
        name: parameter.name,
        key: names.claim(parameter, settings, positional),
        settings,
        rest: parameter.rest ?? false,
        needsCast: isBeyondInference(parameter.shape) || settings.action instanceof Code,
      };
    });

  const positionals = signature.positionals.map((parameter) => plan(parameter, true));
  const members = signature.options?.members.map((member) => plan(member, false));
  const whole = signature.options?.fallback ?? {};
  const isHeld = (name: string): boolean =>
    members?.some((member) => member.name === name && member.settings.default !== undefined) ?? false;
  const base = Object.entries(whole === UNKNOWN ? {} : whole).filter(
    ([name, value]) => value !== undefined && !isHeld(name),
  );
  return {
    doc: declared.doc.text,
    positionals,
    options: members && { members, base: Object.fromEntries(base), onlyIfGiven: whole === UNKNOWN },
    unchecked: declared.irregular || positionals.some(({ rest, needsCast }) => rest && needsCast),
  };
}
