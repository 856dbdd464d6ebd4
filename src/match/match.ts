/** The result of a match: typed values under the names of the productions that matched them. */
import type { ComponentValue } from '../syntax/component-values.js';
import type { Value } from '../values/value.js';

export interface ProductionMatch {
  kind: 'production';
  /** A definition's key; or, with `from`, a function as `rgb()` or a block's opening bracket. */
  name: string;
  body: Match | undefined;
  from: ComponentValue | undefined;
}

/** Two matches in a row. Alternatives share their common start this way, which keeps long lists linear. */
interface Pair {
  kind: 'pair';
  left: Match;
  right: Match;
}

export type Part = Value | ProductionMatch;
export type Match = Part | Pair;

export function concat(left: Match | undefined, right: Match | undefined): Match | undefined {
  return left && right ? { kind: 'pair', left, right } : (left ?? right);
}

export function partsOf(match: Match | undefined): Part[] {
  if (match?.kind !== 'pair') return match ? [match] : [];
  const parts: Part[] = [];
  const pending: Match[] = [match];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === 'pair') pending.push(next.right, next.left);
    else parts.push(next);
  }
  return parts;
}
