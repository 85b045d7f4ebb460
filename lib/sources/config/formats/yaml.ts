// From the yaml package's nodes to data. Its own conversion takes quadratic time over keys and over aliases, counts
// the uses of an anchor rather than their size, and drops tags that it does not know.
import type { Alias, Node, Pair, Scalar } from 'yaml';
import type { ArgumentError } from '../../../index.js';
import { isPlainObject } from '../../../text/objects.js';
import { say } from '../../../text/translation.js';
import { plainData, Unreadable, Written } from '../../decode/written.js';
import * as peers from './config-libraries.cjs';
import { MAX_DEPTH, type TextFile } from './text-file.js';
import { documentsOf, type Library } from './yaml-syntax.js';

const KNOWN_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|set|omap|pairs|binary|timestamp|merge)$/;

/** How many values all aliases together may stand for. A long text counts as several. */
const MAX_REPEATED = 1_000_000;
const CHARACTERS_PER_VALUE = 32;

/** What an anchor stands for, with its count of values and of levels. */
interface Anchored {
  readonly data: unknown;
  readonly size: number;
  readonly height: number;
}

function scalarData({ value, source = '' }: Scalar): unknown {
  if (typeof value === 'boolean') return String(value) === source ? value : new Written(value, source, String(value));
  if (value instanceof Date) return new Written(value, source, value.toISOString().replace('.000', ''));
  if (typeof value !== 'number' && typeof value !== 'bigint') return value;
  const number = Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return String(number) === source ? number : new Written(number, source);
}

class Converter {
  /** `undefined` while the anchor's own node is being read. */
  private readonly anchors = new Map<string, Anchored | undefined>();
  private size = 0;
  private repeated = 0;
  private deepest = 0;

  constructor(
    private readonly yaml: Library,
    private readonly file: TextFile,
  ) {}

  dataOf(node: unknown, depth: number): unknown {
    const { yaml } = this;
    this.reach(depth);
    if (yaml.isAlias(node)) return this.follow(node, depth);
    if (yaml.isPair(node)) return this.tableOf([node], depth);
    if (!yaml.isNode(node)) return null;
    if (!node.anchor) return this.contentOf(node, depth);

    const { size, deepest } = this;
    this.deepest = depth;
    this.anchors.set(node.anchor, undefined);
    const data = this.contentOf(node, depth);
    if (!this.anchors.get(node.anchor))
      this.anchors.set(node.anchor, { data, size: this.size - size, height: this.deepest - depth });
    this.reach(deepest);
    return data;
  }

  private reach(depth: number): void {
    if (depth > MAX_DEPTH) throw this.file.error(say('configTooDeep'));
    this.deepest = Math.max(this.deepest, depth);
  }

  private invalid(node: unknown, reason: string): ArgumentError {
    return this.file.errorAt((node as Node | null)?.range?.[0] ?? 0, say('yamlInvalid', reason));
  }

  private follow(alias: Alias, depth: number): unknown {
    const { file, anchors } = this;
    if (!anchors.has(alias.source)) throw this.invalid(alias, say('yamlUnknownAlias'));
    const anchored = anchors.get(alias.source);
    if (!anchored) throw file.error(say('yamlInvalid', say('yamlAliasLoop', alias.source)));
    this.size += anchored.size;
    this.repeated += anchored.size;
    if (this.repeated > MAX_REPEATED) throw file.error(say('yamlInvalid', say('yamlTooManyAliases')));
    this.reach(depth + anchored.height);
    return anchored.data;
  }

  private contentOf(node: Node, depth: number): unknown {
    const { yaml, file } = this;
    this.size += 1 + (yaml.isScalar(node) ? Math.floor((node.source?.length ?? 0) / CHARACTERS_PER_VALUE) : 0);
    let data: unknown;
    if (yaml.isMap(node)) data = this.tableOf(node.items, depth);
    else if (yaml.isSeq(node)) data = node.items.map((item) => this.dataOf(item, depth + 1));
    else data = scalarData(node as Scalar);
    if (node.tag && !KNOWN_TAG.test(node.tag))
      return new Unreadable(() => file.errorAt(file.text.lastIndexOf('!', (node.range?.[0] ?? 0) - 1), say('yamlTag')));
    return node.tag?.endsWith(':set') && isPlainObject(data) ? Object.keys(data) : data;
  }

  private tableOf(pairs: readonly Pair[], depth: number): unknown {
    const entries = new Map<string, unknown>();
    const own = new Set<string>();
    for (const { key, value } of pairs) {
      if (this.yaml.isScalar(key) && key.type === 'PLAIN' && key.source === '<<') {
        this.merge(entries, this.dataOf(value, depth), key);
        continue;
      }
      const name = String(plainData(this.dataOf(key, depth + 1)) ?? '');
      if (own.has(name) && !this.yaml.isCollection(key)) throw this.invalid(key, say('yamlRepeatedKey'));
      own.add(name);
      entries.set(name, this.dataOf(value, depth + 1));
    }
    return Object.fromEntries(entries);
  }

  private merge(entries: Map<string, unknown>, tables: unknown, key: Scalar): void {
    for (const table of [tables].flat()) {
      if (table instanceof Unreadable) throw table.fault();
      if (!isPlainObject(table)) throw this.invalid(key, say('yamlBadMerge'));
      for (const [name, value] of Object.entries(table)) if (!entries.has(name)) entries.set(name, value);
    }
  }
}

export function readYaml(file: TextFile): unknown {
  const yaml = file.library('yaml', peers.yaml);
  const [first, second] = Array.from(documentsOf(yaml, file), ({ contents, range }) => ({
    data: new Converter(yaml, file).dataOf(contents, 0),
    start: range[0],
  })).filter(({ data }) => data !== null);
  if (second) throw file.errorAt(second.start, say('yamlInvalid', say('yamlSecondDocument')));
  return first?.data;
}
