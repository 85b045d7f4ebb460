// A parse as its sources see it: for each parser of the chain, the arguments that want values.
import type { Action, ArgumentParser } from '../index.js';
import { COMMANDS, extrasOf, isSubcommands, type Outcome, sourcesOf, subcommandsOf } from '../seam.js';
import { type FullReader, readersOf } from './reader.js';
import { byDest, isSourced, type Stage, Vocabulary } from './vocabulary.js';

function vocabularyOf(actions: readonly Action[], options: Readonly<Record<string, Action>>): Vocabulary {
  const sourced = new Set(actions.filter(isSourced));
  return new Vocabulary(
    [...byDest([...sourced]).keys()],
    Object.entries(options).flatMap(([name, action]) => (sourced.has(action) ? { name, action } : [])),
    actions.flatMap((action) => (isSubcommands(action) ? Object.keys(action._name_parser_map) : [])),
  );
}

const readsFiles = (readers: readonly FullReader[]): boolean => readers.some((reader) => reader.files);

function vocabulariesUnder(actions: readonly Action[], met: Set<ArgumentParser>): Vocabulary[] {
  return actions.flatMap(subcommandsOf).flatMap(({ parser }) => {
    if (met.has(parser) || (parser.sources && !readsFiles(readersOf(parser.sources)))) return [];
    met.add(parser);
    const { _actions = [], _option_string_actions = {} } = parser;
    return [vocabularyOf(_actions, _option_string_actions), ...vocabulariesUnder(_actions, met)];
  });
}

function namesOf({ caller, command }: Outcome): string[] {
  if (command === undefined) return [];
  const known = caller?.actions.flatMap((action) => (isSubcommands(action) ? [...action[COMMANDS].byName] : [])) ?? [];
  return [...new Set([command, ...known.flatMap(([name, { name: main }]) => (main === command ? name : []))])];
}

export class ParseStage implements Stage {
  readonly names: readonly string[];
  readonly vocabulary: Vocabulary;
  readonly hasSources: boolean;
  readonly readers: readonly FullReader[];
  /** The arguments whose values it holds itself. */
  readonly own: ReadonlyMap<string, readonly Action[]>;
  /** For the dest of each global option that it takes from above, the parse that holds the value. */
  readonly globals = new Map<string, Outcome>();
  private allBelow: readonly Vocabulary[] | undefined;

  constructor(private readonly outcome: Outcome) {
    const sources = sourcesOf(outcome.parser as ArgumentParser) ?? [];
    this.hasSources = sources.length > 0;
    this.readers = readersOf(sources);
    this.names = namesOf(outcome);
    this.own = byDest(outcome.actions.filter(isSourced));

    const options = outcome.syntax._option_string_actions;
    const visible = new Set(Object.values(options));
    const fromAbove = outcome.ancestors.flatMap((owner) =>
      owner.actions
        .filter((action) => extrasOf(action).global && visible.has(action) && isSourced(action))
        .filter(({ dest }) => !this.own.has(dest))
        .map((action) => ({ action, owner })),
    );
    for (const { action, owner } of fromAbove) if (!this.globals.has(action.dest)) this.globals.set(action.dest, owner);
    this.vocabulary = vocabularyOf([...outcome.actions, ...fromAbove.map(({ action }) => action)], options);
  }

  *below(): Iterable<Vocabulary> {
    for (const stage of this.outcome.descendants.map(stageOf)) if (readsFiles(stage.readers)) yield stage.vocabulary;
    yield* (this.allBelow ??= vocabulariesUnder(this.outcome.actions, new Set()));
  }
}

const stages = new WeakMap<Outcome, ParseStage>();

export function stageOf(outcome: Outcome): ParseStage {
  const stage = stages.get(outcome) ?? new ParseStage(outcome);
  stages.set(outcome, stage);
  return stage;
}
