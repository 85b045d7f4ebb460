// For the add-ons: the rules for options, shorthand, and the types of definitions.
export type { CommandTree } from '../inference/commands.js';
export type { AwaitedArgs } from '../inference/result.js';
export type { ActionParser } from '../model/action.js';
export {
  BOOLEAN,
  checkOptions,
  FUNCTION,
  isObject,
  isStringArray,
  NUMBER,
  OBJECT,
  type OptionRule,
  type OptionRules,
  SOURCES,
  STRING,
  STRINGS,
} from '../model/check-options.js';
export { readsOption } from '../model/custom-actions.js';
export { mainPrefix } from '../model/define.js';
export { releaseOption } from '../model/definitions.js';
export { addFacts } from '../model/facts.js';
export { ReplaceThenExtend } from '../model/implied.js';
export { number } from '../model/numbers.js';
export {
  type Bare,
  type CheckParameters,
  expandParameter,
  type ParameterOptions,
  type Parameters,
  type ParameterValue,
} from '../schema/shorthand.js';
