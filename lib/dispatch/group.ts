import { checkOptions } from '../seam/define.js';
import { repr } from '../text/repr.js';
import { LISTING_RULES, type Listing } from './spec.js';

/**
 * A command, a list of them, or an object whose keys name commands and groups of commands. `Globals` are the values
 * that a plain function gets.
 */
export type Commands<Globals = never> =
  | ((args: Globals) => unknown)
  | { readonly '~globals'?: (values: Globals) => void }
  | Group
  | readonly Commands<Globals>[]
  | { readonly [name: string]: Commands<Globals> };

/** What `group` returns. */
export class Group {
  constructor(
    readonly spec: Listing,
    readonly commands: Commands,
  ) {}
}

/** Gives a group of commands what a spec gives one command, such as `doc`, `aliases` and `heading`. */
export function group(spec: Listing, commands: Commands): Group {
  checkOptions(spec, LISTING_RULES, 'group');
  if (Object(commands) !== commands) throw new TypeError(`group takes a spec and then commands, not ${repr(commands)}`);
  return new Group(spec, commands);
}
