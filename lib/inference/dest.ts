// The key that an argument gets in the result, by argparse's rules.
import type { SUPPRESS } from '../model/constants.js';

type Suppress = typeof SUPPRESS;

/** What decides a dest besides the names. */
export interface Naming {
  /** Each prefix character. */
  readonly prefix: string;
  /** The trait `ranksSingleDashNames` of the parser's `python_version`. */
  readonly ranksSingleDashNames: boolean;
  /** Whether its `style` is `'node'`. */
  readonly isNode: boolean;
}

export type IsPositional<Names, Prefix extends string> = Names extends `${Prefix}${string}` ? false : true;

type TrimStart<Text, Junk extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Junk
    ? TrimStart<Rest, Junk>
    : Text
  : Text;

/** Asking whether there is a dash costs far less than finding it. */
type Underscored<Text> = Text extends `${string}-${string}`
  ? Text extends `${infer Head}-${infer Tail}`
    ? `${Head}_${Underscored<Tail>}`
    : never
  : Text;

type Humped<Text> = Text extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<Humped<Tail> & string>}` : Text;

/** `dry-run` and `dry_run` as `dryRun`. */
export type CamelCase<Text> = Text extends `${string}${'-' | '_'}${string}` ? Humped<Underscored<Text>> : Text;

type Trimmed<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;

/** `'-v, --verbose'` as `['-v', '--verbose']`. */
export type NameList<Names> = Names extends `${infer First},${infer Rest}`
  ? [Trimmed<First>, ...NameList<Rest>]
  : [Trimmed<Names>];

type FirstMatch<List, Pattern, Otherwise> = List extends [infer First, ...infer Rest]
  ? First extends Pattern
    ? First
    : FirstMatch<Rest, Pattern, Otherwise>
  : Otherwise;

/** Placeholders side by side take one character each, but for the last: this is any text of three or more. */
type FirstLonger<List, Otherwise> = List extends [infer First, ...infer Rest]
  ? First extends `${infer _One}${infer _Two}${infer _Three}${string}`
    ? First
    : FirstLonger<Rest, Otherwise>
  : Otherwise;

/** The first name with two prefix characters; as Python 3.15, then the first such as `-foo`; or else the first. */
type MainName<List extends unknown[], Parser extends Naming> = FirstMatch<
  List,
  `${Parser['prefix']}${Parser['prefix']}${string}`,
  Parser['ranksSingleDashNames'] extends true ? FirstLonger<List, List[0]> : List[0]
>;

type ImpliedDest<Names, Parser extends Naming> = Names extends `${Parser['prefix']}${string}`
  ? Underscored<TrimStart<MainName<NameList<Names>, Parser>, Parser['prefix']>>
  : Names;

type Unusual = `---${string}` | `--${string},${string}` | `${string},${string},${string}` | `${string}, ---${string}`;

interface Dashes<Ranks extends boolean> extends Naming {
  readonly prefix: '-';
  readonly ranksSingleDashNames: Ranks;
}

/** `--name` and `-n, --name` take a shortcut, which saves the compiler most of its work on a large schema. */
export type DashedDest<Names, Ranks extends boolean = false> = Names extends Unusual
  ? ImpliedDest<Names, Dashes<Ranks>>
  : Names extends `--${infer Name}`
    ? Underscored<Name>
    : Names extends `-${string}, --${infer Name}`
      ? Underscored<Name>
      : ImpliedDest<Names, Dashes<Ranks>>;

type PythonDest<Names, Parser extends Naming> =
  Parser extends Dashes<boolean> ? DashedDest<Names, Parser['ranksSingleDashNames']> : ImpliedDest<Names, Parser>;

interface HasSubcommands {
  readonly subcommands: object;
}

interface HasDest {
  readonly dest: string;
}

/** `never` if it stores nothing. The dest of subcommands is left to their branches. */
export type DestOf<Names, Options, Parser extends Naming> = Options extends HasSubcommands
  ? never
  : Options extends HasDest
    ? Exclude<Options['dest'], Suppress>
    : Parser['isNode'] extends true
      ? CamelCase<PythonDest<Names, Parser>>
      : PythonDest<Names, Parser>;
