/** https://drafts.csswg.org/css-easing-2/#serialization */
import { has, split } from '../../canonical/lists.js';
import { rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { call, comma, isQuantity, keyword, numeric } from '../../model/value.js';
import type { Value } from '../../model/value.js';

function steps(values: Value[]): Value[] {
  const [count] = values;
  if (has(values, 'jump-none') && isQuantity(count, 1))
    throw new BrokenRule('must be at least 2 with jump-none', count?.from);
  return has(values, 'end') || has(values, 'jump-end') ? values.slice(0, 1) : values;
}

function stepKeyword(values: Value[]): Value[] {
  if (has(values, 'step-start')) return [call('steps', [numeric(1), comma, keyword('start')])];
  return has(values, 'step-end') ? [call('steps', [numeric(1)])] : values;
}

export const easingRules: Rules = {
  'steps()': rewriting(steps),
  '<step-easing-function>': rewriting(stepKeyword),
  'linear()': (production) => {
    if (split(production.values).length < 2) throw new BrokenRule('needs at least two points', production.from);
    return production.wrap(production.values);
  },
};
