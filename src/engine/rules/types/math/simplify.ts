/** https://drafts.csswg.org/css-values-4/#calc-simplification */
import { mathFunctions } from '../../../model/math-functions.js';
import { conversions, tidy } from '../../../model/units.js';
import { numeric } from '../../../model/value.js';
import type { Match, MathCall, MathNode, Numeric, Value } from '../../../model/value.js';

export interface Simplification {
  /** A percentage may be of something negative, so engines compare percentages only where they must have a number. */
  comparesPercentages?: boolean;
  /** Gives the canonical form of an operand. */
  resolve?: (match: Match) => Value;
}

const isNumeric = (node: MathNode): node is Numeric => node.kind === 'numeric';
const isNone = (node: MathNode | undefined): boolean =>
  node?.kind === 'operand' && node.match.kind === 'keyword' && node.match.name === 'none';

export const simplify = (root: MathNode, context: Simplification): MathNode => finish(reduce(root, context));

function reduce(node: MathNode, context: Simplification): MathNode {
  switch (node.kind) {
    case 'numeric': {
      const conversion = conversions.get(node.unit);
      return conversion && conversion.canonical !== node.unit
        ? numeric(node.value * conversion.size, conversion.canonical)
        : node;
    }
    case 'operand':
      return context.resolve ? { kind: 'operand', match: context.resolve(node.match) } : node;
    case 'negate':
      return negate(reduce(node.child, context));
    case 'invert':
      return invert(reduce(node.child, context));
    case 'sum':
      return add(node.children.map((child) => reduce(child, context)));
    case 'product':
      return multiply(node.children.map((child) => reduce(child, context)));
    case 'call':
      return evaluate({ ...node, children: node.children.map((child) => reduce(child, context)) }, context);
  }
}

function negate(child: MathNode): MathNode {
  if (isNumeric(child)) return { ...child, value: -child.value };
  if (child.kind === 'sum') return add(child.children.map(negate));
  return child.kind === 'negate' ? child.child : { kind: 'negate', child };
}

function invert(child: MathNode): MathNode {
  if (isNumeric(child) && child.unit === '') return numeric(1 / child.value);
  return child.kind === 'invert' ? child.child : { kind: 'invert', child };
}

function add(terms: MathNode[]): MathNode {
  const totals = new Map<string, Numeric>();
  const others: MathNode[] = [];
  for (const term of flatten('sum', terms)) {
    if (isNumeric(term)) totals.set(term.unit, addNumerics(totals.get(term.unit), term));
    else others.push(term);
  }
  return group('sum', [...totals.values(), ...others]);
}

function addNumerics(total: Numeric | undefined, term: Numeric): Numeric {
  if (!total) return term;
  // A sum is only as exact as its larger term, so the digits past that one's fifteenth are noise.
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(total.value), Math.abs(term.value))));
  const sum = total.value + term.value;
  return numeric(
    decimals > 0 && decimals <= 100 && !Number.isInteger(sum) ? Number(sum.toFixed(decimals)) : sum,
    term.unit,
  );
}

function multiply(children: MathNode[]): MathNode {
  const factors = flatten('product', children);
  const whole = multiplyNumerics(factors);
  if (whole) return whole;

  const numbers = factors.filter((factor) => isNumeric(factor) && factor.unit === '');
  const others = factors.filter((factor) => !isNumeric(factor) || factor.unit !== '');
  const scale = numbers.length > 1 ? multiplyNumerics(numbers) : numbers.find(isNumeric);
  if (!scale || (scale.value === 1 && others[0]?.kind !== 'invert')) return group('product', others);

  const scaled = ({ value, unit }: Numeric): Numeric => numeric(value * scale.value, unit);
  const [only] = others;
  if (others.length === 1 && only?.kind === 'sum' && only.children.every(isNumeric))
    return group('sum', only.children.map(scaled));
  const dimension = others.find(isNumeric);
  if (dimension)
    return group(
      'product',
      others.map((factor) => (factor === dimension ? scaled(dimension) : factor)),
    );
  return group('product', [scale, ...others]);
}

/** The product, if every factor is known and at most one unit is left. */
function multiplyNumerics(factors: MathNode[]): Numeric | undefined {
  let product = 1;
  const powers = new Map<string, number>();
  for (const factor of factors) {
    const base = factor.kind === 'invert' ? factor.child : factor;
    if (!isNumeric(base)) return undefined;
    // A relative unit may turn out to be zero, so it does not cancel.
    if (base !== factor && !conversions.has(base.unit)) return undefined;
    product = base === factor ? product * base.value : product / base.value;
    if (base.unit) powers.set(base.unit, (powers.get(base.unit) ?? 0) + (base === factor ? 1 : -1));
  }
  const [left, ...more] = [...powers].filter(([, power]) => power !== 0);
  return more.length > 0 || (left && left[1] !== 1) ? undefined : numeric(product, left?.[0]);
}

function evaluate(node: MathCall, context: Simplification): MathNode {
  const { name, mode, children } = node;
  const [first] = children;
  if (name === 'clamp' && children.some(isNone)) {
    return evaluate(
      { kind: 'call', name: isNone(first) ? 'min' : 'max', children: children.filter((child) => !isNone(child)) },
      context,
    );
  }
  if (first && children.length === 1 && (name === 'min' || name === 'max')) return first;

  const definition = mathFunctions.get(name);
  const unit = first && isNumeric(first) ? first.unit : '';
  const isSignOfZero = name === 'sign' && first?.kind === 'numeric' && first.value === 0 && unit !== '%';
  const isKnown = unit === '' || isSignOfZero || conversions.has(unit) || (unit === '%' && context.comparesPercentages);
  if (
    !definition?.evaluate ||
    !isKnown ||
    mode === 'line-width' ||
    !children.every((child): child is Numeric => isNumeric(child) && child.unit === unit)
  ) {
    return mode === 'nearest' ? { ...node, mode: undefined } : node;
  }
  const scale = definition.takes === 'number or angle' && unit === 'deg' ? Math.PI / 180 : 1;
  const result = definition.evaluate(
    children.map(({ value }) => value * scale),
    mode,
  );
  // At an asymptote, some engines give infinity and others a large number.
  if (name === 'tan' && Math.abs(result) === Infinity) return node;
  if (definition.gives === 'angle') return numeric((result * 180) / Math.PI, 'deg');
  return numeric(result, definition.gives === 'same' ? unit : '');
}

function flatten(kind: 'sum' | 'product', nodes: MathNode[]): MathNode[] {
  return nodes.some((node) => node.kind === kind)
    ? nodes.flatMap((node) => (node.kind === kind ? node.children : [node]))
    : nodes;
}

/** Numbers, percentages, dimensions by unit, then the rest. https://drafts.csswg.org/css-values-4/#sort-a-calculations-children */
function group(kind: 'sum' | 'product', children: MathNode[]): MathNode {
  const [only] = children;
  if (only && children.length === 1) return only;
  const rank = (node: MathNode): string => (isNumeric(node) ? node.unit : '\uFFFF');
  return { kind, children: children.sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b))) };
}

/** Rounds the numbers that were computed. Those that were written keep their digits. */
function finish(node: MathNode): MathNode {
  if (isNumeric(node)) return node.from ? node : numeric(tidy(node.value), node.unit);
  if ('children' in node) return { ...node, children: node.children.map(finish) };
  return 'child' in node ? { ...node, child: finish(node.child) } : node;
}
