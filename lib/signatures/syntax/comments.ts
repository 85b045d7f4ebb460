// Which comment belongs to what, and what it says.
import type { Comment, Span } from 'oxc-parser';
import type { Place, Source } from './source.js';

export interface Tag {
  readonly tag: string;
  /** What stands between its braces. */
  readonly type: string | undefined;
  /** For the tags that name something. */
  readonly name: string;
  /** The name is in brackets. */
  readonly optional: boolean;
  /** The `1` of `[x=1]`. */
  readonly fallback?: string | undefined;
  readonly text: string;
  /** The `@short`, `@env` and `@default` that follow a tag which names something. */
  readonly qualifiers?: readonly Tag[];
  readonly at: Span;
}

export interface Doc {
  readonly text: string;
  readonly tags: readonly Tag[];
}

export const NO_DOC: Doc = { text: '', tags: [] };

const SYNONYMS = new Map([
  ['arg', 'param'],
  ['argument', 'param'],
  ['prop', 'property'],
  ['return', 'returns'],
  ['defaultValue', 'default'],
  ['desc', 'description'],
  ['fileoverview', 'file'],
  ['overview', 'file'],
]);
const NAMING_TAGS = ['param', 'property', 'typedef'];
const PROSE_TAGS = ['summary', 'description', 'file', 'remarks'];
const HIDING_TAGS = ['internal', 'ignore', 'private', 'hidden'];
const FILE_TAGS = ['file', 'module', 'packageDocumentation'];
const FOR_TOOLS =
  /^\s*(\/\s*<|[#@] ?source|#(end)?region|@(ts-|jsx|flow)|(eslint|[jt]s[lh]int|oxlint|biome|prettier|deno-(lint|fmt))[-: ]|(istanbul|[cv]8) ignore|globals? \w+(,|\s*$)|(TODO|FIXME)\b)/;
const LICENCE =
  /^!|@(license|copyright|preserve)\b|SPDX-|^\W*(copyright\b|©|\(c\) |licen[sc]ed under|MIT licen[sc]e)/im;

export const isJsDoc = ({ type, value }: Comment): boolean => type === 'Block' && value.startsWith('*');
export const tagOf = (doc: Doc, name: string): Tag | undefined => doc.tags.find(({ tag }) => tag === name);

/** What a `@param` or `@property` tag says, as if it were a comment of its own. */
export const docIn = (tag: Tag): Doc => ({
  text: tag.text,
  tags: [...(tag.fallback ? [{ ...tag, tag: 'default', text: tag.fallback }] : []), ...(tag.qualifiers ?? [])],
});

export const isInternal = (doc: Doc): boolean => doc.tags.some(({ tag }) => HIDING_TAGS.includes(tag));

/** The advice of a `@deprecated` tag, or `true` for a tag without any. */
export function deprecationIn(doc: Doc): string | true | undefined {
  const tag = tagOf(doc, 'deprecated');
  return tag && (tag.text.replace(/\s+/g, ' ') || true);
}

/** A member that is declared again keeps the earlier text unless it has its own, and the earlier tags with it. */
export const redeclared = (own: Doc, earlier: Doc = NO_DOC): Doc =>
  own.text ? own : { text: earlier.text, tags: [...earlier.tags, ...own.tags] };

/** Splits off the bracketed part that the text starts with. */
function takeBracketed(text: string, open: string, close: string): [inside: string | undefined, rest: string] {
  if (!text.startsWith(open) || text.startsWith('{@')) return [undefined, text];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/'[^'\n]*'|"[^"\n]*"|[[\]{}]/g)) {
    if (token === open) depth++;
    if (token === close && --depth === 0) return [text.slice(1, index), text.slice(index + 1).trimStart()];
  }
  return [undefined, text];
}

const withoutLinks = (text: string): string =>
  text.replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target, label) => label.trim() || target);

