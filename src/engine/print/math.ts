/** https://drafts.csswg.org/css-values-4/#calc-serialize */
import type { Calculation, MathNode, Numeric, Value } from '../model/value.js';

/** How the leaves of a calculation are written. */
interface Printer {
  gap: string;
  number(value: number): string;
  value(value: Value): string;
  written(value: Numeric): string | undefined;
}

/** Firefox takes a negative fallback in a size only inside `calc()`. */
const isNegative = (value: Value): boolean => value.kind === 'numeric' && value.value < 0;

export function printCalculation({ root, from }: Calculation, printer: Printer): string {
  const text = print(root, printer);
  const isFunction =
    root.kind === 'call' ||
    (root.kind === 'operand' && root.match.kind === 'function' && !root.match.values.some(isNegative));
  // Only the argument of calc-size() has no function of its own.
  return isFunction || !from ? text : `calc(${text})`;
}

function print(node: MathNode, printer: Printer): string {
  const { gap } = printer;
  switch (node.kind) {
    case 'numeric':
      return printer.written(node) ?? printNumeric(node, printer);
    case 'operand':
      return node.match.kind === 'pair' || node.match.kind === 'production' ? '' : printer.value(node.match);
    case 'call': {
      const mode = node.mode ? node.mode + (node.name === 'round' ? `,${gap}` : ' ') : '';
      return `${node.name}(${mode}${node.children.map((child) => printArgument(child, printer)).join(`,${gap}`)})`;
    }
    case 'negate':
      return `-1${gap}*${gap}${nested(node.child, printer)}`;
    case 'invert':
      return `1${gap}/${gap}${nested(node.child, printer)}`;
    case 'sum':
      return node.children
        .map((child, index) => (index === 0 ? term(child, printer) : printTerm(child, printer)))
        .join('');
    case 'product':
      return node.children
        .map((child, index) => (index === 0 ? nested(child, printer) : printFactor(child, printer)))
        .join('');
  }
}

/** In a function or a divisor, the sign of zero can decide the result. */
const printArgument = (node: MathNode, printer: Printer): string =>
  (node.kind === 'numeric' && Object.is(node.value, -0) && !printer.written(node) ? '-' : '') + print(node, printer);

const term = (node: MathNode, printer: Printer): string => (node.kind === 'numeric' ? print : nested)(node, printer);

function printTerm(node: MathNode, printer: Printer): string {
  if (node.kind === 'negate') return ` - ${nested(node.child, printer)}`;
  if (node.kind === 'numeric' && (node.value < 0 || Object.is(node.value, -0)))
    return ` - ${print({ ...node, value: -node.value }, printer)}`;
  return ` + ${term(node, printer)}`;
}

function printFactor(node: MathNode, printer: Printer): string {
  const [operator, factor] = node.kind === 'invert' ? ['/', node.child] : ['*', node];
  return printer.gap + operator + printer.gap + nested(factor, printer);
}

function nested(node: MathNode, printer: Printer): string {
  const isAtom =
    node.kind === 'call' ||
    node.kind === 'operand' ||
    (node.kind === 'numeric' && (Number.isFinite(node.value) || !node.unit));
  return isAtom ? printArgument(node, printer) : `(${print(node, printer)})`;
}

function printNumeric({ value, unit }: Numeric, printer: Printer): string {
  if (Number.isFinite(value)) return printer.number(value) + unit;
  const constant = Number.isNaN(value) ? 'NaN' : value > 0 ? 'infinity' : '-infinity';
  return unit ? `${constant}${printer.gap}*${printer.gap}1${unit}` : constant;
}
