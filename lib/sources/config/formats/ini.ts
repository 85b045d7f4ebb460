// INI as Python's `ConfigParser(allow_unnamed_section=True)` reads it. A dot in a section's name nests it.
import { snakeCase } from '../../../text/names.js';
import { strip } from '../../../text/strings.js';
import { say } from '../../../text/translation.js';
import { Lines } from '../../decode/written.js';
import type { Fold, Section, Table } from '../sections.js';
import { isFence } from './pasted.js';
import { MAX_BYTES, MAX_DEPTH, type TextFile } from './text-file.js';

const MAX_REFERENCE_DEPTH = 10;
/** The most keys that a section may have when read as a table. Nested sections count, and each repeats `[DEFAULT]`. */
const MAX_TABLE_KEYS = 1_000_000;
const PERCENT = /%(?:%|\(([^)]+)\)s)?/g;

interface Entry {
  readonly line: number;
  readonly lines: string[];
}

type Entries = Map<string, Entry>;

interface IniFile {
  readonly source: TextFile;
  /** The entries of `[DEFAULT]`, which every section inherits. */
  readonly defaults: Entries;
  /** The keys that some value refers to. */
  readonly referred: Set<string>;
}

/** INI keys are lower-cased, so `dryRun` has no word breaks left. Compare keys without `-` and `_` too. */
const foldKey: Fold = (name) => name.toLowerCase().replace(/[-_]/g, '');

class IniSection implements Section {
  readonly fold: Fold = foldKey;
  private readonly expansions = new Map<string, string>();

  /** `outer` is the parent command's section. A `%(key)s` reference looks there before `[DEFAULT]`. */
  constructor(
    private readonly file: IniFile,
    private readonly isTop: boolean,
    readonly entries: Entries = new Map(),
    private readonly children = new Map<string, IniSection>(),
    private readonly outer?: IniSection,
  ) {}

  /** The nested section with that name, which is made if it is new. */
  open(name: string): IniSection {
    return name.split('.').reduce<IniSection>((parent, part) => {
      const child = parent.children.get(part) ?? new IniSection(this.file, false);
      parent.children.set(part, child);
      return child;
    }, this);
  }

  keys(): readonly string[] {
    return [...new Set([...this.valueKeys(), ...this.children.keys()])];
  }

  value(key: string): unknown {
    const child = this.holdsSection(key) && this.children.get(key);
    return child ? child.table({ keys: 0 }) : this.text(key);
  }

  holdsSection(key: string): boolean {
    return !this.entry(key);
  }

  section(name: string, isSubcommand = false): Section | undefined {
    const found = name.split('.').reduce<IniSection | undefined>((parent, part) => parent?.child(part), this);
    return found && isSubcommand ? new IniSection(this.file, false, found.entries, found.children, this) : found;
  }

  inherits(key: string): boolean {
    return !this.entries.has(key) && this.file.defaults.has(key);
  }

  /** Below the top, a key of `[DEFAULT]` may be meant for another section. */
  isAuxiliary(key: string): boolean {
    return this.file.referred.has(key) || (!this.isTop && this.inherits(key));
  }

  private text(key: string): string | Lines {
    const text = this.expand(key, 1, (this.entry(key) as Entry).line);
    return text.includes('\n') ? new Lines(text) : text;
  }

  /** The section as data, with the sections below it. */
  private table(count: { keys: number }): Table {
    const { source } = this.file;
    const keys = this.keys();
    count.keys += keys.length;
    if (count.keys > MAX_TABLE_KEYS) throw source.error(say('iniTooManyDefaults'));
    return Object.fromEntries(
      keys.map((key) => {
        const [child, entry] = [this.children.get(key), this.entries.get(key)];
        if (child && entry) throw source.errorInLine(entry.line, say('iniRepeatedKey', key));
        return [key, child ? child.table(count) : this.text(key)];
      }),
    );
  }

  private child(name: string): IniSection | undefined {
    return this.children.get(name) ?? [...this.children].find(([key]) => snakeCase(key) === snakeCase(name))?.[1];
  }

  private valueKeys(): string[] {
    return [...this.entries.keys(), ...this.file.defaults.keys()];
  }

  private entry(key: string): Entry | undefined {
    return this.entries.get(key) ?? this.file.defaults.get(key);
  }

  private referredEntry(key: string): Entry | undefined {
    return this.entries.get(key) ?? this.outer?.referredEntry(key) ?? this.file.defaults.get(key);
  }

  /** The key's value with `%%` and each `%(key)s` replaced. `line` is where the value that was asked for stands. */
  private expand(key: string, depth: number, line: number): string {
    const known = this.expansions.get(`${depth} ${key}`);
    if (known !== undefined) return known;
    const { source } = this.file;
    const lines = (depth > 1 ? this.referredEntry(key) : this.entry(key))?.lines;
    if (!lines) throw source.errorInLine(line, say('iniUnknownReference'));
    let end = lines.length;
    while (lines[end - 1] === '') end--;
    let length = 0;
    const text = lines
      .slice(0, end)
      .join('\n')
      .replace(PERCENT, (match, name: string | undefined) => {
        if (depth > MAX_REFERENCE_DEPTH) throw source.errorInLine(line, say('iniEndlessReference'));
        if (match === '%') throw source.errorInLine(line, say('iniBadPercent'));
        const part = name === undefined ? '%' : this.expand(name.toLowerCase(), depth + 1, line);
        length += part.length;
        if (length > MAX_BYTES) throw source.errorInLine(line, say('iniEndlessReference'));
        return part;
      });
    this.expansions.set(`${depth} ${key}`, text);
    return text;
  }
}

export function readIni(source: TextFile): Section {
  const references = Array.from(source.text.matchAll(/%\(([^()\n]+)\)s/g), ([, name = '']) => name.toLowerCase());
  const file: IniFile = { source, defaults: new Map(), referred: new Set(references) };
  const top = new IniSection(file, true);
  const headers = new Set<string>();
  let { entries } = top;
  /** The value that a line indented further would continue. */
  let last: { readonly lines: string[]; readonly indent: number } | undefined;

  source.text.split('\n').forEach((raw, index) => {
    const line = index + 1;
    const text = strip(raw);
    if (/^[#;]/.test(text)) return;
    const indent = raw.indexOf(text);
    // The bracket that closes a list is seldom indented.
    const closesList = text === ']' && last?.lines[0]?.startsWith('[');
    if (text === '' || closesList || (last && indent > last.indent)) {
      last?.lines.push(text);
      return;
    }
    const header = text.match(/^\[(.+)\]/s)?.[1];
    if (header !== undefined) {
      if (headers.has(header)) throw source.errorInLine(line, say('iniRepeatedSection', header));
      if (header.split('.').length > MAX_DEPTH) throw source.errorInLine(line, say('configTooDeep'));
      if (header !== 'DEFAULT') headers.add(header);
      entries = header === 'DEFAULT' ? file.defaults : top.open(header).entries;
      last = undefined;
      return;
    }
    const delimiter = text.search(/[=:]/);
    if (delimiter < 1) throw source.errorInLine(line, isFence(raw) ? say('pastedFence') : say('iniBadLine'));
    const key = strip(text.slice(0, delimiter)).toLowerCase();
    if (entries.has(key)) throw source.errorInLine(line, say('iniRepeatedKey', key));
    last = { lines: [strip(text.slice(delimiter + 1))], indent };
    entries.set(key, { line, lines: last.lines });
  });
  return top;
}
