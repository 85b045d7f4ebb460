// What the names in a module or a block stand for.
import type * as Ast from 'oxc-parser';
import type { Shape } from '../types/shapes.js';
import { isJsDoc, readDoc, type Tag } from './comments.js';
import { bare, boundNames, dottedName, nameOf } from './nodes.js';
import { isTypeScript, type Place, type Source } from './source.js';

/** Values and types have separate names. */
export type Space = 'values' | 'types';

type Statement = Ast.Statement | Ast.Directive;

export type FunctionNode = Ast.Function | Ast.ArrowFunctionExpression;

interface Declared {
  readonly scope: Scope;
  /** The whole statement or property, before which its comment stands. */
  readonly at: Ast.Span;
}

export interface Variable extends Declared {
  readonly kind: 'variable';
  /** The name that a function here gets at run time. */
  readonly name: string;
  readonly value: Ast.Expression | undefined;
  readonly annotation?: Ast.TSType | undefined;
  /** For `const { a } = value`, the `a`. */
  readonly member?: string | undefined;
  readonly reassignable?: boolean;
}

export type Binding =
  | Variable
  | (Declared &
      (
        | { readonly kind: 'function'; readonly node: Ast.Function; readonly overloads: readonly Ast.Span[] }
        | { readonly kind: 'alias'; readonly node: Ast.TSTypeAliasDeclaration }
        | { readonly kind: 'interface'; readonly nodes: readonly Ast.TSInterfaceDeclaration[] }
        | { readonly kind: 'enum'; readonly node: Ast.TSEnumDeclaration; readonly member?: string }
        | { readonly kind: 'typedef'; readonly tag: Tag; readonly properties: readonly Tag[] }
        | { readonly kind: 'type argument'; readonly shape: () => Shape }
        | { readonly kind: 'class' }
        /** A module or a `namespace`; `scope` is its own. */
        | { readonly kind: 'namespace' }
        /** `name` is `*` for the whole module. */
        | { readonly kind: 'import'; readonly from: string; readonly name: string }
        /** An export of what `scope` calls `name`. */
        | { readonly kind: 'local'; readonly name: string }
      ));

export const placeOf = ({ scope, at }: Declared): Place => ({ source: scope.source, at });

export class Scope {
  readonly values = new Map<string, Binding>();
  readonly types = new Map<string, Binding>();
  readonly exports = { values: new Map<string, Binding>(), types: new Map<string, Binding>() };
  /** Its `namespace` declarations, also those whose name a function, a class or an enum has too. */
  readonly namespaces = new Map<string, Binding>();
  /** The modules of `export *`. */
  readonly stars: { readonly binding: Binding; readonly typesOnly: boolean }[] = [];
  /** It assigns to `module.exports` or `exports`. What it assigns as a whole counts as its default export. */
  commonJs = false;

  constructor(
    readonly source: Source,
    readonly parent?: Scope,
    statements: readonly Statement[] = [],
  ) {
    for (const statement of statements) this.add(statement);
  }

  static ofModule(source: Source): Scope {
    const scope = new Scope(source, undefined, source.program.body);
    if (!isTypeScript(source.path)) scope.addJsDocTypes();
    return scope;
  }

  find(space: Space, name: string): Binding | undefined {
    return this[space].get(name) ?? this.parent?.find(space, name);
  }

  /** A scope in which these parameters hide what has their names outside. */
  withParameters(parameters: readonly Ast.Node[]): Scope {
    const scope = new Scope(this.source, this);
    for (const at of parameters)
      for (const name of boundNames(at))
        scope.values.set(name, { kind: 'variable', name, value: undefined, scope, at });
    return scope;
  }

  private add(at: Statement): void {
    switch (at.type) {
      case 'ImportDeclaration':
        this.addImports(at, at);
        break;
      case 'ExportNamedDeclaration':
        for (const name of at.declaration ? this.declare(at.declaration, at) : [])
          this.export(name, { kind: 'local', name, scope: this, at });
        for (const { local, exported, exportKind } of at.specifiers) {
          const origin = at.source
            ? ({ kind: 'import', from: at.source.value } as const)
            : ({ kind: 'local' } as const);
          const binding = { ...origin, name: nameOf(local) as string, scope: this, at };
          this.export(nameOf(exported) as string, binding, at.exportKind === 'type' || exportKind === 'type');
        }
        break;
      case 'ExportAllDeclaration': {
        const binding = { kind: 'import', from: at.source.value, name: '*', scope: this, at } as const;
        if (at.exported) this.export(nameOf(at.exported) as string, binding, at.exportKind === 'type');
        else this.stars.push({ binding, typesOnly: at.exportKind === 'type' });
        break;
      }
      case 'ExportDefaultDeclaration': {
        const [name] = this.declare(at.declaration, at);
        if (name) this.export('default', { kind: 'local', name, scope: this, at });
        else this.exportValue('default', 'default', at.declaration as Ast.Expression, at);
        break;
      }
      case 'TSExportAssignment':
        this.commonJs = true;
        this.exportValue('default', '', at.expression, at);
        break;
      case 'ExpressionStatement':
        this.addCommonJsExports(at.expression, at);
        break;
      default:
        this.declare(at, at);
    }
  }

  private export(name: string, binding: Binding, typesOnly = false): void {
    this.exports.types.set(name, binding);
    if (!typesOnly) this.exports.values.set(name, binding);
  }

  private exportValue(exported: string, name: string, value: Ast.Expression, at: Ast.Span): void {
    if (value.type === 'Identifier') this.export(exported, { kind: 'local', name: value.name, scope: this, at });
    else this.exports.values.set(exported, { kind: 'variable', name, value, scope: this, at });
  }

