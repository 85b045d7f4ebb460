import { isPlainObject } from '../text/objects.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { isThenable } from './awaiting.js';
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
}

const fromZod = ({ data, error }: ZodResult): Result => (error ? { issues: error.issues } : { value: data });

export interface Offer {
  readonly data: unknown;
  /** The text only names the data, so the schema is not to be tried on it. */
  readonly isOpaque: boolean;
}

let offers: ReadonlyMap<string, Offer> | undefined;

/** While `work` runs, a schema that is given one of the texts is first offered the data that it stands for. */
export function offering<Done>(data: ReadonlyMap<string, Offer>, work: () => Done): Done {
  const outer = offers;
  offers = data;
  try {
    return work();
  } finally {
    offers = outer;
  }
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

export async function checkLater(schema: StandardSchema, value: unknown): Promise<Result> {
  const isZod = schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema;
  return isZod
    ? fromZod(await (schema as unknown as ZodSchema).safeParseAsync(value))
    : schema['~standard'].validate(value);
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

export function validate(action: Action, schema: StandardSchema, text: string): unknown {
  const offer = offers?.get(text);
  let ofData: Result | undefined;
  try {
    ofData = offer && checkNow(action, schema, offer.data);
  } catch (error) {
    // A transform that expects text gets its turn below.
    if (offer?.isOpaque) throw error;
  }
  if (offer && ofData && settles(offer, ofData)) return valueFrom(text, ofData, undefined);
  return valueFrom(text, checkNow(action, schema, text), ofData);
}

/** Resolves to a function that gives the value or throws, so that a refusal is worded while the parser is at work. */
export async function validateLater(schema: StandardSchema, text: string): Promise<() => unknown> {
  const offer = offers?.get(text);
  const checking = offer && checkLater(schema, offer.data);
  const ofData = await (offer?.isOpaque ? checking : checking?.catch(() => undefined));
  if (offer && ofData && settles(offer, ofData)) return () => valueFrom(text, ofData, undefined);
  const ofText = await checkLater(schema, text);
  return () => valueFrom(text, ofText, ofData);
}
