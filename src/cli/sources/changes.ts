import type { Comment, Declaration, Document, Root } from 'postcss';
import { writtenValue } from '../../stylesheet/nodes/declarations.js';

/** A declaration or a comment that the plugins rewrote or removed. */
export interface Change {
  node: Declaration | Comment;
  /** What its value or text was. */
  written: string;
  /** A comment changes only by being emptied, where it cannot be taken out of the tree. */
  isRemoval: boolean;
}

const textOf = (node: Declaration | Comment): string => (node.type === 'decl' ? writtenValue(node) : node.text);

/** Notes the tree as it is, and gives a function that tells what has changed since. */
export function watchChanges(tree: Root | Document): () => Change[] {
  const originals = new Map<Declaration | Comment, string>();
  tree.walk((node) => {
    if (node.type === 'decl' || node.type === 'comment') originals.set(node, textOf(node));
  });
  return () =>
    [...originals]
      .filter(([node, written]) => !node.parent || textOf(node) !== written)
      .map(([node, written]) => ({ node, written, isRemoval: !node.parent || node.type === 'comment' }));
}
