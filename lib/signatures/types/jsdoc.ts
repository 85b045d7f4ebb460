// JSDoc's types, which are read as TypeScript's once its own spellings are gone.
import type { TSType, TSTypeAliasDeclaration } from 'oxc-parser';
import { type Doc, type Tag, tagOf } from '../syntax/comments.js';
import { SignatureError } from '../syntax/faults.js';
import { Scope } from '../syntax/scope.js';
import { fault, isTypeScript } from '../syntax/source.js';

/** A type's syntax, and where its names are looked up. */
export interface Annotation {
  readonly node: TSType;
  readonly scope: Scope;
}

export const isOptionalTag = ({ optional, type }: Tag): boolean => optional || (type?.trimEnd().endsWith('=') ?? false);

/** The tag leaves it to other tags to say what the object holds. */
export const isOpenObject = ({ type = 'object' }: Tag): boolean => /^\s*[?!]?[Oo]bject=?\s*$/.test(type);

/** In TypeScript files JSDoc's types mean nothing. */
export function annotationIn(tag: Tag | undefined, scope: Scope): Annotation | undefined {
  if (!tag?.type || isTypeScript(scope.source.path)) return undefined;
  const text = tag.type
    .trim()
    .replace(/^\*=?$/, 'any')
    .replace(/^function\b.*$/s, 'Function')
    .replace(/^[?!]|[=?!]$/g, '')
    .replace(/^\.\.\.(.*)$/s, '($1)[]')
    .replace(/\b(Array|Object)\.</g, '$1<')
    .replace(/(?<=[<,]\s*)\*/g, 'any');
  try {
    const source = scope.source.fragment(`type T = ${text}`, tag.at);
    return { node: (source.program.body[0] as TSTypeAliasDeclaration).typeAnnotation, scope: new Scope(source, scope) };
  } catch (error) {
    if (!(error instanceof SignatureError)) throw error;
    throw fault(
      { source: scope.source, at: tag.at },
      `cannot read the type \`${tag.type}\``,
      'Write it as TypeScript would.',
    );
  }
}

/** A declaration's own annotation, or else its `@type`. */
export const annotationOf = (node: TSType | undefined, doc: Doc, scope: Scope): Annotation | undefined =>
  node ? { node, scope } : annotationIn(tagOf(doc, 'type'), scope);
