/** Takes a declaration out without changing what stands around it. */
import type { ChildNode, Declaration } from 'postcss';
import { hostOf } from './host.js';
import { ownerOf } from './nodes/declarations.js';

/** Other tools' comments that speak of the declaration after them, or of the one before them on their line. */
const aboutNext =
  /^!?\s*(?:rtl:(?:ignore|remove|rename)\b|@noflip\b|prettier-ignore$|\S+ ?(?:ignore|disable)[- ]next\b)/i;
const aboutPrevious = /^(?:no|px|px-to-viewport-ignore)$/;

/** A comment in a value or before it, from which rtlcss and its like make another value. */
export const hasValueDirective = ({ raws }: Declaration): boolean =>
  /\/\*!?\s*(?:rtl:|ltr:|[a-z-]+:\S)/.test(`${raws.between ?? ''}${raws.value?.raw ?? ''}${raws.important ?? ''}`);

/** Outside any rule, browsers read a declaration as the start of the next rule, and drop both. Removing it would revive that rule. */
function isStray(declaration: Declaration): boolean {
  return (
    ownerOf(declaration)?.type === 'root' &&
    !hostOf(declaration.root()).isRuleLike &&
    declaration.parent?.nodes.some(({ type }) => type === 'rule' || type === 'atrule') === true
  );
}

/** A template's parser keeps a `${mixin}` with the white space before the next node. */
const followsHostText = (node: ChildNode | undefined): boolean => /[^\s;]/.test(node?.raws.before ?? '');

export const canRemove = (declaration: Declaration): boolean =>
  !isStray(declaration) && !followsHostText(declaration) && !hasValueDirective(declaration);

/** The comments about it go with it, or they would come to speak of its neighbour. */
export function remove(declaration: Declaration): void {
  const doomed: ChildNode[] = [declaration];
  for (let node = declaration.prev(); node?.type === 'comment'; node = node.prev())
    if (aboutNext.test(node.text)) doomed.push(node);
  const after = declaration.next();
  if (after?.type === 'comment' && aboutPrevious.test(after.text) && !after.raws.before?.includes('\n'))
    doomed.push(after);

  for (const node of doomed) {
    const next = node.next();
    const before = followsHostText(next) ? next?.raws.before : undefined;
    if (followsHostText(node) && node.type === 'comment') node.text = '';
    else node.remove();
    // A root gives the white space of its first node to the second.
    if (next && before !== undefined) next.raws.before = before;
  }
}
