/** The features of a calculation. */
import { IN_MATH, specialWords } from '../../../grammar/support/table.js';
import { mathFunctions } from '../model/math-functions.js';
import type { MathNode } from '../model/value.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { featureOf, scopeOf } from './features.js';
import type { Uses } from './uses.js';

export const childNodes = (node: MathNode): MathNode[] =>
  'children' in node ? node.children : 'child' in node ? [node.child] : [];

/** The unit of some term of the result: a percentage if there is one, and nothing for a number. */
export function unitOf(node: MathNode): string {
  if (node.kind === 'numeric') return node.unit;
  const gives = node.kind === 'call' ? mathFunctions.get(node.name)?.gives : 'same';
  if (gives !== 'same') return gives === 'angle' ? 'deg' : '';
  const units = childNodes(node).map(unitOf);
  return units.includes('%') ? '%' : (units.find(Boolean) ?? '');
}

const hasTypedArithmetic = (node: MathNode): boolean =>
  (node.kind === 'invert' && unitOf(node) !== '') ||
  (node.kind === 'product' && node.children.filter(unitOf).length > 1) ||
  childNodes(node).some(hasTypedArithmetic);

const dividesByZero = (node: MathNode): boolean =>
  (node.kind === 'invert' && node.child.kind === 'numeric' && node.child.value === 0) ||
  childNodes(node).some(dividesByZero);

export function addArithmetic(uses: Uses, root: MathNode, range: Range): void {
  if (hasTypedArithmetic(root)) uses.add(featureOf(IN_MATH, specialWords.typedArithmetic), range);
  if (dividesByZero(root)) uses.add(featureOf(IN_MATH, specialWords.divisionByZero), range);
}

/** The functions, constants and units among the arguments of a math function. The reader keeps no trace of some. */
export function addMathWords(uses: Uses, components: ComponentValue[]): void {
  const scopes = [scopeOf(IN_MATH) ?? []].flat();
  for (const component of components) {
    const { kind, name, children } = component;
    const isMath = kind === 'function' && mathFunctions.has(name);
    if (isMath || kind === 'ident') uses.addWord(scopes, isMath ? `${name}()` : name, component);
    else uses.addLiteral(scopes, component);
    if (isMath || kind === 'block') addMathWords(uses, children);
  }
}
