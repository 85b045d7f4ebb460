// Sources without a command line: completes the arguments that a function or a constructor was passed.
import { ArgumentError, ArgumentParser } from '../index.js';
import type { Source } from '../parser/parser-options.js';
import {
  BOOLEAN,
  checkOptions,
  expandParameter,
  hasValue,
  isObject,
  type Parameters,
  SOURCES,
  STRING,
  setValue,
} from '../seam.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { plainData } from './data.js';
import { makeOrigin, type Origin, trackOrigins } from './origins.js';
import { Parameter } from './parameter.js';
import {
  DEFAULT_READER,
  type Finding,
  type FullReader,
  type FullScope,
  find,
  isSource,
  PASSED_READER,
  placeOf,
  readersOf,
  type SourceKey,
  withoutLoops,
} from './reader.js';
import { Vocabulary } from './vocabulary.js';

export interface ResolveOptions {
  /** The config section to read where `config_file` names none. */
  name?: string | undefined;
  /** Looks up passed keys that the spec lacks in the sources too. Otherwise they are kept as they are. */
  extra?: boolean | undefined;
}

interface Resolution {
  readonly finding: Finding | undefined;
  readonly value: unknown;
}

class Resolver {
  private readonly parameters = new Map<string, Parameter>();
  private readonly resolutions = new Map<string, Resolution>();
  private readonly sourced: ReadonlySet<string>;
  private readonly scope: FullScope;

  constructor(
    spec: Parameters,
    private readonly passed: object,
    private readonly readers: readonly FullReader[],
    { name, extra }: ResolveOptions,
  ) {
    for (const [dest, given] of Object.entries(spec))
      this.parameters.set(dest, new Parameter(dest, expandParameter(dest, given)));
    const all = [...this.parameters.keys(), ...(extra ? Object.keys(passed) : [])];
    this.sourced = new Set(all.filter((dest) => this.parameters.get(dest)?.options.sources !== false));
    const dests = [...this.sourced];
    this.scope = {
      name,
      commands: [],
      dests,
      subcommands: [],
      cache: new Map(),
      value: withoutLoops((dest) => this.resolve(dest).value),
      stages: [{ names: [], vocabulary: new Vocabulary(dests), readers, below: () => [] }],
      isGiven: (dest) => this.isGiven(dest),
      warn: (message) => new ArgumentParser()._warning(message),
    };
  }

  run(): object {
    for (const reader of this.readers) reader.check?.(this.scope);
    const result = {};
    const origins = new Map<string, Origin>();
    const unresolved: string[] = [];
    for (const dest of new Set([...this.parameters.keys(), ...Object.keys(this.passed)])) {
      const { finding, value } = this.resolve(dest);
      if (!finding && this.isDemanded(dest, value))
        unresolved.push(say('noValue', { name: dest, places: this.placesTried(dest).join('; ') }));
      setValue(result, dest, value);
      origins.set(dest, makeOrigin((finding?.reader ?? DEFAULT_READER).name, finding?.place));
    }
    if (unresolved.length > 0) throw new ArgumentError(undefined, unresolved.join('\n'), 'missing_argument');
    for (const [dest, { options }] of this.parameters) {
      for (const name of options.requires ?? []) this.checkRelation(dest, 'requires', name);
      for (const name of options.conflicts ?? []) this.checkRelation(dest, 'conflicts', name);
    }
    trackOrigins(result, (dest) => origins.get(dest));
    return result;
  }

  private keyOf(dest: string): SourceKey {
    return { dest, env: this.parameters.get(dest)?.options.env ?? undefined };
  }

  private readersFor(dest: string): readonly FullReader[] {
    return this.sourced.has(dest) ? this.readers : [PASSED_READER, DEFAULT_READER];
  }

  private isDemanded(dest: string, fallback: unknown): boolean {
    const options = this.parameters.get(dest)?.options;
    if (!options) return this.sourced.has(dest);
    return options.required === true || (!('default' in options) && fallback === undefined);
  }

  private resolve(dest: string): Resolution {
    const known = this.resolutions.get(dest);
    if (known) return known;
    const parameter = this.parameters.get(dest);
    const passed = hasValue(this.passed, dest) ? (this.passed as Record<string, unknown>)[dest] : undefined;
    const wanted = {
      key: this.keyOf(dest),
      isPassed: passed !== undefined,
      hasDefault: (parameter?.options.default ?? undefined) !== undefined && !parameter?.options.required,
      takesEmpty: () => !this.readers.some(({ files }) => files?.dest === dest) && (parameter?.takesEmpty() ?? true),
    };
    const finding = find(this.readersFor(dest), wanted, this.scope);
    let value = passed;
    if (finding?.reader !== PASSED_READER)
      value = parameter
        ? parameter.convert(finding && isSource(finding) ? finding : undefined)
        : plainData(finding?.value);
    this.resolutions.set(dest, { finding, value });
    return { finding, value };
  }

  /** A flag that is switched off is not. */
  private isGiven(dest: string): boolean {
    const { finding, value } = this.resolve(dest);
    if (!finding || finding.reader === DEFAULT_READER) return false;
    const action = this.parameters.get(dest)?.action;
    return action?.nargs !== 0 || (action.const === undefined ? Boolean(value) : value === action.const);
  }

  private checkRelation(dest: string, kind: 'requires' | 'conflicts', other: string): void {
    if (!this.parameters.has(other) || other === dest) {
      const others = [...this.parameters.keys()].filter((each) => each !== dest);
      throw new TypeError(`parameter ${dest}: ${repr(other)} in ${kind} matches no other${suggestion(other, others)}`);
    }
    if (!this.isGiven(dest) || this.isGiven(other) === (kind === 'requires')) return;
    const fault = say(kind === 'requires' ? 'notAllowedWithout' : 'notAllowedWith', other);
    const message = say('aboutArgument', { argument_name: dest, message: fault });
    const given = kind === 'requires' ? [dest] : [dest, other];
    const place = given.flatMap((each) => this.resolve(each).finding?.place ?? []).join('; ');
    throw new ArgumentError(
      undefined,
      place ? say('withPlace', { message, place }) : message,
      kind === 'requires' ? 'missing_argument' : 'conflicting_arguments',
    );
  }

  private placesTried(dest: string): string[] {
    return this.readersFor(dest).flatMap((reader) => {
      if (reader === PASSED_READER) return say('placePassed');
      return reader === DEFAULT_READER ? say('placeDefault') : (placeOf(reader, this.keyOf(dest), this.scope) ?? []);
    });
  }
}

export function resolve(
  spec: Parameters,
  passed: unknown,
  sources: readonly Source[],
  options: ResolveOptions,
): object {
  checkOptions({ ...options, sources }, { name: STRING, extra: BOOLEAN, sources: SOURCES }, 'resolve_args');
  if (!isObject(spec) || !isObject(passed ?? {}) || !sources) {
    throw new TypeError(
      `expected a spec, the passed arguments and sources, not ${repr(spec)}, ${repr(passed)} and ${repr(sources)}`,
    );
  }
  return new Resolver(spec, passed ?? {}, readersOf(sources), options).run();
}
