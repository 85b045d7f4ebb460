// All that the add-ons may use of the core, besides its public API.

// Reading a parser's outline
export { fewestValues, mostValues, swallowsOptions } from './engine/nargs.js';
// Filling gaps in a parse
export { type Outcome, placeIn } from './engine/outcome.js';
export { valuesOf, withProg } from './help/placeholders.js';
// Taking options as the parser takes them
export * from './model/check-options.js';
export { COMMANDS, isSubcommands, type Subcommand, subcommandsOf } from './model/commands.js';
export { booleanOf, emptyRefusals, isRejection, keepsPromises } from './model/converters.js';
export { mainPrefix, namesVariable } from './model/define.js';
export { automaticNames, releaseOption } from './model/definitions.js';
export { getValue, hasValue, setValue } from './model/dests.js';
export { defaultShown, extrasOf, HIDDEN, unlessSecret, withoutSecrets } from './model/extra-options.js';
export { printable, shownChoices, takesNumbers } from './model/naming.js';
export {
  checkAtOnce,
  checkLater,
  describeIssue,
  type Offer,
  offering,
  type StandardSchema,
} from './model/standard-schema.js';
export { isNegation } from './model/stock-actions.js';
export * from './parser/outline.js';
export { labelled, streamOf } from './parser/output.js';
export { chosenCommands, warnOfUnreadVariables } from './parser/parsing.js';
export { ancestorsOf, sourcesOf } from './parser/state.js';
export * from './schema/shorthand.js';
