// The key that an argument gets in the result, by argparse's rules.
import type { SUPPRESS } from '../model/constants.js';

type Suppress = typeof SUPPRESS;

export type IsPositional<Names, Prefix extends string> = Names extends `${Prefix}${string}` ? false : true;

type TrimStart<Text, Junk extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Junk
    ? TrimStart<Rest, Junk>
    : Text
  : Text;
type Underscored<Text> = Text extends `${infer Head}-${infer Tail}` ? `${Head}_${Underscored<Tail>}` : Text;
type FirstName<Names> = Names extends `${infer First},${string}`
  ? First extends `${infer Name} ${string}`
    ? Name
    : First
  : Names;

/** The first name that starts with two prefix characters, or else `Short`. */
type FirstLong<Names, Prefix extends string, Short> = Names extends `${Prefix}${Prefix}${string}`
  ? FirstName<Names>
  : Names extends `${string},${infer Rest}`
    ? FirstLong<TrimStart<Rest, ' '>, Prefix, Short>
    : Short;

type ImpliedDest<Names, Prefix extends string> = Names extends `${Prefix}${string}`
  ? Underscored<TrimStart<FirstLong<Names, Prefix, FirstName<Names>>, Prefix>>
  : Names;

/** `--name` and `-n, --name` take a shortcut, which saves the compiler most of its work on a large schema. */
export type DestOf<Names, Options, Prefix extends string> = Options extends
  | { readonly dest: string }
  | { readonly subcommands: object }
  ? Options extends { readonly dest: infer Dest; readonly subcommands?: undefined }
    ? Exclude<Dest & string, Suppress>
    : never
  : Prefix[] extends '-'[]
    ? DashedDest<Names>
    : ImpliedDest<Names, Prefix>;

type DashedDest<Names> = Names extends
  | `---${string}`
  | `--${string},${string}`
  | `${string},${string},${string}`
  | `${string}, ---${string}`
  ? ImpliedDest<Names, '-'>
  : Names extends `--${infer Name}`
    ? Underscored<Name>
    : Names extends `-${string}, --${infer Name}`
      ? Underscored<Name>
      : ImpliedDest<Names, '-'>;
