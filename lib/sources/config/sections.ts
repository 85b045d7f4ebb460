import { snakeCase } from '../../text/names.js';
import { isPlainObject } from '../../text/objects.js';
import { plainData } from '../decode/written.js';

export type Table = Readonly<Record<string, unknown>>;

/** Makes the spellings of one name equal. */
export type Fold = (name: string) => string;

/** A part of a config file, whatever its format. */
export interface Section {
  readonly fold: Fold;
  /** Those of its sections too. */
  keys(): readonly string[];
  value(key: string): unknown;
  holdsSection(key: string): boolean;
  /** The section of that name, however its words are joined. A subcommand's may refer to the keys of this one. */
  section(name: string, isSubcommand?: boolean): Section | undefined;
  /** Whether it has the key only because every section has it. */
  inherits(key: string): boolean;
  /** Whether the key has a purpose even if it matches no argument. */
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
    // Throws if a part of it is unreadable.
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