  private addCommonJsExports(expression: Ast.Expression, at: Ast.Span): void {
    if (expression.type !== 'AssignmentExpression' || this.parent) return;
    let value = expression.right;
    this.addCommonJsExports(value, at);
    while (value.type === 'AssignmentExpression') value = value.right;
    const target = dottedName(expression.left).join('.');
    const name = target === 'module.exports' ? 'default' : target.match(/^(?:module\.)?exports\.([^.]+)$/)?.[1];
    if (name === undefined) return;
    this.commonJs = true;
    if (target === 'module.exports') this.exports.values.clear();
    this.exportValue(name, '', value, at);
  }

  private addImports({ specifiers, source }: Ast.ImportDeclaration, at: Ast.Span): void {
    for (const specifier of specifiers) {
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = specifier.type === 'ImportSpecifier' ? (nameOf(specifier.imported) as string) : whole;
      this.bindBoth(specifier.local.name, { kind: 'import', from: source.value, name, scope: this, at });
    }
  }

  private bindBoth(name: string, binding: Binding): string[] {
    this.values.set(name, binding);
    this.types.set(name, binding);
    return [name];
  }

  /** Returns the names that the node declares. */
  private declare(node: Ast.Node, at: Ast.Span): string[] {
    const here = { scope: this, at };
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'TSDeclareFunction': {
        const name = node.id?.name ?? 'default';
        const earlier = this.values.get(name);
        const overloads = earlier?.kind === 'function' ? [...earlier.overloads, earlier.at] : [];
        this.values.set(name, { kind: 'function', node, overloads, ...here });
        return [name];
      }
      case 'VariableDeclaration':
        return node.declarations.flatMap((declarator, index) =>
          this.declareVariables(declarator, node.kind !== 'const', index === 0 ? at : declarator),
        );
      case 'TSTypeAliasDeclaration':
        this.types.set(node.id.name, { kind: 'alias', node, ...here });
        return [node.id.name];
      case 'TSInterfaceDeclaration': {
        const earlier = this.types.get(node.id.name);
        const nodes = earlier?.kind === 'interface' ? [...earlier.nodes, node] : [node];
        this.types.set(node.id.name, { kind: 'interface', nodes, ...here });
        return [node.id.name];
      }
      case 'TSEnumDeclaration':
        return this.bindBoth(node.id.name, { kind: 'enum', node, ...here });
      case 'ClassDeclaration':
        return this.bindBoth(node.id?.name ?? 'default', { kind: 'class', ...here });
      case 'TSImportEqualsDeclaration': {
        if (node.moduleReference.type !== 'TSExternalModuleReference')
          return this.bindBoth(node.id.name, { kind: 'variable', name: node.id.name, value: undefined, ...here });
        const from = node.moduleReference.expression.value;
        return this.bindBoth(node.id.name, { kind: 'import', from, name: '*', ...here });
      }
      case 'TSModuleDeclaration':
        return node.global ? [] : this.declareNamespace(dottedName(node.id), node.body?.body ?? [], at);
      default:
        return [];
    }
  }

  /** `namespace a.b` is `b` exported from `a`, and blocks of one name add to each other. */
  private declareNamespace([name, ...inner]: string[], body: readonly Statement[], at: Ast.Span): string[] {
    if (name === undefined) return [];
    const binding = this.namespaces.get(name) ?? { kind: 'namespace', scope: new Scope(this.source, this), at };
    this.namespaces.set(name, binding);
    // A function, a class or an enum that it is merged with keeps the name.
    for (const names of [this.values, this.types]) if (!names.has(name)) names.set(name, binding);
    const { scope } = binding;
    if (inner.length === 0) for (const statement of body) scope.add(statement);
    for (const own of scope.declareNamespace(inner, body, at))
      scope.export(own, { kind: 'local', name: own, scope, at });
    return [name];
  }

  private declareVariables({ id, init }: Ast.VariableDeclarator, reassignable: boolean, at: Ast.Span): string[] {
    const common = { kind: 'variable', reassignable, scope: this, at } as const;
    const names = boundNames(id);
    for (const name of names) this.values.set(name, { ...common, name, value: undefined });
    if (id.type === 'Identifier') {
      const annotation = id.typeAnnotation?.typeAnnotation;
      this.values.set(id.name, { ...common, name: id.name, value: init ?? undefined, annotation });
    }
    for (const property of id.type === 'ObjectPattern' && init ? id.properties : []) {
      if (property.type !== 'Property' || property.value.type !== 'Identifier') continue;
      const { name } = property.value;
      const member = nameOf(property.key, property.computed);
      if (member !== undefined) this.values.set(name, { ...common, name, value: bare(init as Ast.Expression), member });
    }
    return names;
  }

  private addJsDocTypes(): void {
    for (const comment of this.source.comments) {
      if (!isJsDoc(comment) || !/@(typedef|import)\b/.test(comment.value)) continue;
      let properties: Tag[] = [];
      for (const tag of readDoc([comment]).tags) {
        if (tag.tag === 'property') properties.push(tag);
        if (tag.tag === 'typedef') {
          properties = [];
          const binding = { kind: 'typedef', tag, properties, scope: this, at: tag.at } as const;
          this.types.set(tag.name, binding);
          this.export(tag.name, binding, true);
        }
        const clause = tag.tag === 'import' && tag.text.match(/^.*?from\s*(['"]).*?\1/s)?.[0];
        const [statement] = clause ? this.source.fragment(`import ${clause}`, tag.at).program.body : [];
        if (statement?.type === 'ImportDeclaration') this.addImports(statement, tag.at);
      }
    }
  }
}
