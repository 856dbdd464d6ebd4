/**
 * Engines compute in 32 or 64 bits, each in its own order. Next to the step of `round()`, `mod()`, `rem()` or `sign()`,
 * their last bit decides the result, so folding there could put it a whole step from where they land.
 */
import { conversions } from '../../../model/units.js';
import { childrenOf } from '../../../model/value.js';
import type { MathCall, MathNode } from '../../../model/value.js';
import { simplify } from './simplify.js';

/** A part of a calculation, as we would fold it. */
interface Estimate {
  /** NaN where it has to wait for the element. */
  value: number;
  /** How far from that an engine may be. With 0, every engine computes the same. */
  error: number;
}

/** The relative error of a few operations in 32 bits. */
const NOISE = 5e-7;

const steppedFunctions = new Set(['round', 'mod', 'rem', 'sign', 'progress']);
/** These add no error of their own. */
const exactFunctions = new Set([...steppedFunctions, 'min', 'max', 'clamp', 'abs']);

/** Whether simplifying could change on which side of a step this falls. */
export function mayCrossStep(node: MathNode): boolean {
  return (
    (node.kind === 'call' && steppedFunctions.has(node.name) && isUnsure(node)) || childrenOf(node).some(mayCrossStep)
  );
}

function isUnsure(call: MathCall): boolean {
  const parts = call.children.map(estimate);
  const isAtStep = parts.every(({ value }) => !Number.isNaN(value)) && isNearStep(call, parts);
  if (isAtStep || call.name === 'progress' || simplify(call, {}).kind === 'numeric') return isAtStep;
  // Only the element can tell how near a step is, so no argument may move at all.
  return call.children.some((child) => estimate(child).error !== 0 && isFolded(child));
}

const isFolded = (node: MathNode): boolean =>
  node.kind === 'numeric' ? !node.from || (conversions.get(node.unit)?.size ?? 1) !== 1 : node.kind !== 'operand';

const one: Estimate = { value: 1, error: 0 };

function isNearStep({ name, mode }: MathCall, [a = one, b = one, c = one]: Estimate[]): boolean {
  if (name === 'sign') return Math.abs(a.value) < a.error;
  if (name === 'progress') return Math.abs(c.value - b.value) <= b.error + c.error;
  const steps = a.value / b.value;
  // WebKit gives a whole step here, where the others give zero.
  if (name === 'mod' && steps < 0 && Number.isInteger(steps)) return true;
  const place = name === 'round' && (mode ?? 'nearest') === 'nearest' ? steps + 0.5 : steps;
  return Math.abs(place - Math.round(place)) < (a.error + Math.abs(steps) * b.error) / Math.abs(b.value);
}

const isExact = (number: number): boolean => Object.is(Math.fround(number), number);

/** Each of several nested functions asks about all that is inside it. */
const estimates = new WeakMap<MathNode, Estimate>();

function estimate(node: MathNode): Estimate {
  const known = estimates.get(node) ?? measure(node);
  estimates.set(node, known);
  return known;
}

function measure(node: MathNode): Estimate {
  const parts = childrenOf(node).map(estimate);
  const folded = simplify(node, { comparesPercentages: true });
  const value = folded.kind === 'numeric' ? folded.value : NaN;
  const isEachExact = [folded, ...childrenOf(folded)].every((part) => part.kind !== 'numeric' || isExact(part.value));
  if (Math.abs(value) === Infinity) return { value, error: 0 };
  if (isEachExact && parts.every(({ error }) => error === 0) && isExactOperation(node, value, parts))
    return { value, error: 0 };
  return { value, error: NOISE * Math.abs(value) + inheritedError(node, value, parts) };
}

function isExactOperation(node: MathNode, value: number, parts: Estimate[]): boolean {
  if (node.kind === 'numeric') return isExact(node.value) && isExact(conversions.get(node.unit)?.size ?? 1);
  if (node.kind !== 'call' || exactFunctions.has(node.name)) return true;
  // The specification says which zero comes of a zero or an infinity.
  return value === 0 && parts.some((part) => part.value === 0 || !Number.isFinite(part.value));
}

function inheritedError({ kind }: MathNode, value: number, parts: Estimate[]): number {
  const total = (errorOf: (part: Estimate) => number): number => parts.reduce((sum, part) => sum + errorOf(part), 0);
  if (kind === 'product' || kind === 'invert')
    return total((part) => part.error && Math.abs((part.error / (part.value || 1)) * (value || 1)));
  return total((part) => part.error + (Math.abs(part.value) === Infinity ? 0 : NOISE * Math.abs(part.value)));
}
