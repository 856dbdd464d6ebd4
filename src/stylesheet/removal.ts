/** Takes a declaration out without changing what stands around it. */
import type { ChildNode, Declaration } from 'postcss';
import { hasValueDirective, ownerOf } from './nodes/declarations.js';
import type { Surroundings } from './surroundings/surroundings.js';

/** Other tools' comments that speak of the declaration after them, or of the one before them on their line. */
export const aboutNext =
  /^!?\s*(?:rtl:(?:ignore|remove|rename)\b|@noflip\b|prettier-ignore$|\S+ ?(?:ignore|disable)[- ]next\b)/i;
const aboutPrevious = /^(?:no|px|px-to-viewport-ignore)$/;

/** Outside any rule, browsers read a declaration as the start of the next rule, and drop both. Removing it would revive that rule. */
function isStray(declaration: Declaration, { host }: Surroundings): boolean {
  return (
    ownerOf(declaration)?.type === 'root' &&
    !host.isRuleLike &&
    declaration.parent?.nodes.some(({ type }) => type === 'rule' || type === 'atrule') === true
  );
}

/** A template's parser keeps a `${mixin}` with the white space before the next node. */
const followsHostText = (node: ChildNode | undefined): boolean => /[^\s;]/.test(node?.raws.before ?? '');

export const canRemove = (declaration: Declaration, surroundings: Surroundings): boolean =>
  !surroundings.host.isReadOnly &&
  !isStray(declaration, surroundings) &&
  !followsHostText(declaration) &&
  !hasValueDirective(declaration) &&
  !surroundings.preprocessor?.readsBack(declaration.prop);

/** The declaration and the comments about it, which would otherwise come to speak of its neighbour. */
export function nodesRemovedWith(declaration: Declaration): ChildNode[] {
  const nodes: ChildNode[] = [declaration];
  for (let node = declaration.prev(); node?.type === 'comment'; node = node.prev())
    if (aboutNext.test(node.text)) nodes.push(node);
  const after = declaration.next();
  if (after?.type === 'comment' && aboutPrevious.test(after.text) && !after.raws.before?.includes('\n'))
    nodes.push(after);
  return nodes;
}

export function remove(declaration: Declaration): void {
  for (const node of nodesRemovedWith(declaration)) {
    const next = node.next();
    const before = followsHostText(next) ? next?.raws.before : undefined;
    if (followsHostText(node) && node.type === 'comment') node.text = '';
    else node.remove();
    // A root gives the white space of its first node to the second.
    if (next && before !== undefined) next.raws.before = before;
  }
}
