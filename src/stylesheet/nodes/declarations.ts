/** What PostCSS's nodes say about a declaration, beyond its property and value. */
import type { AtRule, ChildNode, Container, Declaration, Node, Rule } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';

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

/** The name of an at-rule in lower case. Only `@keyframes` has prefixed twins that are read as it is. */
export const standardNameOf = ({ name }: AtRule): string => name.toLowerCase().replace(/^-\w+-(?=keyframes$)/, '');

/** The descriptor of an at-rule that counts, which is the last of its name. */
export const descriptorOf = ({ nodes = [] }: AtRule, name: string): Declaration | undefined =>
  nodes.findLast((node): node is Declaration => node.type === 'decl' && node.prop.toLowerCase() === name);

/** A comment in a value or before it, from which rtlcss and its like make another value. */
export const hasValueDirective = ({ raws }: Declaration): boolean =>
  /\/\*!?\s*(?:rtl:|ltr:|[a-z-]+:\S)/.test(`${raws.between ?? ''}${raws.value?.raw ?? ''}${raws.important ?? ''}`);

/** Visits each node in source order. It is several times quicker than `walk()`, which is ready for a changing tree. */
export function eachNode({ nodes = [] }: Container, visit: (node: ChildNode) => void): void {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children = 'nodes' in node ? node.nodes : undefined;
    if (children) for (let index = children.length - 1; index >= 0; index--) pending.push(children[index] as ChildNode);
  }
}
