import { checkNames, optionError } from '../engine/option-checks.js';
import { findDefinition, resolveReferences } from './definitions.js';
import type { Definition } from './definitions.js';
import { readTree } from './read-tree.js';
import type { SyntaxNode } from './syntax-node.js';

export type { Definition } from './definitions.js';
export type { Bound, SyntaxNode } from './syntax-node.js';

export interface Options {
  /** Whether to follow references, and theirs in turn, into `references`. */
  resolve?: boolean | undefined;
}

export interface References {
  /** With `resolve`: each definition that the tree leads to, by the `name` of the nodes that refer to it. */
  references?: Map<string, Definition>;
}

/** The grammar of `margin`, `<color>`, `rgb()` or `@font-face src`. Nothing for an unknown name. */
export function grammarOf(name: string, options: Options = {}): (Definition & References) | undefined {
  if (typeof name !== 'string') throw new TypeError('grammarOf() takes a name, as a string.');
  const resolves = readResolve(options);
  const definition = findDefinition(name);
  return definition && resolves ? { ...definition, references: resolveReferences(definition.tree) } : definition;
}

/** The grammar that a string such as `<length>{1,4} | auto` spells. Throws a `SyntaxError` if it spells none. */
export function parseSyntax(syntax: string, options: Options = {}): { syntax: string; tree: SyntaxNode } & References {
  if (typeof syntax !== 'string') throw new TypeError('parseSyntax() takes a syntax, as a string.');
  const resolves = readResolve(options);
  const tree = readTree(syntax);
  return resolves ? { syntax, tree, references: resolveReferences(tree) } : { syntax, tree };
}

function readResolve(options: Options): boolean {
  checkNames(options, ['resolve']);
  const { resolve = false } = options;
  if (typeof resolve !== 'boolean') throw optionError('resolve', 'true or false', resolve);
  return resolve;
}
