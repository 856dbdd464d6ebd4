import { mathFunctions } from '../model/math-functions.js';
import type { MathNode } from '../model/value.js';

function dividesByDimension(node: MathNode): boolean {
  if (node.kind === 'invert') return node.child.kind !== 'numeric' || node.child.unit !== '';
  return 'children' in node && node.children.some(dividesByDimension);
}

/** True if the result is plainly in part a percentage: no division, nor a function such as `sign()`, could cancel it. */
export function carriesPercentage(node: MathNode): boolean {
  switch (node.kind) {
    case 'numeric':
      return node.unit === '%';
    case 'negate':
      return carriesPercentage(node.child);
    case 'sum':
      return node.children.some(carriesPercentage);
    case 'product':
      return !dividesByDimension(node) && node.children.some(carriesPercentage);
    case 'call':
      return mathFunctions.get(node.name)?.gives === 'same' && node.children.some(carriesPercentage);
    case 'invert':
    case 'operand':
      return false;
  }
}
