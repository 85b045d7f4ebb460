// Numbers the arguments of a tree of parsers, and finds which of them exclude each other.
import { type Action, type ArgumentParser, BooleanOptionalAction } from '../index.js';
import { ancestorsOf, type HeldArgument, inheritedOptionsOf, relationsIn } from '../seam/describe.js';

type Parser = ArgumentParser<unknown>;

export interface Argument extends HeldArgument {
  readonly id: number;
  /**
   * Arguments that share a tag exclude each other; lists of rivals would grow with the square of a group's size.
   * By the parser that makes them rivals.
   */
  readonly tags: Map<Parser, string[]>;
}

export const allTags = ({ tags }: Argument): string[] => [...tags.values()].flat();

/** Those that count while the parser reads the line. A global option may have others in every subcommand. */
export const tagsIn = (parser: Parser, { tags }: Argument): string[] =>
  [parser, ...ancestorsOf(parser)].flatMap((each) => tags.get(each) ?? []);

export class ArgumentIndex {
  /** By id. */
  readonly all: Argument[] = [];
  private readonly byParser = new Map<Parser, Map<Action, Argument>>();
  private tagCount = 0;

  /** A global option is one argument at every depth. */
  of(parser: Parser, action: Action): Argument {
    const known = this.knownTo(parser);
    if (!known.has(action)) {
      const argument = { holder: parser, action, id: this.all.length, tags: new Map() };
      this.all.push(argument);
      known.set(action, argument);
    }
    return known.get(action) as Argument;
  }

  /** Notes the parser's exclusive groups and its arguments' `conflicts`. */
  addRivals(parser: Parser): void {
    for (const { _group_actions: members } of parser._mutually_exclusive_groups)
      this.tag(
        parser,
        members.map((action) => this.of(parser, action)),
      );
    for (const { action, kind, others } of relationsIn(parser)) {
      if (kind !== 'conflicts') continue;
      // A switch's two names are one argument here, and only one of them conflicts.
      const isWhole = (each: Action): boolean => !(each instanceof BooleanOptionalAction);
      for (const other of others)
        if (isWhole(action) && isWhole(other.action))
          this.tag(parser, [this.of(parser, action), this.of(other.holder, other.action)]);
    }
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

  private tag(parser: Parser, rivals: readonly Argument[]): void {
    const tag = `x${this.tagCount++}`;
    for (const { tags } of rivals) {
      if (!tags.has(parser)) tags.set(parser, []);
      tags.get(parser)?.push(tag);
    }
  }
}
