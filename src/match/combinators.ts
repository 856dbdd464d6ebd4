/** https://drafts.csswg.org/css-values-4/#component-combinators */
import { ANY_IDENT } from '../../grammar/first-tokens.js';
import type { Outline } from '../../grammar/terms.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { concat } from './match.js';
import type { Match } from './match.js';
import { hasEnd, noSteps, single, spanning, stepsOf } from './matcher.js';
import type { Matcher, Step } from './matcher.js';
import type { Operand, Run } from './run.js';

/** Keywords go before the author's own names. https://drafts.csswg.org/css-values-4/#custom-idents */
const byKeywordsFirst = (a: Matcher, b: Matcher): number => (a.first & ANY_IDENT) - (b.first & ANY_IDENT);

export function sequence(outline: Outline, parts: Matcher[]): Matcher {
  return spanning(outline, (components, at, run) => {
    let steps: Step[] = [{ end: at, match: undefined }];
    for (const part of parts) {
      const next: Step[] = [];
      for (const step of steps) {
        for (const { end, match } of stepsOf(part, components, step.end, run)) {
          if (!hasEnd(next, end)) next.push({ end, match: concat(step.match, match) });
        }
      }
      if (next.length === 0) return noSteps;
      steps = next;
    }
    return steps;
  });
}

export function oneOf(outline: Outline, alternatives: Matcher[]): Matcher {
  const ordered = alternatives.toSorted(byKeywordsFirst);
  if (outline.single) {
    return single(outline, (component, run) => {
      for (const { first, one } of ordered) {
        const match = first & component.bits ? one?.(component, run) : undefined;
        if (match) return match;
      }
      return undefined;
    });
  }
  return spanning(outline, (components, at, run) => {
    let steps = noSteps;
    for (const alternative of ordered) {
      const found = stepsOf(alternative, components, at, run);
      if (found.length > 0) steps = steps.length === 0 ? found : longestFirst(steps, found);
    }
    return steps;
  });
}

function longestFirst(better: readonly Step[], worse: readonly Step[]): Step[] {
  const steps = [...better, ...worse].sort((a, b) => b.end - a.end);
  return steps.filter(({ end }, index) => index === 0 || end !== steps[index - 1]?.end);
}

/** `||`, or `&&` if all are needed. The parts come out in grammar order, however they were written. */
export function anyOrder(outline: Outline, parts: Matcher[], needsAll: boolean): Matcher {
  const ordered = parts
    .map((matcher, index) => ({ matcher, index, bit: 1 << index }))
    .sort((a, b) => byKeywordsFirst(a.matcher, b.matcher));
  const required = needsAll ? ordered.reduce((mask, { matcher, bit }) => (matcher.optional ? mask : mask | bit), 0) : 0;

  function explore(
    components: ComponentValue[],
    at: number,
    run: Run,
    used: number,
    found: (Match | undefined)[],
    steps: Step[],
  ): Step[] {
    for (const { matcher, index, bit } of ordered) {
      if (used & bit) continue;
      for (const { end, match } of stepsOf(matcher, components, at, run)) {
        if (end === at) continue;
        found[index] = match;
        explore(components, end, run, used | bit, found, steps);
        found[index] = undefined;
      }
    }
    const isComplete = (used & required) === required && (used !== 0 || outline.optional);
    if (isComplete && !hasEnd(steps, at)) steps.push({ end: at, match: found.reduce(concat, undefined) });
    return steps;
  }

  return spanning(outline, (components, at, run) =>
    explore(
      components,
      at,
      run,
      0,
      parts.map(() => undefined),
      [],
    ),
  );
}

/** Lets the math functions that `matcher` meets hold these operands. */
export function withOperands(outline: Outline, { one, many }: Matcher, operands: Operand[]): Matcher {
  function scoped<Result>(run: Run, match: () => Result): Result {
    const outer = run.operands;
    run.operands = operands;
    const result = match();
    run.operands = outer;
    return result;
  }
  return one
    ? single(outline, (component, run) =>
        component.kind === 'function' ? scoped(run, () => one(component, run)) : one(component, run),
      )
    : spanning(outline, (components, at, run) => scoped(run, () => many(components, at, run)));
}
