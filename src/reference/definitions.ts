/** The compiled tables, as users see them. */
import { walkTerms } from '../../grammar/terms/terms.js';
import type { Term } from '../../grammar/terms/terms.js';
import { standardDefinition, standardGrammar } from '../engine/match/grammar.js';
import { asciiLowerCase } from '../engine/syntax/escapes.js';
import { readTree } from './read-tree.js';
import { referencesIn } from './syntax-node.js';
import type { SyntaxNode } from './syntax-node.js';

/** A property, type, function or descriptor. One that only prose defines, such as `<length>`, has no syntax or tree. */
export interface Definition {
  /** `margin`, `<color>`, `<rgb()>` or `@font-face src`. */
  name: string;
  syntax?: string;
  tree?: SyntaxNode;
  /** Where the specification defines it. */
  link?: string;
}

const keys = new Map(standardGrammar.keys().map((key) => [asciiLowerCase(key), key]));

/** `<'margin'>` is `margin`, and `rgb()` is `<rgb()>`. */
const keyOf = (name: string): string | undefined =>
  keys.get(asciiLowerCase(name.replace(/^<'(.*)'>$/, '$1').replace(/^[\w-]+\(\)$/, '<$&>')));

export function findDefinition(name: string): Definition | undefined {
  const key = keyOf(name);
  if (key === undefined) return undefined;
  const { syntax, term, link } = standardDefinition(key) ?? {};
  return { name: key, ...(syntax && { syntax, tree: scoped(readTree(syntax), term) }), ...(link && { link }) };
}

/** In `clip`, `<rect()>` means `<rect() for clip>`. Only the compiled term knows. */
function scoped(tree: SyntaxNode, term: Term | undefined): SyntaxNode {
  const meant = term ? [...walkTerms(term)].flatMap((part) => (part.kind === 'reference' ? [part.name] : [])) : [];
  for (const reference of referencesIn(tree)) {
    const prefix = `${reference.name.slice(0, -1)} for `;
    reference.name = meant.find((key) => key.startsWith(prefix)) ?? reference.name;
  }
  return tree;
}

/** Nearest first, and each once: written out in place, `<color>` would never end. */
export function resolveReferences(tree: SyntaxNode | undefined): Map<string, Definition> {
  const references = new Map<string, Definition>();
  const trees = tree ? [tree] : [];
  for (const pending of trees) {
    for (const { name } of referencesIn(pending)) {
      const definition = references.has(name) ? undefined : findDefinition(name);
      if (definition) references.set(name, definition);
      if (definition?.tree) trees.push(definition.tree);
    }
  }
  return references;
}
