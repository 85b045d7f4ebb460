// The file being written: its names, imports and declarations, and what is left to do in it.
import argparse from '../../index.js';
import type { Recording } from '../recording.js';
import { comment, object, render } from './code.js';
import { HELPERS, type Helper } from './helpers.js';

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  any bigint boolean never number object string symbol unknown
  Array Error Infinity JSON Map Math NaN Number Object PropertyKey Proxy RangeError Record RegExp Set Symbol Uint8Array
  ActionOptions HelpFormatterOptions exports module options parser process require resolve
  Boolean Iterable OptionTuple OutputStream Parameters homedir parseInt parse_command_line`.split(/\s+/);

/** As much of any text as can be part of a name. */
export const slug = (text: string): string => text.replace(/[^\p{L}\p{Nd}_]+/gu, '_').replace(/^_+(?=.)|_+$/g, '');

export class Module {
  readonly todo: string[] = [];
  /** The expressions of values that were computed on this machine. */
  readonly computed = new Set<string>();
  /** The variables for parsers, groups and actions, by their ids. */
  readonly objects = new Map<number, string>();
  readonly #taken = new Set([...RESERVED, ...Object.keys(argparse), ...Object.keys(HELPERS)]);
  readonly #imports = new Set<string>();
  readonly #helpers = new Set<Helper>();
  readonly #declared = new Map<string, string>();
  readonly #declarations: string[] = [];
  #usesNode = false;
  #usesHome = false;

  constructor(
    readonly recording: Recording,
    /** Stands for the working folder, wherever a value has it. */
    readonly scratch: string,
  ) {}

  isFree(name: string): boolean {
    return !this.#taken.has(name);
  }

  /** The nearest name that is free. */
  claim(wanted: string): string {
    const valid = /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(wanted) ? wanted : slug(wanted).replace(/^(?=\p{Nd}|$)/u, '_');
    let name = RESERVED.includes(valid) && valid !== 'parser' ? `${valid}_` : valid;
    for (let number = 2; this.#taken.has(name); number++) name = `${valid}_${number}`;
    this.#taken.add(name);
    return name;
  }

  /** An export of the package. */
  use(name: string): string {
    this.#imports.add(name);
    return name.replace('type ', '');
  }

  /** Code that needs Node's types. */
  node(code: string): string {
    this.#usesNode = true;
    return code;
  }

  /** The expression for the user's home folder. */
  home(): string {
    this.#usesHome = true;
    return this.node('homedir()');
  }

  helper(name: Helper): string {
    if (name === 'not_ported_value') this.helper('not_ported');
    if (name === 'by_value') this.helper('named');
    if (name === 'expanduser') this.home();
    if (name === 'abspath' || name === 'variable') this.#usesNode = true;
    this.#helpers.add(name);
    return name;
  }

  /** Declares a thing above the parser, once for each key. */
  declare(key: string, wanted: string, lines: (name: string) => readonly string[]): string {
    if (!this.#declared.has(key)) {
      const name = this.claim(wanted);
      this.#declared.set(key, name);
      this.#declarations.push(lines(name).join('\n'));
    }
    return this.#declared.get(key) as string;
  }

  /** Notes hand work, and returns the comment that marks it. */
  leave(subject: string, task: string): string {
    const entry = `${subject}: ${task}`;
    if (!this.todo.includes(entry)) this.todo.push(entry);
    return comment(`TODO: ${task}`);
  }

  text(origin: string, body: string): string {
    const bare = (name: string): string => name.replace('type ', '').replace('_', ' ').toLowerCase();
    const names = [...this.#imports]
      .filter((name) => !name.startsWith('type ') || !this.#imports.has(name.slice(5)))
      .sort((left, right) => (bare(left) < bare(right) ? -1 : 1));
    const head = [
      comment(`Ported from ${origin} by \`argparse-typed port\`.`),
      this.#usesNode && '/// <reference types="node" />',
      this.#usesHome && "import { homedir } from 'node:os';",
      this.#helpers.has('abspath') && "import { resolve } from 'node:path';",
      render(['import ', object(names.map((code) => ({ code }))), " from 'argparse-typed';"]),
    ];
    const helpers = Object.entries(HELPERS).flatMap(([name, code]) => (this.#helpers.has(name as Helper) ? code : []));
    return `${[head.filter(Boolean).join('\n'), ...helpers, ...this.#declarations, body].join('\n\n')}\n`;
  }
}
