// The options that `passthrough` and, under `style: 'node'`, a default stand for: the twin of `withImplied` in the model.
import type { IsAbsent, LooseOptions, None } from './argument-options.js';
import type { Empty } from './objects.js';

type TypeFor<Sample> = Sample extends number ? { type: 'float' } : Sample extends bigint ? { type: 'bigint' } : Empty;

type FirstItem<List extends readonly unknown[]> = List extends readonly [] ? undefined : List[0];

type ListFor<Item, Positional, Otherwise> = Item extends string | number | bigint | None
  ? TypeFor<Item> & ([Positional] extends [true] ? { nargs: '*' } : { action: 'extend'; nargs: '*' })
  : Otherwise;

/** A union if the default's type is one, as `number | undefined` is. `Single` is what one value implies. */
type KindFor<Sample, Positional, Single> = Sample extends boolean
  ? [Positional] extends [true]
    ? Single & { type: 'bool' }
    : { action: 'boolean_optional' }
  : Sample extends readonly unknown[]
    ? ListFor<FirstItem<Sample>, Positional, Single>
    : Single & TypeFor<Sample>;

type SingleFor<Positional> = [Positional] extends [true] ? { nargs: '?' } : Empty;

type ByDefault<Options extends LooseOptions, Positional> =
  | IsAbsent<Options['type']>
  | IsAbsent<Options['action']> extends true
  ? KindFor<Options['default'], Positional, SingleFor<Positional>>
  : SingleFor<Positional>;

type ByPassthrough<Passes, Otherwise> = Passes extends true ? { nargs: '*' } : Otherwise;

type Adding<Options, More> = More extends unknown
  ? [keyof More] extends [never]
    ? Options
    : Omit<Options, keyof More> & More
  : never;

/** `Telling` holds the keys that imply others in the parser's style. */
export type Implied<Options extends LooseOptions, Positional, Telling> = [keyof Options & Telling] extends [never]
  ? Options
  : IsAbsent<Options['nargs']> extends true
    ? Adding<
        Options,
        ByPassthrough<
          true extends Positional ? Options['passthrough'] : false,
          'default' extends keyof Options & Telling ? ByDefault<Options, Positional> : Empty
        >
      >
    : Options;