function readTag(word: string, body: string, at: Span): Tag {
  const tag = SYNONYMS.get(word) ?? word;
  const [type, rest] = tag === 'import' ? [undefined, body] : takeBracketed(body, '{', '}');
  if (!NAMING_TAGS.includes(tag)) return { tag, type, name: '', optional: false, text: withoutLinks(rest), at };
  const [bracketed, after] = takeBracketed(rest, '[', ']');
  const written = bracketed ?? (rest.match(/^[^\s:]*/)?.[0] as string);
  const text = (bracketed === undefined ? rest.slice(written.length) : after).replace(/^:?\s*(-\s+)?/, '');
  const name = written.replace(/^\.\.\.|=.*/gs, '').trim();
  const fallback = written.match(/=(.*)/s)?.[1]?.trim();
  return { tag, type, name, optional: bracketed !== undefined, fallback, text: withoutLinks(text), at };
}

/** TSDoc's tags and this reader's. Inside a line any other word, as in `ask @ada`, is text. */
const KNOWN_TAG =
  /^(param|property|typedef|type|typeParam|returns|throws|default|remarks|privateRemarks|example|see|deprecated|short|env|internal|ignore|public|alpha|beta|experimental|readonly|override|sealed|virtual|decorator|eventProperty|packageDocumentation)$/;

