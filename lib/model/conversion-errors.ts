import { repr } from '../text/repr.js';
import type { Action } from './action.js';
import { ArgumentError, ArgumentTypeError, DefinitionError } from './errors.js';
import { typeName } from './naming.js';

export function notAConverter(type: unknown, names: readonly unknown[]): DefinitionError {
  const message =
    typeof type === 'function'
      ? "<class 'argparse.FileType'> is a FileType class object, instance of it must be passed"
      : `${repr(type)} is not callable; the named types are ${names.map(repr).join(', ')}`;
  return new DefinitionError(message, 'type');
}

const REJECTIONS = [TypeError, RangeError, SyntaxError, URIError];

/** A usage error if the converter rejected the text; any other failure as it is. */
export function conversionFailure(action: Action, text: string, error: unknown, builtIn: boolean): unknown {
  if (error instanceof ArgumentTypeError) return new ArgumentError(action, error.message, 'invalid_value');
  // By name too, because a test runner's sandbox has other error classes than Node's own modules throw.
  const isRejection = REJECTIONS.some(
    (kind) => error instanceof kind || (error as Error | undefined)?.name === kind.name,
  );
  if (!isRejection || error instanceof DefinitionError) return error;
  const name = typeof action.type === 'string' && !builtIn ? repr(action.type) : typeName(action.type);
  return new ArgumentError(action, `invalid ${name} value: ${repr(text)}`, 'invalid_value');
}
