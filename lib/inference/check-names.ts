// The names that `style: 'node'` refuses: the compile-time twin of `refusePlaceholders` in define.ts.
import type { Fault } from './check-argument.js';
import type { NameList, Naming } from './dest.js';

type Placeholder = `${string}${'<' | '>' | '[' | ']' | ' ' | ','}${string}` | `${string}...`;

/** The faulty names in a schema's keys. Only an option's key is a list, and the usual list is quicker to match than to split. */
export type PlaceholdersIn<Key, Prefix extends string> = Key extends Placeholder
  ? Key extends `${Prefix}${string}`
    ? Key extends `${infer First}, ${infer Rest}`
      ? First | Rest extends infer Part
        ? Part extends Placeholder
          ? Extract<NameList<Part>[number], Placeholder>
          : never
        : never
      : Extract<NameList<Key>[number], Placeholder>
    : Key
  : never;

type Advice<Name, Prefix extends string> = Name extends `${Prefix}${string}`
  ? "write each name by itself, and give the value's name as metavar and its count as nargs"
  : "write the bare name, with nargs: '?' if it is optional or nargs: '+' for several";

type Refusal<Faulty, Prefix extends string> = [Faulty] extends [never] ? unknown : Fault<Advice<Faulty, Prefix>>;

/** For names that are given one by one. */
export type CheckName<Name, Parser extends Naming> = Parser['isNode'] extends true
  ? Refusal<Extract<Name, Placeholder>, Parser['prefix']>
  : unknown;

/** For the name of an entry in `arguments`: a key, or in a list of pairs an array of names. */
export type CheckKey<Key, Parser extends Naming> = Parser['isNode'] extends true
  ? Key extends readonly unknown[]
    ? CheckName<Key[number], Parser>
    : Refusal<PlaceholdersIn<Key, Parser['prefix']>, Parser['prefix']>
  : unknown;
