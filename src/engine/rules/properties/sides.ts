/** Shorthands that give one kind of value to several sides, corners or axes. */
import { allSides, collapseSides, fewestSides, has, join, same, split } from '../../canonical/lists.js';
import { keyword, slash } from '../../model/value.js';
import type { Family } from './family.js';

/** `margin`, `gap`: what is left out is the same as its opposite. */
export const sides: Family = {
  expand: ({ groups }, { longhands }) => allSides(groups).slice(0, longhands.length),
  contract: fewestSides,
  rewrite: ({ groups }) => fewestSides(groups),
};

/** `marker`, `border-block`: every longhand gets the whole value. */
export const sameForAll: Family = {
  expand: ({ values }, { longhands }) => longhands.map(() => values),
  contract: ([first = []]) => first,
};

/** The horizontal radii, and after a slash the vertical ones. */
export const radii: Family = {
  expand({ values }) {
    const [horizontal = [], vertical = horizontal] = split(values, slash).map((axis) => allSides(axis));
    return horizontal.map((radius, corner) => collapseSides([radius, vertical[corner] ?? radius]));
  },
  contract(corners) {
    const horizontal = fewestSides(corners.map((corner) => corner.slice(0, 1)));
    const vertical = fewestSides(corners.map((corner) => corner.slice(-1)));
    return same(horizontal, vertical) ? horizontal : join([horizontal, vertical], slash);
  },
};

/** `justify-content` has no baseline, and takes `start` in its place. */
export const placeContent: Family = {
  expand: ({ groups: [align = [], justify] }) => [
    align,
    justify ?? (has(align, 'baseline') ? [keyword('start')] : align),
  ],
  contract: fewestSides,
};
