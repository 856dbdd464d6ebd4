/** https://drafts.csswg.org/css-values-4/#component-combinators */
import { ANY_IDENT } from '../../../grammar/terms/first-tokens.js';
import type { Outline } from '../../../grammar/terms/terms.js';
import { concat } from '../model/match.js';
import type { Match } from '../model/value.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { after, matcher, matchOne, stepsOf } from './matcher.js';
import type { Matcher, MatchOne } from './matcher.js';
import type { Operand, Run } from './run.js';
import { merge, reverse, step } from './steps.js';
import type { Steps } from './steps.js';

/** Keywords go before the author's own names. https://drafts.csswg.org/css-values-4/#custom-idents */
const byKeywordsFirst = (a: Matcher, b: Matcher): number => (a.first & ANY_IDENT) - (b.first & ANY_IDENT);

const firstOf =
  (alternatives: Matcher[]): MatchOne =>
  (component, run) => {
    for (const alternative of alternatives) {
      const match = matchOne(alternative, component, run);
      if (match) return match;
    }
    return undefined;
  };

/** Where every part is needed, one can stand alone only if all the others may be empty. */
const loneParts = <Part extends { optional?: boolean }>(parts: Part[]): Part[] =>
  parts.filter((part, index) => parts.every((other, at) => at === index || other.optional));

export function sequence(outline: Outline, parts: Matcher[]): Matcher {
  return matcher(outline, firstOf(loneParts(parts)), (components, at, run) => {
    let steps: Steps = step(at, undefined);
    for (const part of parts) {
      let next: Steps;
      // From the shortest up, so that each merge is at the head of the list.
      for (let each = reverse(steps); each; each = each.next)
        next = merge(after(each.match, stepsOf(part, components, each.end, run)), next);
      if (!next) return undefined;
      steps = next;
    }
    return steps;
  });
}

export function oneOf(outline: Outline, alternatives: Matcher[]): Matcher {
  const ordered = alternatives.toSorted(byKeywordsFirst);
  if (outline.single) return matcher(outline, firstOf(ordered));
  return matcher(outline, firstOf(ordered), (components, at, run) => {
    let steps: Steps;
    for (const alternative of ordered) {
      steps = merge(steps, stepsOf(alternative, components, at, run));
    }
    return steps;
  });
}

/** `||`, or `&&` if all are needed. The parts come out in grammar order, however they were written. */
export function anyOrder(outline: Outline, parts: Matcher[], needsAll: boolean): Matcher {
  const ordered = parts.map((part, index) => ({ part, index })).sort((a, b) => byKeywordsFirst(a.part, b.part));
  const required = parts.reduce((mask, { optional }, index) => (needsAll && !optional ? mask | (1 << index) : mask), 0);
  const mayBeEmpty = outline.optional === true;

  /** `used` has a bit for each part that is in `found`. */
  function explore(
    components: ComponentValue[],
    at: number,
    run: Run,
    used: number,
    found: (Match | undefined)[],
  ): Steps {
    let steps: Steps;
    const bits = at < components.length ? (components[at]?.bits ?? 0) : 0;
    for (const { part, index } of ordered) {
      if (used & (1 << index) || !(part.first & bits)) continue;
      for (let each = stepsOf(part, components, at, run); each && each.end > at; each = each.next) {
        found[index] = each.match;
        steps = merge(steps, explore(components, each.end, run, used | (1 << index), found));
      }
    }
    if ((used & required) !== required || (used === 0 && !mayBeEmpty)) return steps;
    let match: Match | undefined;
    for (let index = 0; used >> index; index++) if (used & (1 << index)) match = concat(match, found[index]);
    return merge(steps, step(at, match));
  }

  const lone = firstOf((needsAll ? loneParts(parts) : parts).toSorted(byKeywordsFirst));
  return matcher(outline, lone, (components, at, run) =>
    explore(components, at, run, 0, new Array<Match | undefined>(parts.length)),
  );
}

/** Lets the math functions that `inner` meets hold these operands. */
export function withOperands(outline: Outline, { one, many }: Matcher, operands: Operand[]): Matcher {
  function scoped<Result>(run: Run, match: () => Result): Result {
    const outer = run.operands;
    run.operands = operands;
    const result = match();
    run.operands = outer;
    return result;
  }
  return matcher(
    outline,
    (component, run) => (component.kind === 'function' ? scoped(run, () => one(component, run)) : one(component, run)),
    many && ((components, at, run) => scoped(run, () => many(components, at, run))),
  );
}
