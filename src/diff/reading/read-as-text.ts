/**
 * The declarations whose very spelling a browser can see. `style(--a: 0.50)` does not match `--a: .5`, and in `element()`
 * a hex colour is an ID. https://drafts.csswg.org/css-conditional-5/#style-container
 */
import type { AtRule, ChildNode, Declaration, Node, Root } from 'postcss';
import { entryOf } from '../../engine/model/groups.js';
import { walkComponents } from '../../engine/syntax/component-values.js';
import type { ComponentValue } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import { readDeclaration, refuseDepth, ruleNameOf, textOf } from './parse.js';

/** A custom function is among them, since it may put a style query to its arguments. */
const readsText = ({ kind, name }: ComponentValue): boolean =>
  kind === 'function' && /^(?:style$|(?:-moz-)?element$|--)/.test(name);

/** Few texts pass this test, and only those are parsed. */
const mayReadText = /\((?<=(?:style|element|--[^\s(),]*)\()|\\/i;

const customNamesIn = (components: ComponentValue[]): string[] =>
  [...walkComponents(components)].flatMap(({ kind, text }) => (kind === 'ident' && text.startsWith('--') ? text : []));

const namesIn = (node: Declaration | AtRule): string[] => customNamesIn(componentsOf(textOf(node)) ?? []);

const isAtRule = (node: Node | undefined, name: string): node is AtRule =>
  node?.type === 'atrule' && ruleNameOf(node as AtRule) === name;

/** The custom property that gets its value from a declaration, if any does. */
function customPropertyOf(node: Declaration): string | undefined {
  const { property } = readDeclaration(node);
  if (property === 'initial-value' && isAtRule(node.parent, 'property')) return namesIn(node.parent)[0];
  return property.startsWith('--') ? property : undefined;
}

export function declarationsReadAsText(roots: Root[]): Set<Declaration> {
  const found = new Set<Declaration>();
  const names = new Set<string>();
  const definitions = new Map<string, Declaration[]>();

  function add(node: Declaration): void {
    found.add(node);
    for (const name of namesIn(node)) names.add(name);
  }

  function visit(node: ChildNode, depth: number, isInFunction: boolean): void {
    refuseDepth(node, depth);
    if (node.type === 'comment') return;
    const text = node.type === 'rule' ? '' : textOf(node);
    const readers = mayReadText.test(text) ? [...walkComponents(componentsOf(text) ?? [])].filter(readsText) : [];
    for (const name of customNamesIn(readers)) names.add(name);
    if (node.type === 'decl') {
      const name = customPropertyOf(node);
      if (isInFunction) add(node);
      else if (name) entryOf(definitions, name, () => []).push(node);
    } else for (const child of node.nodes ?? []) visit(child, depth + 1, isInFunction || isAtRule(node, 'function'));
  }

  for (const node of roots.flatMap(({ nodes }) => nodes)) visit(node, 1, false);
  // The set grows as it is walked, so it reaches each variable that flows into another.
  for (const name of names) definitions.get(name)?.forEach(add);
  return found;
}
