// For the add-ons: a parser's outline, read-only.
export { fewestValues, mostValues, swallowsOptions } from '../engine/nargs.js';
export { valuesOf, withProg } from '../help/placeholders.js';
export { COMMANDS, isSubcommands, type Subcommand, subcommandsOf } from '../model/commands.js';
export { passthroughsOf } from '../model/definitions.js';
export { defaultShown, factsOf } from '../model/facts.js';
export { argumentName, printable, shownChoices, takesNumbers } from '../model/naming.js';
export { isNegation, isSwitch } from '../model/stock-actions.js';
export { type HeldArgument, inheritedOptionsOf, usageOf, variablesOf } from '../parser/outline.js';
export { sectionsOf } from '../parser/sections.js';
export { ancestorsOf } from '../parser/state.js';
export * from './outline.js';
