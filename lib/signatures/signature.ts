// A function's parameters, with what its annotations, defaults and comments say of each.
import type { BindingProperty, Expression, Node, ObjectPattern, ParamPattern } from 'oxc-parser';
import type { DeclaredFunction, ParameterList } from './functions.js';
import { type Doc, docIn, isInternal, NO_DOC, remarkOn, type Tag, tagOf } from './syntax/comments.js';
import { isCompiled } from './syntax/compiler.js';
import { constantOf, UNKNOWN } from './syntax/constants.js';
import { type Faults, orElse, SignatureError } from './syntax/faults.js';
import { boundNames, nameOf } from './syntax/nodes.js';
import type { Scope } from './syntax/scope.js';
import { fault, isTypeScript, type Place, USE_GENERATE } from './syntax/source.js';
import { type Annotation, annotationIn, annotationOf, isOpenObject, isOptionalTag } from './types/jsdoc.js';
import { readType, taggedMembers, valueTypes } from './types/read-type.js';
import {
  filtered,
  isNever,
  type Member,
  type Members,
  mayBeUndefined,
  objectWith,
  present,
  type Shape,
  type Tuple,
} from './types/shapes.js';
import { isCode, typable } from './types/typable.js';

export interface Parameter {
  readonly name: string;
  readonly place: Place;
  readonly help: string;
  /** The part of its type that can be typed. */
  readonly shape: Shape;
  readonly optional: boolean;
  /** Its default's value, which may be `UNKNOWN`. */
  readonly fallback: unknown;
  /** A default that only its comment states. */
  readonly statedDefault: string | undefined;
  /** Those of all its comments. */
  readonly tags: readonly Tag[];
  readonly rest?: boolean;
}

export interface Options {
  readonly members: readonly Parameter[];
  /** The default of the whole object: its members, or `UNKNOWN`. */
  readonly fallback: Readonly<Record<string, unknown>> | typeof UNKNOWN;
  /** A member is left out whose key the compiler would ask for. */
  readonly lacksKey: boolean;
}

/** What a parameter of the function is on the command line. */
export type Role = 'positional' | 'options' | 'absent';

interface Signature {
  readonly roles: readonly Role[];
  readonly positionals: readonly Parameter[];
  readonly options: Options | undefined;
}

/** Has a fault say which parameter it is about. */
export const about =
  (subject: string, place: Place) =>
  ({ place: found, problem, remedy }: SignatureError): SignatureError => {
    const here = place.source.placeOf(place.at);
    return new SignatureError(here, `${subject}: ${problem}${found === here ? '' : ` (${found})`}`, remedy);
  };

export const aboutOption =
  (name: string, label: string, place: Place, mayBeLeftOut: boolean) =>
  (found: SignatureError): SignatureError => {
    const fault = about(`option '${name}' of ${label}`, place)(found);
    return mayBeLeftOut && !isCompiled(place.source) ? orElse(fault, 'Or mark it @internal to leave it out.') : fault;
  };

/** A parameter without its default and its dots. */
function targetOf(node: ParamPattern): Node {
  return node.type === 'AssignmentPattern' ? node.left : node.type === 'RestElement' ? node.argument : node;
}

function ownAnnotation(node: ParamPattern | undefined, scope: Scope): Annotation | undefined {
  const holder = node?.type === 'AssignmentPattern' ? node.left : node;
  const written = holder && 'typeAnnotation' in holder ? holder.typeAnnotation?.typeAnnotation : undefined;
  return node && annotationOf(written, remarkOn({ source: scope.source, at: node }), scope);
}

const propertiesOf = (pattern: Node): Map<string, BindingProperty> =>
  new Map(
    (pattern.type === 'ObjectPattern' ? (pattern as ObjectPattern).properties : []).flatMap((property) =>
      property.type === 'Property' ? [[nameOf(property.key, property.computed) ?? '[computed]', property]] : [],
    ),
  );

const defaultIn = (node: Node | undefined): Expression | undefined =>
  node?.type === 'AssignmentPattern' ? node.right : undefined;

/** `[width, height]` names the items of its tuple. */
function labelledBy(pattern: Node, tuple: Tuple): Tuple {
  const names = pattern.type === 'ArrayPattern' ? boundNames(pattern) : undefined;
  return names?.length === tuple.items.length ? { ...tuple, labels: names } : tuple;
}

