// Which option gets which `-x`. A chosen flag beats an automatic one, and two chosen ones must differ.
import type { Action, ArgumentParser } from '../index.js';
import { mainPrefix, releaseOption } from '../seam/define.js';
import { ancestorsOf, factsOf } from '../seam/describe.js';
import { kebabCase } from '../text/names.js';
import { type Parameter, parameterFault, parametersOf } from './parameters.js';
import type { AnySpec, FlagManners } from './spec.js';

type Parser = ArgumentParser<unknown>;

const isAutomatic = (action: Action, flag: string): boolean => factsOf(action).automaticName === flag;

const clash = (key: string, flag: string, holder: Action): TypeError =>
  parameterFault(key, `${flag} is taken by ${holder.option_strings.join('/')}; choose another short`);

/** `options` are all that are being added with this one. */
export function shortFlagOf(
  parser: Parser,
  { key, short }: Parameter,
  options: readonly Parameter[],
  { short_flags }: FlagManners,
): string | undefined {
  const letter = short || kebabCase(key).charAt(0);
  const flag = mainPrefix(parser.prefix_chars) + letter;
  const holder = parser._option_string_actions[flag];
  if (short) {
    if (holder && !isAutomatic(holder, flag) && parser.conflict_handler === 'error') throw clash(key, flag, holder);
    return flag;
  }
  if (short === false || short_flags === false || holder || !/[a-z]/i.test(letter) || letter === 'h') return undefined;
  const isShared = options.some(
    (other) => other.key !== key && (other.short ?? kebabCase(other.key).charAt(0)) === letter,
  );
  return isShared ? undefined : flag;
}

/** Settles each flag that a command shares with a global option from above, other than one that its option replaces. */
export function giveWayToGlobals(parser: Parser, spec: AnySpec): void {
  const globals = ancestorsOf(parser).flatMap(({ _actions }) => _actions.filter((action) => factsOf(action).global));
  const isChosen = ({ dest }: Action, flag: string): boolean =>
    parametersOf(parser, spec).some(({ key, short }) => key === dest && short === flag.slice(1));
  for (const global of globals) {
    for (const flag of global.option_strings) {
      const own = parser._option_string_actions[flag];
      if (!own || own.dest === global.dest) continue;
      if (isAutomatic(own, flag)) releaseOption(parser, flag);
      else if (!isAutomatic(global, flag) && isChosen(own, flag)) throw clash(own.dest, flag, global);
    }
  }
}
