// Numbers the arguments of a tree of parsers, and finds which of them exclude each other.
import type { Action, ArgumentParser } from '../index.js';
import { type HeldArgument, inheritedOptionsOf, relationsIn } from '../seam.js';

type Parser = ArgumentParser<unknown>;

export interface Argument extends HeldArgument {
  readonly id: number;
  /** Arguments that share a tag exclude each other. Lists of rivals would grow with the square of a group's size. */
  readonly tags: string[];
}

export class ArgumentIndex {
  /** By id. */
  readonly all: Argument[] = [];
  private readonly byParser = new Map<Parser, Map<Action, Argument>>();
  private tagCount = 0;

  /** A global option is one argument at every depth. */
  of(parser: Parser, action: Action): Argument {
    const known = this.knownTo(parser);
    if (!known.has(action)) {
      const argument = { holder: parser, action, id: this.all.length, tags: [] };
      this.all.push(argument);
      known.set(action, argument);
    }
    return known.get(action) as Argument;
  }

  /** Notes the parser's exclusive groups and its arguments' `conflicts`. */
  addRivals(parser: Parser): void {
    for (const { _group_actions: members } of parser._mutually_exclusive_groups)
      this.tag(members.map((action) => this.of(parser, action)));
    for (const { action, kind, others } of relationsIn(parser)) {
      if (kind !== 'conflicts') continue;
      for (const other of others) this.tag([this.of(parser, action), this.of(other.holder, other.action)]);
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

  private tag(rivals: readonly Argument[]): void {
    const tag = `x${this.tagCount++}`;
    for (const { tags } of rivals) tags.push(tag);
  }
}
