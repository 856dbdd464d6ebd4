/** The amounts that a feature's test lets through. */
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { conversions, inCanonicalUnit, tidy } from '../model/units.js';
import type { Bound, Condition, Feature } from './reader.js';

/** A bound as it would read with the feature's name on its left. */
export interface Comparison {
  sign: string;
  bound: Bound;
}

const mirrored = (sign: string): string => sign.replace(/[<>]/, (side) => (side === '<' ? '>' : '<'));

export function comparisonsOf({ prefix, left, right }: Feature): Comparison[] {
  const plain = prefix === 'min-' ? '>=' : prefix === 'max-' ? '<=' : '=';
  return [
    ...(left ? [{ sign: mirrored(left.sign), bound: left }] : []),
    ...(right ? [{ sign: right.sign === ':' ? plain : right.sign, bound: right }] : []),
  ];
}

/** The amount of a bound that is one number or a ratio, in the unit that all of its kind convert to. */
export function amountOf({ verdict: { values } }: Bound): { amount: number; unit: string } | undefined {
  const [first, , second] = values.map((value) => (value.kind === 'math' ? value.root : value));
  if (first?.kind !== 'numeric' || (second && second.kind !== 'numeric')) return undefined;
  const amount = tidy(inCanonicalUnit(first) / (second?.value ?? 1));
  return Number.isFinite(amount) ? { amount, unit: conversions.get(first.unit)?.canonical ?? first.unit } : undefined;
}

/** Finds a minimum and a maximum that must both hold, and that no amount meets. */
export function findImpossibleBounds(condition: Condition | undefined): Fault | undefined {
  if (condition?.kind === 'group') return findImpossibleBounds(condition.inner);
  if (condition?.kind !== 'and' && condition?.kind !== 'or') return undefined;
  const minimums = new Map<string, number>();
  const maximums = new Map<string, number>();
  for (const feature of condition.kind === 'and' ? condition.operands : []) {
    // A range with both its ends is one test, which engines evaluate whatever those are.
    if (feature.kind !== 'feature' || (feature.left && feature.right)) continue;
    for (const { sign, bound } of comparisonsOf(feature)) {
      const { amount, unit } = amountOf(bound) ?? {};
      if (amount === undefined || sign === '=') continue;
      const key = `${feature.name} ${unit ?? ''}`;
      const [own, opposite, direction] = sign.startsWith('>') ? [minimums, maximums, 1] : [maximums, minimums, -1];
      const other = opposite.get(key);
      if (other !== undefined && (amount - other) * direction > 0)
        return faultAt(
          feature,
          'impossible-condition',
          `leaves no ${feature.name} that the other bound allows, so this never matches`,
        );
      if ((amount - (own.get(key) ?? -direction * Infinity)) * direction > 0) own.set(key, amount);
    }
  }
  return condition.operands.map(findImpossibleBounds).find(Boolean);
}
