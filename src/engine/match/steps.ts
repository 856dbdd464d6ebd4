/** The ways in which a term can match at one place: a linked list, longest first, with the best match for each end. */
import type { Match } from '../model/value.js';

export interface Step {
  /** The index after the last component value that was matched. */
  end: number;
  match: Match | undefined;
  next: Step | undefined;
}

/** Whoever is given a list owns it, and may change its steps in place. */
export type Steps = Step | undefined;

export const step = (end: number, match: Match | undefined): Step => ({ end, match, next: undefined });

/** One list from two. Where both have an end, the better one's match stays. */
export function merge(better: Steps, worse: Steps): Steps {
  let head: Steps;
  let tail: Steps;
  while (better && worse) {
    const longer: Step = better.end >= worse.end ? better : worse;
    if (worse.end === longer.end) worse = worse.next;
    if (better === longer) better = better.next;
    if (tail) tail.next = longer;
    else head = longer;
    tail = longer;
  }
  if (!tail) return better ?? worse;
  tail.next = better ?? worse;
  return head;
}

export function reverse(steps: Steps): Steps {
  let reversed: Steps;
  while (steps) {
    const { next }: Step = steps;
    steps.next = reversed;
    reversed = steps;
    steps = next;
  }
  return reversed;
}

/** Drops the step that matched nothing, which can only be the last. */
export function advancing(steps: Steps, start: number): Steps {
  if (steps?.end === start) return undefined;
  for (let each = steps; each; each = each.next) if (each.next?.end === start) each.next = undefined;
  return steps;
}
