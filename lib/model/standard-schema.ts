import { currentFrame } from '../text/frame.js';
import { isPlainObject } from '../text/objects.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { ArgumentTypeError, DefinitionError } from './errors.js';
import { argumentName } from './naming.js';
import { after, catching, type Eventual, isThenable, waitFor } from './waiting.js';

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

export function describeIssue({ message, path = [] }: StandardIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

type Result = StandardResult<unknown>;
type ZodResult = { readonly data?: unknown; readonly error?: { readonly issues: readonly StandardIssue[] } };

/** zod's `validate` answers whatever is thrown by running the schema again asynchronously. Its own methods do not. */
interface ZodSchema {
  safeParse(value: unknown): ZodResult;
  safeParseAsync(value: unknown): Promise<ZodResult>;
  clone(): ZodSchema;
  /** From zod 4 on. */
  readonly _zod?: { run(payload: { value: unknown; issues: unknown[] }, context: { async: boolean }): unknown };
}

const fromZod = ({ data, error }: ZodResult): Result => (error ? { issues: error.issues } : { value: data });

export interface Offer {
  readonly data: unknown;
  /** The text only names the data, so the schema is not to be tried on it. */
  readonly isOpaque: boolean;
  /** What messages show in the place of the text, if the data holds a table: a password may be in it. */
  readonly sketch?: string | undefined;
}

/** `undefined` if the schema is async. */
export function checkAtOnce(schema: StandardSchema, value: unknown): Result | undefined {
  const isZod = schema['~standard'].vendor === 'zod' && 'safeParse' in schema;
  try {
    const result = isZod
      ? fromZod((schema as unknown as ZodSchema).safeParse(value))
      : schema['~standard'].validate(value);
    if (!isThenable(result)) return result;
    result.then(undefined, () => {});
  } catch (error) {
    if (!isZod || !/during synchronous parse/.test(String((error as Error | undefined)?.message))) throw error;
  }
  return undefined;
}

function checkNow(action: Action, schema: StandardSchema, value: unknown): Result {
  const result = checkAtOnce(schema, value);
  if (result) return result;
  throw new DefinitionError(
    `argument ${argumentName(action)}: the type is an async schema, but parsing is synchronous; use parse_args_async`,
  );
}

/**
 * zod's public methods either refuse a promise or always give one, and trying both would run the program's checks twice.
 * Its runner gives a promise only if there is one. A copy of the schema then words the issues.
 */
function checkWithZod(schema: ZodSchema, value: unknown): Eventual<ZodResult> {
  if (typeof schema._zod?.run !== 'function') return waitFor(schema.safeParseAsync(value));
  return after(waitFor(schema._zod.run({ value, issues: [] }, { async: true })), (payload) => {
    const finished = schema.clone();
    Object.assign(finished._zod as object, { run: () => payload });
    return finished.safeParse(value);
  });
}

/** Waits only for a schema that really is async. */
export function checkWaiting(schema: StandardSchema, value: unknown): Eventual<Result> {
  const isZod = schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema;
  return isZod
    ? after(checkWithZod(schema as unknown as ZodSchema, value), fromZod)
    : waitFor<Result>(schema['~standard'].validate(value));
}

/** As zod, valibot and arktype mark it. */
function isWrongType(issue: StandardIssue): boolean {
  const { code, kind } = issue as { code?: unknown; kind?: unknown };
  return !issue.path?.length && (code === 'invalid_type' || code === 'domain' || kind === 'schema');
}

/** Of the refusals of the data and of its text, the one that got past the type says more. */
function valueFrom(text: string, ofText: Result, ofData: Result | undefined): unknown {
  if (!ofText.issues) return ofText.value;
  const telling = ofData?.issues && ofText.issues.some(isWrongType) ? ofData.issues : ofText.issues;
  throw new ArgumentTypeError(
    say('refusedBySchema', { value: text, issues: Array.from(telling, describeIssue).join('; ') }),
  );
}

/** A schema that merely turns the data into text is better served by the text, which has kept its spelling. */
function settles({ data, isOpaque }: Offer, result: Result): boolean {
  if (isOpaque || result.issues) return isOpaque;
  return typeof result.value !== 'string' || result.value !== (isPlainObject(data) ? '[object Object]' : String(data));
}

/** A source's own data, such as a number in a file, is offered before its text. */
export function validate(action: Action, schema: StandardSchema, text: string, waits: boolean): Eventual<unknown> {
  const check = (value: unknown): Eventual<Result> =>
    waits ? checkWaiting(schema, value) : checkNow(action, schema, value);
  const offer = currentFrame().supply?.offers?.get(text);
  const offered = catching<Result | undefined>(
    () => offer && check(offer.data),
    (error) => {
      if (offer?.isOpaque) throw error;
      // A transform that expects text gets its turn below.
      return undefined;
    },
  );
  return after(offered, (ofData) =>
    offer && ofData && settles(offer, ofData)
      ? valueFrom(text, ofData, undefined)
      : after(check(text), (ofText) => valueFrom(text, ofText, ofData)),
  );
}
