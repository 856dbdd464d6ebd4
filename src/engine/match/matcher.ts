/**
 * A matcher gives all the ways in which its term can match at a place.
 * Nothing is retried and nothing recurses along a list, so work and stack depth stay bounded.
 */
import type { Outline } from '../../../grammar/terms/terms.js';
import { concat } from '../model/match.js';
import type { Match } from '../model/value.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Run } from './run.js';
import { step } from './steps.js';
import type { Steps } from './steps.js';

export type MatchOne = (component: ComponentValue, run: Run) => Match | undefined;
export type MatchMany = (components: ComponentValue[], at: number, run: Run) => Steps;

export interface Matcher {
  first: number;
  optional: boolean;
  /** Matches the whole term against one component value. Most values are no more than that. */
  one: MatchOne;
  /** Absent from a term that always matches exactly one component value. */
  many: MatchMany | undefined;
}

export function matcher({ first, optional }: Outline, one: MatchOne, many?: MatchMany): Matcher {
  return { first, optional: optional === true, one, many };
}

export function matchOne({ first, one }: Matcher, component: ComponentValue, run: Run): Match | undefined {
  return first & component.bits ? one(component, run) : undefined;
}

export function stepsOf(
  { first, optional, one, many }: Matcher,
  components: ComponentValue[],
  at: number,
  run: Run,
): Steps {
  const component = at < components.length ? components[at] : undefined;
  if (!optional && !(component && first & component.bits)) return undefined;
  run.spend();
  if (many) return many(components, at, run);
  const match = component && one(component, run);
  if (!match) return undefined;
  run.reach(component.end);
  return step(at + 1, match);
}

/** Puts what was matched before in front of each step's match. */
export function after(before: Match | undefined, steps: Steps): Steps {
  if (before) for (let each = steps; each; each = each.next) each.match = concat(before, each.match);
  return steps;
}

/** The best match that takes every component value, as the body of a production; or `false` if there is none. */
export function matchWhole(whole: Matcher, components: ComponentValue[], run: Run): Match | undefined | false {
  const only = components.length === 1 ? components[0] : undefined;
  const match = only ? matchOne(whole, only, run) : undefined;
  if (match) return match;
  // Even a single value that failed takes the long way, which finds how far it got.
  const longest = stepsOf(whole, components, 0, run);
  return longest?.end === components.length ? longest.match : false;
}
