/** What PostCSS's nodes say about a declaration, beyond its property and value. */
import type { AtRule, ChildNode, Container, Declaration, Node, Rule } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';

/** Visitors get a proxy, through which every change has the whole tree walked again. */
export const unwrap = <Wrapped extends Node>(node: Wrapped): Wrapped =>
  (node as Wrapped & { proxyOf?: Wrapped }).proxyOf ?? node;

/** PostCSS moves the comments in a value to `raws`. Another plugin may have left a number. */
export function writtenValue({ value, raws }: Declaration): string {
  return raws.value?.value === value && raws.value.raw.includes('/*') ? raws.value.raw : String(value);
}

/** PostCSS drops the space that ends an escape from the end of a value, so that space does not count. */
export const isSpelled = (written: string, wanted: string): boolean =>
  written === wanted || (wanted.length === written.length + 1 && wanted === `${written} `);

/** PostCSS moves the first character of `*zoom` and `_height` to the white space before it. */
function hasHackPrefix({ raws: { before = '' } }: Declaration): boolean {
  return before !== '' && before.charCodeAt(before.length - 1) > 32 && !before.endsWith(';');
}

/** The nearest container that is no `@media` or the like. */
export function ownerOf({ parent }: Node): Node | undefined {
  let owner = parent as Node | undefined;
  while (owner?.type === 'atrule' && isGroupRule((owner as AtRule).name.toLowerCase())) owner = owner.parent;
  return owner;
}

/** The name of the at-rule that holds a declaration, if it changes what the declaration means. */
export function atRuleOf({ parent }: Declaration): string | undefined {
  if (parent?.type !== 'atrule') return undefined;
  const name = parent.name.toLowerCase();
  if (!isGroupRule(name)) return name;
  // Only in `@function` may a group rule hold descriptors.
  const owner = ownerOf(parent);
  return owner?.type === 'atrule' && (owner as AtRule).name === 'function' ? 'function' : undefined;
}

/**
 * Blocks that hold data or parts of names: `:export { }`, Sass's `font: { size: 1px }`, and Less's `@map: { }` and
 * `#mixin() { }`. No selector has a parenthesis right after a class or an ID.
 */
const notSelector = /^(?::export$|:import\(|[.#][\w-]+\s*\()/;

/** Whether it only looks like a declaration of its property. */
export function isLookalike(declaration: Declaration): boolean {
  const parent = declaration.parent as Node | undefined;
  if (!parent || parent.type === 'decl' || 'nodes' in declaration || hasHackPrefix(declaration)) return true;
  const selector = parent.type === 'rule' ? (parent as Rule).selector : '';
  return selector.endsWith(':') || notSelector.test(selector);
}

/** Several times quicker than `walkDecls()`, which is ready for a tree that changes under it. */
export function eachDeclaration({ nodes = [] }: Container, visit: (declaration: Declaration) => void): void {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'decl') visit(node);
    const children = 'nodes' in node ? node.nodes : undefined;
    if (children) for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as ChildNode);
  }
}
