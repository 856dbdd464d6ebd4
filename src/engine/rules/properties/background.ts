/** `background`, `mask`, and the shorthands of their parts. */

import { has, join, orKeyword, same, split } from '../../canonical/lists.js';
import { comma, isOnly, keyword, slash } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { isLogical } from '../types/position.js';
import { slotsOrInitial, withoutInitial } from './family.js';
import type { Family } from './family.js';
import { layers } from './layers.js';
import { partOf, parts } from './parts.js';

/** One box sets both the origin and the clip. */
function imageLayer(prefix: string): Family {
  const [originName, clipName] = [`${prefix}-origin`, `${prefix}-clip`];
  return parts({
    slotOf: (longhand) => ({ longhand, production: longhand, afterSlash: longhand === `${prefix}-size` || undefined }),
    infer(all) {
      const [origin, clip] = [partOf(all, originName), partOf(all, clipName)];
      if (origin.isShown && !clip.isShown) clip.values = origin.values;
    },
    select(all) {
      const [origin, clip] = [partOf(all, originName), partOf(all, clipName)];
      if (!origin.isShown && (!clip.isShown || isOnly(clip.values, 'no-clip'))) return;
      origin.isShown = true;
      clip.isShown = !same(origin.values, clip.values);
    },
  });
}

export const mask = layers(imageLayer('mask'));

const backgroundLayers = layers({
  ...imageLayer('background'),
  // Engines differ on the origin that `border-area` implies. And `text` is a colour only while two boxes precede it.
  staysAsWritten: (layer) =>
    (has(layer.slot('background-clip') ?? [], 'border-area') && !layer.find('background-origin')) ||
    has(layer.slot('background-color') ?? [], 'text'),
});

/** The colour, which is the last longhand, belongs to the last layer alone. */
export const background: Family = {
  ...backgroundLayers,
  expand(production, shorthand) {
    const longhands = backgroundLayers.expand(production, shorthand);
    return longhands?.with(-1, longhands.at(-1)?.slice(-1) ?? []);
  },
  contract(longhands, shorthand) {
    const colors = split(longhands[0] ?? [])
      .map(() => shorthand.initialValue('background-color'))
      .with(-1, longhands.at(-1) ?? []);
    return backgroundLayers.contract(longhands.with(-1, join(colors, comma)), shorthand);
  },
};

export const backgroundPosition = layers({
  expand({ values }) {
    if (values.some(isLogical)) return undefined;
    const hasOffset = values.length > 2 && values[1]?.kind !== 'keyword';
    return [values.slice(0, hasOffset ? 2 : 1), values.slice(hasOffset ? 2 : 1)];
  },
  contract([x = [], y = []]) {
    const withEdge = (axis: Value[], edge: string): Value[] =>
      axis[0]?.kind === 'keyword' ? axis : [keyword(edge), ...axis];
    return x.length + y.length > 2 ? [...withEdge(x, 'left'), ...withEdge(y, 'top')] : [...x, ...y];
  },
});

/** `border-image` and `mask-border`: `source slice / width / outset repeat`. */
export const borderImage: Family = {
  expand: slotsOrInitial,
  contract(values, shorthand) {
    const [source = [], slice = [], width = [], outset = [], ...rest] = withoutInitial(values, shorthand);
    const sizes = outset.length > 0 ? [slash, ...width, slash, ...outset] : width.length > 0 ? [slash, ...width] : [];
    return orKeyword(join([source, sizes.length > 0 ? (values[1] ?? []) : slice, sizes, ...rest]), 'none');
  },
};