/** A fenced block, a code span or an inline tag, none of which holds tags; or else a tag. */
const CODE_OR_TAG = /^[\0 \t]*```[^`\n]*\n[\s\S]*?```|(`+)[^`\n].*?\1|\{@[^}]*\}|(?<=^|[\0\s])@(\w+)(?=\s|\{|$)/gm;

interface TagStart {
  readonly word: string;
  readonly index: number;
  /** Another tag stands before it on its line. */
  readonly followsTag: boolean;
}

function tagStartsIn(body: string): TagStart[] {
  const starts: TagStart[] = [];
  for (const { 2: word, index } of body.matchAll(CODE_OR_TAG)) {
    if (!word) continue;
    const line = body.lastIndexOf('\n', index) + 1;
    const followsTag = (starts.at(-1)?.index ?? -1) >= line;
    const isKnown = KNOWN_TAG.test(SYNONYMS.get(word) ?? word) || (followsTag && HIDING_TAGS.includes(word));
    if (isKnown || /^[\0 \t]*$/.test(body.slice(line, index))) starts.push({ word, index, followsTag });
  }
  return starts;
}

/** One block comment, or a run of line comments. */
export function readDoc(comments: readonly Comment[]): Doc {
  // Margins are masked and not cut, so that offsets stay true.
  const blank = (margin: string): string => '\0'.repeat(margin.length);
  const body = comments
    .map(({ type, value }) => value.replace(type === 'Block' ? /^[ \t]*\*+ ?/gm : /^\/* ?/, blank))
    .join('\n');
  const clean = (text: string): string => text.replaceAll('\0', '').trim();
  const starts = tagStartsIn(body);
  const tags: Tag[] = [];
  for (const [position, { word, index, followsTag }] of starts.entries()) {
    const start = (comments[0]?.start ?? 0) + 2 + index;
    const text = clean(body.slice(index + 1 + word.length, starts[position + 1]?.index));
    const tag = readTag(word, text, { start, end: start });
    const owner = tags.at(-1);
    const qualifies = tag.tag === 'short' || tag.tag === 'env' || (tag.tag === 'default' && followsTag);
    if (qualifies && owner?.name) tags[tags.length - 1] = { ...owner, qualifiers: [...(owner.qualifiers ?? []), tag] };
    else tags.push(tag);
  }
  const prose = tags.filter(({ tag }) => PROSE_TAGS.includes(tag)).map(({ text }) => text);
  const text = [withoutLinks(clean(body.slice(0, starts[0]?.index))), ...prose].filter(Boolean).join('\n\n');
  return { text, tags };
}

const startsLine = (source: Source, { start }: Span): boolean =>
  source.text.slice(source.text.lastIndexOf('\n', start) + 1, start).trim() === '';

/** The comments that nothing but space parts from `start`, in their order. */
function commentsBefore(source: Source, start: number): Comment[] {
  const { comments, text } = source;
  const last = comments.findLastIndex(({ end }) => end <= start);
  let first = last + 1;
  for (let edge = start; first > 0; first--) {
    const comment = comments[first - 1] as Comment;
    if (text.slice(comment.end, edge).trim() !== '') break;
    edge = comment.start;
  }
  return comments.slice(first, last + 1).filter(({ value }) => !FOR_TOOLS.test(value));
}

const isApart = (source: Source, end: number, start: number): boolean => /\n\s*\n/.test(source.text.slice(end, start));
const declaresType = (doc: Doc): boolean => doc.tags.some(({ tag }) => /^(typedef|callback|import)$/.test(tag));

/** Whether a comment at the top of the file is about the file, and not about its first statement. */
function isHeader(source: Source, comment: Comment): boolean {
  const [first] = source.program.body;
  if (first && comment.start > first.start) return false;
  const doc = readDoc([comment]);
  if (FILE_TAGS.some((name) => tagOf(doc, name))) return true;
  if (tagOf(doc, 'param')) return false;
  if (!first || !isJsDoc(comment) || LICENCE.test(comment.value)) return true;
  const importsOnly =
    /^(Import|ExportAll)/.test(first.type) || 'directive' in first || ('source' in first && first.source);
  const isLast = commentsBefore(source, first.start).findLast(isJsDoc) === comment;
  return Boolean(importsOnly) || !isLast || isApart(source, comment.end, first.start);
}

const docs = new WeakMap<Span, Doc>();

/** The doc comment of a declaration. */
export function docOf(place: Place): Doc {
  const doc = docs.get(place.at) ?? docBefore(place);
  docs.set(place.at, doc);
  return doc;
}

function docBefore({ source, at }: Place): Doc {
  const comment = commentsBefore(source, at.start).findLast(isJsDoc);
  const doc = comment && !isHeader(source, comment) ? readDoc([comment]) : NO_DOC;
  return declaresType(doc) ? NO_DOC : doc;
}

/** The comment of a member or a parameter, which may also be a plain one, above it or at the end of its line. */
export function remarkOn({ source, at }: Place): Doc {
  const { text, comments } = source;
  const above = commentsBefore(source, at.start).filter(
    (comment) => startsLine(source, comment) || !text.slice(comment.end, at.start).includes('\n'),
  );
  const docComment = above.findLast(isJsDoc);
  if (docComment) return readDoc([docComment]);
  const after = comments.find(({ start }) => start >= at.end);
  const endsLine = after && /^[ \t,;]*$/.test(text.slice(at.end, after.start)) && text[after.end] === '\n';
  if (endsLine && !FOR_TOOLS.test(after.value)) return readDoc([after]);
  const plain = above.filter((comment) => !isApart(source, comment.end, at.start));
  return plain.length > 0 ? readDoc(plain) : NO_DOC;
}

/** What the file's leading comment says. Licences and notes for tools are passed over. */
export function fileDescription(source: Source): string {
  const blocks: Comment[][] = [];
  for (const comment of source.comments) {
    if (!isHeader(source, comment)) break;
    if (FOR_TOOLS.test(comment.value) || source.text.startsWith('#!', comment.start)) continue;
    const previous = blocks.at(-1)?.at(-1);
    const continues =
      previous?.type === 'Line' && comment.type === 'Line' && !isApart(source, previous.end, comment.start);
    if (continues) blocks.at(-1)?.push(comment);
    else blocks.push([comment]);
  }
  for (const block of blocks) {
    const doc = readDoc(block);
    const isLicence = LICENCE.test(doc.text) || (block.some(({ value }) => LICENCE.test(value)) && !tagOf(doc, 'file'));
    if (doc.text && !isLicence && !declaresType(doc)) return doc.text;
  }
  return '';
}
