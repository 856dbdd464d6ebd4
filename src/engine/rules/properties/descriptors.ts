/** Descriptors with rules of their own. */
import { split } from '../../canonical/lists.js';
import { omittingUnlessAlone, rewriting, rewritingEach } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import type { Value } from '../../model/value.js';

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style-range */
function counterRange(bounds: Value[]): Value[] {
  const [lower, upper] = bounds;
  if (lower?.kind === 'numeric' && upper?.kind === 'numeric' && lower.value > upper.value) {
    throw new BrokenRule('is below the lower bound of its range', upper.from);
  }
  return bounds;
}

/** https://drafts.csswg.org/css-counter-styles-3/#counter-style-symbols */
function additiveSymbols(values: Value[]): Value[] {
  let previous = Infinity;
  for (const [weight] of split(values)) {
    if (weight?.kind !== 'numeric') continue;
    if (weight.value >= previous) throw new BrokenRule('must be less than the weight before it', weight.from);
    previous = weight.value;
  }
  return values;
}

export const descriptorRules: Rules = {
  '@counter-style range': rewritingEach(counterRange),
  '@counter-style additive-symbols': rewriting(additiveSymbols),

  '@page size': omittingUnlessAlone('portrait'),
};
