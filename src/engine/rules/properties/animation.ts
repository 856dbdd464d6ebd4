/** `animation`, `transition` and `animation-range`. */
import { has, same } from '../../canonical/lists.js';
import { isOnly, isZero, keyword, numeric, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { rewrite } from './family.js';
import type { Family, Shorthand } from './family.js';
import { layers } from './layers.js';
import { checkNoneIsAlone } from './longhands.js';
import { ownSlot, partOf, parts } from './parts.js';
import type { Part } from './parts.js';

/** The first time is read as the duration, unless it is negative. Two engines print the delay alone, which means something else. */
function selectTimes(duration: Part, delay: Part): void {
  const [time] = delay.values;
  if (isZero(time)) delay.isShown = false;
  else if (!(time?.kind === 'numeric' && time.value < 0)) duration.isShown = true;
}

const animationLayer = parts({
  slotOf: ownSlot,
  whenEmpty: 'animation-name',
  select: (all) => selectTimes(partOf(all, 'animation-duration'), partOf(all, 'animation-delay')),
});

export const animation = layers({
  ...animationLayer,
  // Only a draft has a timeline here. Engines reset it.
  expand: (layer, shorthand) =>
    layer.find('animation-timeline') ? undefined : animationLayer.expand(layer, shorthand),
  // Firefox reads `auto` as a name, and Chromium takes an empty name only beside some other parts.
  staysAsWritten: (layer) =>
    isOnly(layer.slot('animation-duration'), 'auto') || layer.slot('animation-name')?.[0]?.from?.text === '',
});

const transitionLayer = parts({
  select(all) {
    const duration = partOf(all, 'transition-duration');
    if (isZero(duration.values[0])) duration.isShown = false;
    selectTimes(duration, partOf(all, 'transition-delay'));
  },
});

const transitionLayers = layers({
  ...transitionLayer,
  // An engine that lacks `allow-discrete` rejects it after `all`, but would read it alone as the name of a property.
  rewrite(layer, shorthand) {
    const values = rewrite(transitionLayer, layer, shorthand);
    return has(values, 'allow-discrete') && has(layer.values, 'all') ? [keyword('all'), ...values] : values;
  },
});

export const transition: Family = {
  ...transitionLayers,
  rewrite: (production, shorthand) => checkNoneIsAlone(rewrite(transitionLayers, production, shorthand)),
};

/** With no end, a range ends where its named start does. */
function impliedEnd(start: Value[], { longhands, initialValue }: Shorthand): Value[] {
  const name = wordOf(start[0]);
  return name && name !== 'normal' && name !== 'auto' ? [keyword(name)] : initialValue(longhands[1] ?? '');
}

export const range = layers({
  expand: ({ groups: [start = [], end] }, shorthand) => [start, end ?? impliedEnd(start, shorthand)],
  contract([start = [], end = []], shorthand) {
    if (same(end, impliedEnd(start, shorthand))) return start;
    // A bare offset after a bare name would be read as that name's offset.
    const isAmbiguous =
      start.length === 1 &&
      !same(impliedEnd(start, shorthand), impliedEnd([], shorthand)) &&
      end[0]?.kind !== 'keyword';
    return [...start, ...(isAmbiguous ? [numeric(0, '%')] : []), ...end];
  },
});
