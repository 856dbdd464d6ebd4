import type { MathNode } from '../../../model/value.js';
import { simplify } from './simplify.js';

/** Only a comparison with nothing to compare to can simplify to a sum. */
const wrapsSum = (node: MathNode): boolean =>
  node.kind === 'call' && (node.children.length === 1 || node.name === 'clamp') && simplify(node, {}).kind === 'sum';

/** Chromium reads `a - min(b + c)` as `a - b + c`, so the right result would change its page. */
export function isMisread(node: MathNode): boolean {
  if (node.kind === 'negate' && wrapsSum(node.child)) return true;
  return 'children' in node ? node.children.some(isMisread) : 'child' in node && isMisread(node.child);
}
