// Where a command's options are an object schema, that has the last word on their values.
import { ArgumentTypeError } from '../index.js';
import {
  catching,
  checkAtOnce,
  checkWaiting,
  describeIssue,
  getValue,
  isRejection,
  promiseOf,
  setValue,
} from '../seam/parse.js';
import { isPlainObject } from '../text/objects.js';
import { isSchema, type ObjectSchema, readingOf } from './object-schema.js';
import type { AnySpec } from './spec.js';

export interface Refusal {
  /** The option that it is about, if it is about one. */
  readonly key: string | undefined;
  readonly message: string;
}

type Refuse = (refusals: readonly Refusal[]) => never;
type Verdict = NonNullable<ReturnType<typeof checkAtOnce>>;

/** What was not given is left out, so that the schema's defaults apply. */
function inputOf(schema: ObjectSchema, args: object): object {
  const { options, nullable } = readingOf(schema);
  const entries = Object.keys(options).map((key) => [key, getValue(args, key), nullable.includes(key)] as const);
  return Object.fromEntries(
    entries.flatMap(([key, value, isNullable]) => (value !== undefined || isNullable ? [[key, value ?? null]] : [])),
  );
}

function throwsOn(schema: unknown, value: unknown): boolean {
  try {
    if (isSchema(schema)) checkAtOnce(schema, value);
    return false;
  } catch {
    return true;
  }
}

/** A transform refuses a value by throwing what a `type` function would. zod's `shape` lets us find out which. */
function verdictOf(error: unknown, schema: ObjectSchema, input: object): Verdict {
  if (!(error instanceof ArgumentTypeError) && !isRejection(error)) throw error;
  const { shape } = schema as { shape?: Record<string, unknown> };
  const culprit = Object.entries(input).find(([key, value]) => throwsOn(shape?.[key], value));
  return { issues: [{ message: (error as Error).message, path: culprit?.slice(0, 1) }] };
}

const keyIn = (step: PropertyKey | { readonly key: PropertyKey } | undefined): string =>
  String(typeof step === 'object' ? step.key : step);

/** Sources ask this of an empty variable. The other keys are not known yet, so what is said of them does not count. */
export function refusesEmpty(schema: ObjectSchema, key: string): boolean {
  try {
    const issues = Array.from(checkAtOnce(schema, { [key]: '' })?.issues ?? []);
    return issues.some(({ path = [] }) => path.length > 0 && keyIn(path[0]) === key);
  } catch {
    return true;
  }
}

/** The schema's output takes the place of its input, in the same object so that `source_of` still knows it. */
function withOutput(schema: ObjectSchema, args: object, verdict: Verdict, refuse: Refuse): never {
  const { options } = readingOf(schema);
  if (verdict.issues) {
    refuse(
      Array.from(verdict.issues, ({ message, path = [] }) => {
        const [first, ...rest] = Array.from(path);
        const key = keyIn(first);
        return first !== undefined && Object.hasOwn(options, key)
          ? { key, message: describeIssue({ message, path: rest }) }
          : { key: undefined, message: describeIssue({ message, path }) };
      }),
    );
  }
  const { value } = verdict;
  for (const key of Object.keys(options)) Reflect.deleteProperty(args, key);
  if (!isPlainObject(value)) return Object.assign(value as object, args) as never;
  for (const [key, each] of Object.entries(value)) setValue(args, key, each);
  return args as never;
}

export function validated({ options: schema }: AnySpec, args: object, refuse: Refuse): never {
  if (!isSchema(schema)) return args as never;
  const input = inputOf(schema, args);
  let verdict: Verdict | undefined;
  try {
    verdict = checkAtOnce(schema, input);
  } catch (error) {
    verdict = verdictOf(error, schema, input);
  }
  if (!verdict)
    throw new TypeError('options: the schema is async; use run or handle, or async: true for a direct call');
  return withOutput(schema, args, verdict, refuse);
}

export async function validatedLater({ options: schema }: AnySpec, args: object, refuse: Refuse): Promise<never> {
  if (!isSchema(schema)) return args as never;
  const input = inputOf(schema, args);
  const verdict = await promiseOf(
    catching(
      () => checkWaiting(schema, input),
      (error) => verdictOf(error, schema, input),
    ),
  );
  return withOutput(schema, args, verdict, refuse);
}
