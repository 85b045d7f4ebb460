import { snakeCase } from '../../text/names.js';
import { isPlainObject } from '../../text/objects.js';
import { plainData } from '../decode/written.js';

export type Table = Readonly<Record<string, unknown>>;

/** Normalizes a name, so that `dry-run`, `dry_run` and `dryRun` compare equal. */
export type Fold = (name: string) => string;

/** A part of a config file, whatever its format. */
export interface Section {
  readonly fold: Fold;
  /** The section's keys, including the names of nested sections. */
  keys(): readonly string[];
  value(key: string): unknown;
  holdsSection(key: string): boolean;
  /** The nested section with that name, in any spelling. A subcommand's section may refer to this section's keys. */
  section(name: string, isSubcommand?: boolean): Section | undefined;
  /** Whether the key comes from a section that all others inherit, such as INI's `[DEFAULT]`. */
  inherits(key: string): boolean;
  /** Whether the key is allowed even though it matches no argument, as `$schema` is. */
  isAuxiliary(key: string): boolean;
}

export class TableSection implements Section {
  readonly fold: Fold = snakeCase;
  private byFold: Map<string, string> | undefined;

  constructor(private readonly table: Table) {}

  keys(): readonly string[] {
    return Object.keys(this.table);
  }

  value(key: string): unknown {
    const value = this.table[key];
    // Called only to throw if a part of the value is unreadable.
    plainData(value);
    return value;
  }

  holdsSection(key: string): boolean {
    return isPlainObject(this.table[key]);
  }

  section(name: string): TableSection | undefined {
    const inner = this.entry(name);
    return isPlainObject(inner) ? new TableSection(inner) : undefined;
  }

  inherits(): boolean {
    return false;
  }

  isAuxiliary(key: string): boolean {
    return key === '$schema';
  }

  /** The value for `name`, however its words are joined. */
  entry(name: string): unknown {
    if (Object.hasOwn(this.table, name)) return this.table[name];
    this.byFold ??= new Map(
      Object.keys(this.table)
        .reverse()
        .map((key) => [snakeCase(key), key]),
    );
    const key = this.byFold.get(snakeCase(name));
    return key === undefined ? undefined : this.table[key];
  }
}
