// For the add-ons: a parser's outline, read-only.
export { fewestValues, mostValues, swallowsOptions } from '../engine/nargs.js';
export { valuesOf, withProg } from '../help/placeholders.js';
export { COMMANDS, isSubcommands, type Subcommand, subcommandsOf } from '../model/commands.js';
export { defaultShown, factsOf } from '../model/facts.js';
export { argumentName, printable, shownChoices, takesNumbers } from '../model/naming.js';
export { isNegation, isSwitch } from '../model/stock-actions.js';
export {
  booleanWords,
  type HeldArgument,
  helpOf,
  inheritedOptionsOf,
  inLanguageOf,
  isIntermixed,
  type Layout,
  lackOfCommand,
  layoutsOf,
  literalHelp,
  optionTest,
  plainFormatter,
  relationsIn,
  requiredGroupsOf,
  styleIn,
  traitsIn,
  usageOf,
  variablesOf,
} from '../parser/outline.js';
export { sectionsOf } from '../parser/sections.js';
export { ancestorsOf } from '../parser/state.js';
