// The settings that a subcommand inherits and that change inference.

/** A parser's `python_version` and `style`; `unknown` for one that no schema has named. */
export interface Dialect<Version = unknown, Style = unknown> {
  readonly version: Version;
  readonly style: Style;
}

/** Through this alias, equal dialects are one type, and so share what the compiler has worked out. */
type Shared<Version, Style> = Dialect<Version, Style>;

/** A subcommand has its parent's `python_version` and `style`, unless it names its own. */
export type DialectOf<Options, Inherited extends Dialect> = Shared<
  Options extends { readonly python_version: string } ? Options['python_version'] : Inherited['version'],
  Options extends { readonly style: string } ? Options['style'] : Inherited['style']
>;

export type NodeStyle = Dialect<unknown, 'node'>;
