// Numbers the arguments of a tree of parsers, and finds which of them exclude each other.
import { type Action, type ArgumentParser, BooleanOptionalAction } from '../index.js';
import { ancestorsOf, factsOf, type HeldArgument, inheritedOptionsOf, relationsIn } from '../seam/describe.js';
import { areTwins } from '../seam/parse.js';

type Parser = ArgumentParser<unknown>;

/**
 * Arguments that share a tag exclude each other; lists of rivals would grow with the square of a group's size.
 * By the parser that makes them rivals.
 */
type Tags = Map<Parser, string[]>;

export interface Argument extends HeldArgument {
  readonly id: number;
  /** From its own `conflicts`, which hold only where this very argument is given. */
  readonly tags: Tags;
  /** What it has in common with its twins: the same global option, as other levels declare it. */
  readonly family: { readonly id: number; readonly tags: Tags };
}

/** The first word tells an argument and its twins, which may be repeated, from their rivals. */
function tagText({ tags, family }: Argument, select: (tags: Tags) => string[]): string {
  const selected = [tags, family.tags].flatMap(select);
  return selected.length > 0 ? [family.id, ...selected].join(' ') : '';
}

export const allTags = (argument: Argument): string => tagText(argument, (tags) => [...tags.values()].flat());

/** Those that count while the parser reads the line. A global option may have others in every subcommand. */
export const tagsIn = (parser: Parser, argument: Argument): string =>
  tagText(argument, (tags) => [parser, ...ancestorsOf(parser)].flatMap((each) => tags.get(each) ?? []));

export class ArgumentIndex {
  /** By id. */
  readonly all: Argument[] = [];
  private readonly byParser = new Map<Parser, Map<Action, Argument>>();
  private readonly byDest = new Map<Parser, Map<string, Argument[]>>();
  private tagCount = 0;

  /** A global option is one argument at every depth. */
  of(parser: Parser, action: Action): Argument {
    const known = this.knownTo(parser);
    if (!known.has(action)) {
      const id = this.all.length;
      const family = this.twinAbove(parser, action)?.family ?? { id, tags: new Map() };
      const argument = { holder: parser, action, id, tags: new Map(), family };
      this.all.push(argument);
      known.set(action, argument);
      const dests = this.byDest.get(parser) ?? new Map<string, Argument[]>();
      this.byDest.set(parser, dests.set(action.dest, [...(dests.get(action.dest) ?? []), argument]));
    }
    return known.get(action) as Argument;
  }

  /** Notes the parser's exclusive groups and its arguments' `conflicts`. */
  addRivals(parser: Parser): void {
    for (const { _group_actions: members } of parser._mutually_exclusive_groups)
      this.tag(
        parser,
        members.map((action) => this.of(parser, action).family.tags),
      );
    for (const { action, kind, others } of relationsIn(parser)) {
      if (kind !== 'conflicts') continue;
      // A switch's two names are one argument here, and only one of them conflicts.
      const isWhole = (each: Action): boolean => !(each instanceof BooleanOptionalAction);
      for (const other of others)
        if (isWhole(action) && isWhole(other.action))
          this.tag(parser, [this.of(parser, action).tags, this.of(other.holder, other.action).family.tags]);
    }
  }

  private twinAbove(parser: Parser, action: Action): Argument | undefined {
    const above = ancestorsOf(parser).flatMap((each) => this.byDest.get(each)?.get(action.dest) ?? []);
    const hasOneValue = factsOf(action).global || above.some((each) => factsOf(each.action).global);
    return hasOneValue ? above.find((each) => areTwins(each.action, action)) : undefined;
  }

  private knownTo(parser: Parser): Map<Action, Argument> {
    let known = this.byParser.get(parser);
    if (!known) {
      known = new Map();
      this.byParser.set(parser, known);
      for (const { holder, action } of inheritedOptionsOf(parser)) known.set(action, this.of(holder, action));
    }
    return known;
  }

  private tag(parser: Parser, rivals: readonly Tags[]): void {
    const tag = `x${this.tagCount++}`;
    for (const tags of rivals) {
      if (!tags.has(parser)) tags.set(parser, []);
      tags.get(parser)?.push(tag);
    }
  }
}
