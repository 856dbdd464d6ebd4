/** `animation`, `transition` and `animation-range`. */
import { same } from '../values/lists.js';
import { isOnly, isZero, keyword, numeric, wordOf } from '../values/value.js';
import type { Value } from '../values/value.js';
import { initialValue } from './family.js';
import type { Family } from './family.js';
import { checkNoneIsAlone } from './longhands.js';
import { layers, parts } from './parts.js';
import type { Parts } from './parts.js';

/** The first time is read as the duration, unless it is negative. Two engines print the delay alone, which means something else. */
const durationBeforeDelay =
  (prefix: string) =>
  (shown: Set<string>, all: Parts): void => {
    const delay = all.get(`${prefix}-delay`)?.[0];
    if (isZero(delay)) shown.delete(`${prefix}-delay`);
    if (shown.has(`${prefix}-delay`) && !(delay?.kind === 'numeric' && delay.value < 0))
      shown.add(`${prefix}-duration`);
  };

const animationLayer = parts({
  slotOf: (longhand) => ({ longhand, production: longhand }),
  whenEmpty: 'animation-name',
  select: durationBeforeDelay('animation'),
});

export const animation: Family = {
  ...layers({
    ...animationLayer,
    // Only a draft has a timeline here. Engines reset it.
    expand: (layer, shorthand) =>
      layer.find('animation-timeline') ? undefined : animationLayer.expand(layer, shorthand),
  }),
  // Firefox reads `auto` as a name.
  staysAsWritten: ({ items }) => items.some((layer) => isOnly(layer.slot('animation-duration'), 'auto')),
};

const transitionLayers = layers(
  parts({
    select(shown, all) {
      if (isZero(all.get('transition-duration')?.[0])) shown.delete('transition-duration');
      durationBeforeDelay('transition')(shown, all);
    },
  }),
);

export const transition: Family = {
  ...transitionLayers,
  expand(production, shorthand) {
    const longhands = transitionLayers.expand(production, shorthand);
    checkNoneIsAlone(longhands?.[0] ?? []);
    return longhands;
  },
};

/** With no end, a range ends where its named start does. */
function impliedEnd(start: Value[], longhand = ''): Value[] {
  const name = wordOf(start[0]);
  return name && name !== 'normal' && name !== 'auto' ? [keyword(name)] : initialValue(longhand);
}

export const range = layers({
  expand: ({ groups: [start = [], end] }, { longhands }) => [start, end ?? impliedEnd(start, longhands[1])],
  contract([start = [], end = []], { longhands }) {
    if (same(end, impliedEnd(start, longhands[1]))) return start;
    // A bare offset after a bare name would be read as that name's offset.
    const isAmbiguous =
      start.length === 1 &&
      !same(impliedEnd(start, longhands[1]), initialValue(longhands[1] ?? '')) &&
      end[0]?.kind !== 'keyword';
    return [...start, ...(isAmbiguous ? [numeric(0, '%')] : []), ...end];
  },
});
