// For the add-ons: reading slots, offering values, waiting, and raising errors.
export { convertDefault } from '../engine/defaults.js';
export { BY_DEFAULT, type Giving, type Level, type Parse, type Provenance, records, TYPED } from '../engine/record.js';
export { clashesOf, type Rule, rulesOf } from '../engine/rules.js';
export { areTwins, type Declaration, givenRivals, type Slot } from '../engine/slots.js';
export { take, warnIfDeprecated, withReplacement } from '../engine/take.js';
export { converted, singleValue } from '../engine/values.js';
export { booleanOf, isRejection } from '../model/converters.js';
export { getValue, hasValue, setValue } from '../model/dests.js';
export { HIDDEN } from '../model/facts.js';
export { answer } from '../model/hook-runs.js';
export { checkAtOnce, checkWaiting, describeIssue, type Offer, type StandardSchema } from '../model/standard-schema.js';
export {
  aboutArgument,
  adopted,
  type Phrase,
  type Supply,
  usageError,
  type Wording,
  withPlace,
} from '../model/usage-errors.js';
export { after, catching, collect, type Eventual, each, promiseOf } from '../model/waiting.js';
export { parseRecorded } from '../parser/entering.js';
export { labelled, streamOf } from '../parser/output.js';
export type { Source, SourceHook } from '../parser/parser-options.js';
export { inLevel, parserAt, report } from '../parser/parsing.js';
export { sourcesOf } from '../parser/state.js';
