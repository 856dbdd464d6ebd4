/** The math that is not simplified, because the result could render differently. */
import { childrenOf } from '../../../model/value.js';
import type { Calculation, MathNode } from '../../../model/value.js';
import { simplify } from './simplify.js';
import { mayCrossStep } from './steps.js';

export function staysAsWritten({ root, isRounded }: Calculation): boolean {
  return (
    isMisread(root) ||
    isRandom(root) ||
    mayCrossStep(isRounded ? { kind: 'call', name: 'round', children: [root] } : root)
  );
}

const isCallOf = (name: string, node: MathNode): boolean => node.kind === 'call' && node.name === name;

const isRandom = (node: MathNode): boolean => isCallOf('random', node) || childrenOf(node).some(isRandom);

/** Only a comparison with nothing to compare to can simplify to a sum. */
const wrapsSum = (node: MathNode): boolean =>
  node.kind === 'call' && (node.children.length === 1 || node.name === 'clamp') && simplify(node, {}).kind === 'sum';

/**
 * Chromium reads `a - min(b + c)` as `a - b + c`, and Firefox `a - hypot(b)` as `a + hypot(b)`.
 * The right result would change their pages.
 */
const isMisread = (node: MathNode): boolean =>
  (node.kind === 'negate' && (wrapsSum(node.child) || isCallOf('hypot', node.child))) ||
  childrenOf(node).some(isMisread);
