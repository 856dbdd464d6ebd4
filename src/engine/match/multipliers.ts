/** https://drafts.csswg.org/css-values-4/#component-multipliers */
import type { Outline } from '../../../grammar/terms/terms.js';
import { concat } from '../model/match.js';
import { comma } from '../model/value.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { after, matcher, stepsOf } from './matcher.js';
import type { Matcher, MatchOne } from './matcher.js';
import type { Run } from './run.js';
import { advancing, merge, step } from './steps.js';
import type { Step, Steps } from './steps.js';

interface Multiplier extends Outline {
  min: number;
  max?: number;
  commas?: true;
}

const never: MatchOne = () => undefined;

export function repeat(multiplier: Multiplier, item: Matcher): Matcher {
  const { max = Infinity, commas = false } = multiplier;
  const min = item.optional ? 0 : multiplier.min;

  function nextItem({ end, match }: Step, components: ComponentValue[], run: Run): Steps {
    const following = end < components.length ? components[end] : undefined;
    if (!following || (commas && !isDelimiter(following, ','))) return undefined;
    if (commas) run.reach(following.end);
    const start = commas ? end + 1 : end;
    const steps = advancing(stepsOf(item, components, start, run), start);
    return steps && after(commas ? concat(match, comma) : match, steps);
  }

  return matcher(multiplier, min <= 1 ? item.one : never, (components, at, run) => {
    let all: Steps = min === 0 ? step(at, undefined) : undefined;
    let steps = advancing(stepsOf(item, components, at, run), at);
    for (let count = 1; steps; count++) {
      let next: Steps;
      for (let each: Steps = steps; each && count < max; each = each.next)
        next = merge(next, nextItem(each, components, run));
      if (count >= min) all = merge(all, steps);
      steps = next;
    }
    return all;
  });
}

export function nonEmpty(outline: Outline, group: Matcher): Matcher {
  return matcher(outline, group.one, (components, at, run) => advancing(stepsOf(group, components, at, run), at));
}

/** A comma must be left out at either end and after another. https://drafts.csswg.org/css-values-4/#comb-comma */
export function elidedComma(outline: Outline): Matcher {
  return matcher(outline, never, (components, at, run) => {
    if (at === 0 || at === components.length || isDelimiter(components[at - 1], ',')) return step(at, undefined);
    if (!isDelimiter(components[at], ',') || at + 1 === components.length) return undefined;
    run.reach(components[at]?.end ?? 0);
    return step(at + 1, comma);
  });
}
