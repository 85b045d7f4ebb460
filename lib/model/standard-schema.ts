import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { ArgumentTypeError, DefinitionError } from './errors.js';
import { argumentName } from './naming.js';

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The part of Standard Schema (standardschema.dev) that is used here. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

function describeIssue({ message, path = [] }: StandardIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

export function validate(action: Action, schema: StandardSchema, text: string): unknown {
  const result = schema['~standard'].validate(text);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new DefinitionError(
      `argument ${argumentName(action)}: the type is an async schema, but parsing is synchronous`,
    );
  }
  if (!result.issues) return result.value;
  const issues = Array.from(result.issues, describeIssue).join('; ');
  throw new ArgumentTypeError(say('refusedBySchema', { value: text, issues }));
}
