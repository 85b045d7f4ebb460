// Sources without a command line: for a function's options object, or a class's fields.
import { ArgumentError, ArgumentParser } from '../index.js';
import type { Source } from '../parser/parser-options.js';
import {
  BOOLEAN,
  type CheckParameters,
  checkOptions,
  expandParameter,
  hasValue,
  isObject,
  type ParameterOptions,
  type Parameters,
  type ParameterValue,
  SOURCES,
  STRING,
  setValue,
} from '../seam.js';
import { repr } from '../text/repr.js';
import { define_source } from './define.js';
import { makeOrigin, type Origin, trackOrigins } from './origins.js';
import {
  DEFAULT_READER,
  type Finding,
  find,
  PASSED_READER,
  placeOf,
  readersOf,
  type SourceKey,
  type SourceReader,
  type SourceScope,
  withoutLoops,
} from './reader.js';
import { plainData } from './written-number.js';

export interface ResolveOptions {
  /** The config section to read where `config_file` names none. */
  name?: string | undefined;
  /** Looks up passed keys that the spec lacks in the sources too. Otherwise they are kept as they are. */
  extra?: boolean | undefined;
}

type Resolved<Spec> = { -readonly [Key in keyof Spec]: ParameterValue<Spec[Key], false, true> } & {};
type Passed<Spec> = { readonly [Key in keyof Spec]?: ParameterValue<Spec[Key], false, true> | undefined };
type Checked<Spec> = Spec & CheckParameters<Spec, false>;

/** Keys beyond the spec are allowed, but the spec's own keep their types. */
type Extras<Spec, Given> = [Exclude<keyof Given, keyof Spec>] extends [never]
  ? unknown
  : { -readonly [Key in Exclude<keyof Given, keyof Spec>]: unknown };

/** A parser of one argument converts and checks a value exactly as a command line's parser would. */
function convert(dest: string, options: ParameterOptions, found?: { value: unknown; place: string }): unknown {
  const sources = found ? [define_source({ name: found.place, get: () => found.value })] : [];
  const parser = new ArgumentParser({ prog: dest, add_help: false, exit_on_error: false, sources });
  const action = parser.add_argument(`--${dest}`, { ...options, dest, required: undefined } as never);
  try {
    return parser.parse_args([])[dest];
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ArgumentError(
      undefined,
      error.message.replace(action.option_strings.join('/'), () => dest),
      error.code,
    );
  }
}

class Resolver {
  private readonly specs = new Map<string, ParameterOptions>();
  private readonly scope: SourceScope;

  constructor(
    spec: Parameters,
    private readonly passed: object,
    private readonly readers: readonly SourceReader[],
    { name, extra }: ResolveOptions,
  ) {
    for (const [dest, given] of Object.entries(spec)) this.specs.set(dest, expandParameter(dest, given));
    const dests = new Set([...this.specs.keys(), ...(extra ? Object.keys(passed) : [])]);
    this.scope = {
      name,
      commands: [],
      dests: [...dests].filter((dest) => this.specs.get(dest)?.sources !== false),
      subcommands: [],
      cache: new Map(),
      value: withoutLoops((dest) => this.valueOf(dest, this.find(dest))),
    };
  }

  run(): object {
    for (const reader of this.readers) reader.check?.(this.scope);
    const result = {};
    const origins = new Map<string, Origin>();
    const unresolved: string[] = [];
    for (const dest of new Set([...this.specs.keys(), ...Object.keys(this.passed)])) {
      const finding = this.find(dest);
      if (!finding && this.isDemanded(dest))
        unresolved.push(`no value for ${dest} (tried ${this.placesTried(dest).join('; ')})`);
      setValue(result, dest, this.valueOf(dest, finding));
      const reader = finding?.reader ?? DEFAULT_READER;
      origins.set(dest, makeOrigin(reader.name, placeOf(reader, this.keyOf(dest), this.scope)));
    }
    if (unresolved.length > 0) throw new ArgumentError(undefined, unresolved.join('\n'), 'missing_argument');
    trackOrigins(result, (dest) => origins.get(dest));
    return result;
  }

  private keyOf(dest: string): SourceKey {
    return { dest, env: this.specs.get(dest)?.env ?? undefined };
  }