function said(all: readonly (Doc | undefined)[]): Pick<Parameter, 'help' | 'statedDefault' | 'tags'> {
  const docs = all.filter((doc) => doc !== undefined);
  const stated = docs.map((doc) => tagOf(doc, 'default')?.text).find(Boolean);
  return {
    help: docs.find((doc) => doc.text)?.text.replace(/\s+/g, ' ') ?? '',
    statedDefault: stated?.replace(/\s+/g, ' ').replace(/^(['"`])(.+)\1$/, '$2'),
    tags: docs.flatMap(({ tags }) => tags),
  };
}

/** A type with nothing to type stays whole, so that its error can name it. */
function narrowed(shape: Shape): Shape {
  const part = typable(shape);
  return isNever(part) ? present(shape) : part;
}

class SignatureReader {
  /** Where defaults are evaluated. */
  private readonly inner: Scope;
  private readonly tags: readonly Tag[];
  private readonly roles: Role[] = [];
  private readonly positionals: Parameter[] = [];
  private options: Options | undefined;

  constructor(
    private readonly declared: DeclaredFunction,
    private readonly label: string,
    private readonly faults: Faults,
  ) {
    this.inner = declared.scope.withParameters(declared.parameters);
    this.tags = declared.doc.tags.filter(({ tag, name }) => tag === 'param' && name !== 'this');
  }

  read(): Signature {
    for (const [index, node] of this.declared.parameters.entries()) {
      const place = { source: this.inner.source, at: node };
      const target = targetOf(node);
      const shown = target.type === 'Identifier' ? `'${target.name}'` : String(index + 1);
      const role = this.faults.attempt(
        () => this.readParameter(node, index, place),
        about(`parameter ${shown} of ${this.label}`, place),
      );
      this.roles.push(role ?? 'absent');
    }
    return { roles: this.roles, positionals: this.positionals, options: this.options };
  }

  private readParameter(node: ParamPattern, index: number, place: Place): Role {
    const target = targetOf(node);
    const tag = this.tagFor(target, index);
    const whole = this.shapeOf(node, index, tag, place);
    const rest = node.type === 'RestElement';
    const fallback = defaultIn(node);
    const marked = [node, this.contextFor(index)?.node].some((each) => each && 'optional' in each && each.optional);
    const tagged = tag !== undefined && isOptionalTag(tag) && !isTypeScript(place.source.path);
    const optional = fallback !== undefined || marked || tagged || mayBeUndefined(whole);
    if (optional && isCode(present(whole))) return 'absent';
    const shape = narrowed(whole);
    const object = filtered(shape, ({ kind }) => kind !== 'opaque');
    if (object.kind === 'object' && !rest) {
      if (this.options) throw fault(place, 'only one parameter can be an object', 'Merge the objects.');
      this.options = this.readOptions(node, object.members, tag);
      return 'options';
    }
    this.positionals.push({
      name: target.type === 'Identifier' ? target.name : (tag?.name ?? boundNames(target).join('_')),
      place,
      shape: shape.kind === 'tuple' ? labelledBy(target, shape) : shape,
      ...said([tag && docIn(tag), remarkOn(place)]),
      optional,
      fallback: fallback && constantOf(fallback, this.inner),
      rest,
    });
    return 'positional';
  }

  /** A pattern has no name, so its tag is the one that names nothing else. */
  private tagFor(target: Node, index: number): Tag | undefined {
    if (target.type === 'Identifier') return this.tags.find(({ name }) => name === target.name);
    const { parameters } = this.declared;
    const taken = parameters
      .map(targetOf)
      .flatMap((each) => (each.type === 'Identifier' ? each.name : [...propertiesOf(each).keys()]));
    const patternsBefore = parameters.slice(0, index).filter((each) => targetOf(each).type !== 'Identifier');
    return this.tags.filter(({ name }) => !name.includes('.') && !taken.includes(name))[patternsBefore.length];
  }

  private contextFor(index: number): { node: ParamPattern; list: ParameterList } | undefined {
    const own = this.declared.parameters[index];
    const list = this.declared.context;
    const node = list?.parameters[index];
    return list && node && (node.type === 'RestElement') === (own?.type === 'RestElement') ? { node, list } : undefined;
  }

  /** The `@param options.x` tags, named `x`. */
  private memberTags(owner: Tag | undefined, target: Node): Tag[] {
    const name = target.type === 'Identifier' ? target.name : owner?.name;
    return this.tags.flatMap((tag) => {
      const [first, ...path] = tag.name.split('.');
      return path.length > 0 && first === (name ?? first) ? { ...tag, name: path.join('.') } : [];
    });
  }

  private shapeOf(node: ParamPattern, index: number, tag: Tag | undefined, place: Place): Shape {
    const { scope } = this.declared;
    const target = targetOf(node);
    const context = this.contextFor(index);
    const annotation =
      ownAnnotation(node, scope) ??
      (context && ownAnnotation(context.node, context.list.scope)) ??
      (tag && !isOpenObject(tag) ? annotationIn(tag, scope) : undefined);
    if (annotation) {
      const shape = readType(annotation.node, annotation.scope);
      // JSDoc may give a rest parameter the type of one item.
      const isItem = node.type === 'RestElement' && !/array|tuple/.test(shape.kind) && !isTypeScript(scope.source.path);
      return isItem ? { kind: 'array', item: shape } : shape;
    }
    const fallback = defaultIn(node);
    const tags = this.memberTags(tag, target);
    const typedTags = isTypeScript(scope.source.path) ? [] : tags.filter(({ type }) => type);
    const implied = fallback && this.impliedBy(fallback, place);
    if (target.type !== 'ObjectPattern' && typedTags.length === 0) return this.told(implied, place);
    const members = new Map(implied?.kind === 'object' ? implied.members : []);
    for (const [name, at] of propertiesOf(target)) {
      const own = defaultIn(at.value);
      if (own || !members.has(name)) members.set(name, this.patternMember(name, { ...place, at }, own));
    }
    return objectWith([...members, ...taggedMembers(typedTags, scope)]);
  }

  private patternMember(name: string, place: Place, fallback: Expression | undefined): Member {
    const tag = this.tags.find((each) => each.name === name);
    const shape = (): Shape => {
      const annotation = annotationIn(tag, this.inner) ?? annotationOf(undefined, remarkOn(place), this.inner);
      if (annotation) return readType(annotation.node, annotation.scope);
      return this.told(fallback && this.impliedBy(fallback, place), place);
    };
    return { optional: tag !== undefined && isOptionalTag(tag), doc: NO_DOC, place, shape };
  }

  /** The type that a default gives. `{}` gives none, and nor does anything in compiled code. */
  private impliedBy(fallback: Expression, { source }: Place): Shape | undefined {
    const shape = isCompiled(source) ? undefined : valueTypes.of(fallback, this.inner, 'loose');
    const kept = shape && present(shape);
    const isEmpty =
      (kept?.kind === 'object' && kept.members.size === 0) ||
      (kept?.kind === 'union' && kept.alternatives.length === 0);
    return isEmpty ? undefined : shape;
  }

  private told(shape: Shape | undefined, place: Place): Shape {
    if (shape) return shape;
    if (isCompiled(place.source)) throw fault(place, 'its type is not in this compiled file', USE_GENERATE);
    const remedy = isTypeScript(place.source.path)
      ? 'Annotate it, or give it a literal default.'
      : `Give it a type in JSDoc, as in @param {string}, or a literal default. ${USE_GENERATE}`;
    throw fault(place, 'nothing tells its type', remedy);
  }

  private readOptions(node: ParamPattern, typed: Members, owner: Tag | undefined): Options {
    const target = targetOf(node);
    const properties = propertiesOf(target);
    const tags = this.memberTags(owner, target);
    const written = defaultIn(node);
    const value = written && constantOf(written, this.inner);
    const whole = value === UNKNOWN ? UNKNOWN : ({ ...(value as object) } as Record<string, unknown>);

    let lacksKey = false;
    const members = [...typed].flatMap(([name, member]): Parameter[] => {
      const at = properties.get(name);
      const remark = at && remarkOn({ source: this.inner.source, at });
      const [dotted, plain] = [tags, this.tags].map((list) => list.find((tag) => tag.name === name));
      const docs = [dotted && docIn(dotted), member.doc, remark, plain && docIn(plain)];
      const own = defaultIn(at?.value);
      const inWhole = whole !== UNKNOWN && Object.hasOwn(whole, name) ? whole[name] : undefined;
      const mayBeLeftOut = member.optional || own !== undefined || inWhole !== undefined;
      if (mayBeLeftOut && docs.some((doc) => doc && isInternal(doc))) return [];
      const read = (): Parameter[] => {
        const shape = member.shape();
        const optional = mayBeLeftOut || mayBeUndefined(shape);
        if (optional && isNever(typable(shape))) {
          lacksKey ||= !member.optional;
          return [];
        }
        if (whole === UNKNOWN && !optional) {
          const problem = 'its default is inside a computed object, which is lost once any option is given';
          throw fault(member.place, problem, `Give each member its own default: { ${name} = ... } = {}.`);
        }
        const fallback =
          whole === UNKNOWN ? UNKNOWN : inWhole !== undefined ? inWhole : own && constantOf(own, this.inner);
        return [{ name, place: member.place, shape: narrowed(shape), ...said(docs), optional, fallback }];
      };
      return this.faults.attempt(read, aboutOption(name, this.label, member.place, mayBeLeftOut)) ?? [];
    });
    return { members, fallback: whole, lacksKey };
  }
}

/** `label` is what errors call the function. A parameter that has a fault is passed over. */
export const readSignature = (declared: DeclaredFunction, label: string, faults: Faults): Signature =>
  new SignatureReader(declared, label, faults).read();
