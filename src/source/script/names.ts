/** What the names of a script stand for: an import, or a constant of the same file. */
import type { Node } from '@babel/types';
import { entryOf } from '../../engine/model/groups.js';
import type { Range } from '../../engine/syntax/component-values.js';
import { rangeOfNode } from './parse.js';

export interface Imported {
  module: string;
  /** The name that the module exports, or `default`. */
  name: string;
}

/** A name, in the range of the file where it holds. Only a constant, a function and an import are known to keep their values. */
interface Binding extends Range {
  value?: Node | undefined;
  imported?: Imported;
}

const everywhere: Range = { start: 0, end: Infinity };

const holds = ({ start, end }: Range, offset: number): boolean => start <= offset && offset < end;

/** The names that a parameter or a destructuring declares. */
function namesIn(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'RestElement' ? part : part.value));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** The name of a property, where it is written out: `a`, `'a'` or `['a']`. */
export function keyOf(key: Node, isComputed: boolean): string | undefined {
  const bare = withoutCasts(key);
  if (bare.type === 'StringLiteral' || bare.type === 'NumericLiteral') return String(bare.value);
  return (bare.type === 'Identifier' || bare.type === 'JSXIdentifier') && !isComputed ? bare.name : undefined;
}

export function withoutCasts(node: Node): Node {
  const isCast =
    /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|TypeCastExpression|JSXExpressionContainer)$/;
  return isCast.test(node.type) && 'expression' in node && typeof node.expression === 'object' && node.expression
    ? withoutCasts(node.expression)
    : node;
}

/** The statements whose names hold in all of a node. */
function statementsOf(node: Node): (Node | null | undefined)[] {
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return node.body;
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent);
    case 'ForStatement':
      return [node.init];
    case 'ForInStatement':
    case 'ForOfStatement':
      return [node.left];
    default:
      return [];
  }
}

export class Names {
  readonly #bindings = new Map<string, Binding[]>();
  /** A bundle binds each short name thousands of times, and imports few. */
  readonly #importedNames = new Set<string>();

  /** What a script declares at its top holds in all of its file, since a component's template sees it too. */
  add(nodes: Node[]): void {
    for (const node of nodes) {
      const scope = node.type === 'Program' ? everywhere : rangeOfNode(node);
      if ('params' in node && 'body' in node) for (const name of node.params.flatMap(namesIn)) this.#bind(name, scope);
      if (node.type === 'CatchClause') for (const name of namesIn(node.param)) this.#bind(name, scope);
      for (const statement of statementsOf(node))
        this.#declare(statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement, scope);
      // A `var` reaches out of its block, so its name is not trusted in any scope that is already known.
      if (node.type === 'VariableDeclaration' && node.kind === 'var')
        this.forget(node.declarations.flatMap(({ id }) => namesIn(id)));
    }
  }

  /** Drops all that is known of these names so far. */
  forget(names: Iterable<string>): void {
    for (const name of names) this.#bindings.delete(name);
  }

  /** The expression that a constant, or a property of a constant object, stands for. */
  valueOf(node: Node, depth = 0): Node | undefined {
    if (node.type === 'Identifier') return this.#bindingOf(node.name, node)?.value;
    if (node.type !== 'MemberExpression' || depth > 8) return undefined;
    const key = keyOf(node.property, node.computed);
    const holder = this.valueOf(withoutCasts(node.object), depth + 1);
    const object = holder && withoutCasts(holder);
    const properties = key !== undefined && object?.type === 'ObjectExpression' ? object.properties : [];
    const property = properties.findLast(
      (each) => each.type === 'ObjectProperty' && keyOf(each.key, each.computed) === key,
    );
    return property?.type === 'ObjectProperty' ? property.value : undefined;
  }

  /** The import that a name stands for. A member of a namespace, as in `stylex.create`, is an export of its module. */
  importOf(node: Node): Imported | undefined {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      return this.#importedNames.has(node.name) ? this.#bindingOf(node.name, node)?.imported : undefined;
    const [holder, member] =
      node.type === 'MemberExpression'
        ? [node.object, node.property]
        : node.type === 'TSQualifiedName'
          ? [node.left, node.right]
          : [];
    const module = holder?.type === 'Identifier' ? this.importOf(holder)?.module : undefined;
    return module !== undefined && member?.type === 'Identifier' ? { module, name: member.name } : undefined;
  }

  #declare(statement: Node | null | undefined, scope: Range): void {
    if (statement?.type === 'FunctionDeclaration' && statement.id)
      this.#bind(statement.id.name, { ...scope, value: statement });
    if (statement?.type === 'VariableDeclaration')
      for (const { id, init } of statement.declarations) {
        const value = statement.kind === 'const' && id.type === 'Identifier' ? (init ?? undefined) : undefined;
        for (const name of namesIn(id)) this.#bind(name, { ...scope, value });
      }
    if (statement?.type === 'ImportDeclaration')
      for (const specifier of statement.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? (keyOf(specifier.imported, false) ?? '') : 'default';
        this.#importedNames.add(specifier.local.name);
        this.#bind(specifier.local.name, { ...scope, imported: { module: statement.source.value, name } });
      }
  }

  #bind(name: string, binding: Binding): void {
    entryOf(this.#bindings, name, () => []).push(binding);
  }

  /** An outer scope is added before those inside it, so the last that holds the place is the innermost. */
  #bindingOf(name: string, node: Node): Binding | undefined {
    const { start } = rangeOfNode(node);
    return this.#bindings.get(name)?.findLast((binding) => holds(binding, start));
  }
}
