/** https://drafts.csswg.org/css-shapes-1/#basic-shape-serialization */
import { collapseSides, join, split, withCommas, without } from '../../canonical/lists.js';
import { forEach, omitting, omittingUnlessAlone, rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { comma, isQuantity, isZero, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { canonicalPathData } from './path-data.js';

/** The values before a keyword, and those from it on. */
function cutAt(values: Value[], word: string): [Value[], Value[]] {
  const index = values.findIndex((value) => wordOf(value) === word);
  return index < 0 ? [values, []] : [values.slice(0, index), values.slice(index)];
}

const rectangle =
  (rewriteEdges: (edges: Value[]) => Value[]) =>
  (values: Value[]): Value[] => {
    const [edges, rounding] = cutAt(values, 'round');
    const isSharp = rounding.length === 2 && isQuantity(rounding[1], 0, 'px');
    return [...rewriteEdges(edges), ...(isSharp ? [] : rounding)];
  };

const withoutDefaultRadii =
  (count: number) =>
  (values: Value[]): Value[] => {
    const [radii, position] = cutAt(values, 'at');
    return radii.length === count && without(radii, 'closest-side').length === 0 ? position : values;
  };

function path(values: Value[]): Value[] {
  const canonical = values.map((value) =>
    value.kind === 'string' ? { ...value, text: canonicalPathData(value) } : value,
  );
  return join(split(without(canonical, 'nonzero')), comma);
}

/** Only the `d` property takes an empty path. */
function shapePath(values: Value[]): Value[] {
  const data = values[0]?.kind === 'function' ? values[0].values.at(-1) : undefined;
  if (data?.kind === 'string' && data.text.trim() === '') throw new BrokenRule('is an empty path', data.from);
  return values;
}

function shape(values: Value[]): Value[] {
  const isIdleRotation = (index: number): boolean => wordOf(values[index]) === 'rotate' && isZero(values[index + 1]);
  return without(
    values.filter((_, index) => !isIdleRotation(index) && !isIdleRotation(index - 1)),
    'nonzero',
    'ccw',
    'small',
  );
}

/** The legacy `rect()` is always written with commas. */
const clipRect = (value: Value): Value =>
  value.kind === 'function' ? { ...value, values: withCommas(value.values) } : value;

export const shapeRules: Rules = {
  'inset()': rewriting(rectangle(collapseSides)),
  ...forEach(['rect()', 'xywh()'], rewriting(rectangle((edges) => edges))),
  '<rect() for clip>': rewriting((values) => values.map(clipRect)),
  'circle()': rewriting(withoutDefaultRadii(1)),
  'ellipse()': rewriting(withoutDefaultRadii(2)),
  'polygon()': omitting('nonzero'),
  'shape()': rewriting(shape),
  '<path()>': rewriting(shapePath),
  'path()': rewriting(path),
  ...forEach(['clip-path', 'offset-path'], omittingUnlessAlone('border-box')),
  'shape-outside': omittingUnlessAlone('margin-box'),
};
