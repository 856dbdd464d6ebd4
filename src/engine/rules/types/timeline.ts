/** Keyframes names, timelines and their ranges. https://drafts.csswg.org/scroll-animations-1/ */
import { without } from '../../canonical/lists.js';
import { readProduction } from '../../canonical/production.js';
import type { Production, Rule } from '../../canonical/production.js';
import { forEach, omitting, rewriting, rewritingEach } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { isOnly, isQuantity } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { printCanonical } from '../../print/canonical.js';

/** A string loses its quotes, unless `animation` would then read it as anything but a name. */
function keyframesName({ values, context }: Production): Value[] {
  const [name] = values;
  if (name?.kind !== 'string' || name.text === '') return values;
  const bare: Value[] = [{ kind: 'identifier', name: name.text, from: name.from }];
  const isName = readProduction('animation', printCanonical(bare), context)?.values[0]?.kind === 'identifier';
  return isName ? bare : values;
}

/** A named range starts at 0% and ends at 100% by default. */
const rangeEdge = (offset: number): Rule =>
  rewritingEach((edge) => (isQuantity(edge[1], offset, '%') ? edge.slice(0, 1) : edge));

function view(values: Value[]): Value[] {
  const inset = without(values, 'block', 'inline', 'x', 'y');
  return without(values, 'block', isOnly(inset, 'auto') ? 'auto' : 'block');
}

export const rangeShorthands = [
  'animation-range',
  'timeline-trigger-activation-range',
  'timeline-trigger-active-range',
];

export const timelineRules: Rules = {
  '<keyframes-name>': keyframesName,
  'scroll()': omitting('nearest', 'block'),
  'view()': rewriting(view),
  ...forEach(
    rangeShorthands.map((name) => `${name}-start`),
    rangeEdge(0),
  ),
  ...forEach(
    rangeShorthands.map((name) => `${name}-end`),
    rangeEdge(100),
  ),
};
