/**
 * A matcher gives every way in which its term can match at a place, best first, and only the best for each end.
 * Nothing is retried and nothing recurses along a list, so work and stack depth stay bounded.
 */
import type { Outline } from '../../grammar/terms.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Match } from './match.js';
import type { Run } from './run.js';

export interface Step {
  /** The index after the last component value that was matched. */
  end: number;
  match: Match | undefined;
}

export type MatchOne = (component: ComponentValue, run: Run) => Match | undefined;
export type MatchMany = (components: ComponentValue[], at: number, run: Run) => readonly Step[];

export interface Matcher {
  first: number;
  optional: boolean;
  /** A short cut for a term that always matches exactly one component value. */
  one: MatchOne | undefined;
  many: MatchMany;
}

export const noSteps: readonly Step[] = [];

export function single({ first }: Outline, one: MatchOne): Matcher {
  const many: MatchMany = (components, at, run) => {
    const component = components[at];
    const match = component && one(component, run);
    if (!match) return noSteps;
    run.reach(component.end);
    return [{ end: at + 1, match }];
  };
  return { first, optional: false, one, many };
}

export function spanning({ first, optional }: Outline, many: MatchMany): Matcher {
  return { first, optional: optional === true, one: undefined, many };
}

export function stepsOf(matcher: Matcher, components: ComponentValue[], at: number, run: Run): readonly Step[] {
  if (!matcher.optional && (at >= components.length || (matcher.first & (components[at]?.bits ?? 0)) === 0))
    return noSteps;
  run.spend();
  return matcher.many(components, at, run);
}

/** The best match that takes every component value. */
export function matchWhole(matcher: Matcher, components: ComponentValue[], run: Run): Step | undefined {
  for (const step of stepsOf(matcher, components, 0, run)) if (step.end === components.length) return step;
  return undefined;
}

/** Rivals come close together, and one that is missed only costs time. */
const RIVAL_WINDOW = 24;

/** Whether a better step already has this end. */
export function hasEnd(steps: readonly Step[], end: number): boolean {
  const oldest = Math.max(0, steps.length - RIVAL_WINDOW);
  for (let index = steps.length - 1; index >= oldest; index--) if (steps[index]?.end === end) return true;
  return false;
}
