// Why a stock action refuses its definition, or a value that it finds.
import { repr } from '../text/repr.js';
import { DefinitionError } from './errors.js';

const WITHOUT_VALUES = {
  store: 'if you have nothing to store, actions such as store true or store const may be more appropriate',
  append: 'if arg strings are not supplying the value to append, the append const action may be more appropriate',
};

export const takesNoValues = (kind: keyof typeof WITHOUT_VALUES): DefinitionError =>
  new DefinitionError(`nargs for ${kind} actions must be != 0; ${WITHOUT_VALUES[kind]}`, 'nargs');

export const unusedConst = (): DefinitionError => new DefinitionError("nargs must be '?' to supply const", 'const');

export const alreadyNegated = (name: string): DefinitionError =>
  new DefinitionError(`invalid option name ${repr(name)} for BooleanOptionalAction`);

export const cannotAppend = (dest: string, found: unknown): TypeError =>
  new TypeError(`cannot append to ${dest}: ${repr(found)} is not an array`);

export const cannotExtend = (dest: string, values: unknown): TypeError =>
  new TypeError(`cannot extend ${dest} with ${repr(values)}: give nargs, or use 'append'`);

export const cannotCount = (dest: string, found: unknown): TypeError =>
  new TypeError(`cannot count in ${dest}: ${repr(found)} is not a number`);