  private readersFor(dest: string): readonly SourceReader[] {
    return this.scope.dests.includes(dest) ? this.readers : [PASSED_READER, DEFAULT_READER];
  }

  private isDemanded(dest: string): boolean {
    const options = this.specs.get(dest);
    if (!options) return this.scope.dests.includes(dest);
    return options.required === true || (!('default' in options) && convert(dest, options) === undefined);
  }

  private find(dest: string): Finding | undefined {
    const options = this.specs.get(dest);
    const hasDefault = options?.default !== undefined && options.default !== null && !options.required;
    const passed = hasValue(this.passed, dest) && (this.passed as Record<string, unknown>)[dest] !== undefined;
    return find(this.readersFor(dest), this.keyOf(dest), this.scope, { passed, default: hasDefault });
  }

  private valueOf(dest: string, finding: Finding | undefined): unknown {
    if (finding?.reader === PASSED_READER) return (this.passed as Record<string, unknown>)[dest];
    const options = this.specs.get(dest);
    if (!options) return plainData(finding?.value);
    if (!finding || finding.reader === DEFAULT_READER) return convert(dest, options);
    return convert(dest, options, {
      value: finding.value,
      place: placeOf(finding.reader, this.keyOf(dest), this.scope) ?? finding.reader.name,
    });
  }

  private placesTried(dest: string): string[] {
    return this.readersFor(dest).flatMap((reader) => {
      if (reader === PASSED_READER) return 'the passed arguments';
      return reader === DEFAULT_READER ? 'a default' : (placeOf(reader, this.keyOf(dest), this.scope) ?? []);
    });
  }
}

function resolve(spec: Parameters, passed: unknown, sources: readonly Source[], options: ResolveOptions): object {
  checkOptions({ ...options, sources }, { name: STRING, extra: BOOLEAN, sources: SOURCES }, 'resolve_args');
  if (!isObject(spec) || !isObject(passed ?? {}) || !sources) {
    throw new TypeError(
      `expected a spec, the passed arguments and sources, not ${repr(spec)}, ${repr(passed)} and ${repr(sources)}`,
    );
  }
  return new Resolver(spec, passed ?? {}, readersOf(sources), options).run();
}

/** Completes an options object from the sources and the spec's defaults. Throws if a key is left without a value. */
export function resolve_args<const Spec extends Parameters, Given extends object = Passed<Spec>>(
  spec: Checked<Spec>,
  passed: (Given & Passed<Spec>) | undefined,
  sources: readonly Source[],
  options: ResolveOptions = {},
): Resolved<Spec> & Extras<Spec, Given> {
  return resolve(spec, passed, sources, options) as Resolved<Spec> & Extras<Spec, Given>;
}

/** Wraps a function that takes an options object, so that its callers may leave any of it out. */
export function with_sources<const Spec extends Parameters, Rest extends unknown[], Result, This = unknown>(
  fn: (this: This, args: NoInfer<Resolved<Spec>>, ...rest: Rest) => Result,
  spec: Checked<Spec>,
  sources: readonly Source[],
  options: ResolveOptions = {},
): (this: This, passed?: Passed<Spec> & object, ...rest: Rest) => Result {
  function wrapped(this: This, passed?: Passed<Spec>, ...rest: Rest): Result {
    return fn.call(
      this,
      resolve(spec, passed, sources, { ...options, name: options.name ?? fn.name }) as Resolved<Spec>,
      ...rest,
    );
  }
  return Object.defineProperty(wrapped, 'name', { value: fn.name });
}

/** Resolves as `resolve_args` does, and sets each value on `instance`; with `underscore`, as `_name`. */
export function assign_args<const Spec extends Parameters, Given extends object = Passed<Spec>>(
  instance: object,
  spec: Checked<Spec>,
  passed: (Given & Passed<Spec>) | undefined,
  sources: readonly Source[],
  { underscore, ...options }: ResolveOptions & { underscore?: boolean | undefined } = {},
): Resolved<Spec> & Extras<Spec, Given> {
  const className = instance.constructor === Object ? undefined : instance.constructor?.name;
  const resolved = resolve(spec, passed, sources, { ...options, name: options.name ?? className });
  for (const [dest, value] of Object.entries(resolved)) setValue(instance, underscore ? `_${dest}` : dest, value);
  return resolved as Resolved<Spec> & Extras<Spec, Given>;
}
