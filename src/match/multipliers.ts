/** https://drafts.csswg.org/css-values-4/#component-multipliers */
import type { Outline } from '../../grammar/terms.js';
import { isDelimiter } from '../syntax/component-values.js';
import { comma } from '../values/value.js';
import { concat } from './match.js';
import { hasEnd, noSteps, spanning, stepsOf } from './matcher.js';
import type { Matcher, Step } from './matcher.js';

interface Multiplier extends Outline {
  min: number;
  max?: number;
  commas?: true;
}

export function repeat(multiplier: Multiplier, item: Matcher): Matcher {
  const { max = Infinity, commas } = multiplier;
  const min = item.optional ? 0 : multiplier.min;
  return spanning(multiplier, (components, at, run) => {
    const worstFirst: Step[] = [];
    let steps: Step[] = [{ end: at, match: undefined }];
    for (let count = 0; steps.length > 0; count++) {
      if (count >= min) for (let index = steps.length - 1; index >= 0; index--) worstFirst.push(steps[index] as Step);
      if (count === max) break;
      const next: Step[] = [];
      for (const step of steps) {
        const needsComma = commas === true && count > 0;
        if (step.end === components.length || (needsComma && !isDelimiter(components[step.end], ','))) continue;
        const start = needsComma ? step.end + 1 : step.end;
        if (needsComma) run.reach(components[step.end]?.end ?? 0);
        for (const { end, match } of stepsOf(item, components, start, run)) {
          if (end === start || hasEnd(next, end) || hasEnd(worstFirst, end)) continue;
          next.push({ end, match: concat(needsComma ? concat(step.match, comma) : step.match, match) });
        }
      }
      steps = next;
    }
    return worstFirst.reverse();
  });
}

export function nonEmpty(outline: Outline, group: Matcher): Matcher {
  return spanning(outline, (components, at, run) => stepsOf(group, components, at, run).filter(({ end }) => end > at));
}

/** A comma must be left out at either end and after another. https://drafts.csswg.org/css-values-4/#comb-comma */
export function elidedComma(outline: Outline): Matcher {
  return spanning(outline, (components, at, run) => {
    if (at === 0 || at === components.length || isDelimiter(components[at - 1], ','))
      return [{ end: at, match: undefined }];
    if (!isDelimiter(components[at], ',') || at + 1 === components.length) return noSteps;
    run.reach(components[at]?.end ?? 0);
    return [{ end: at + 1, match: comma }];
  });
}
