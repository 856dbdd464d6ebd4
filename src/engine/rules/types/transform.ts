/** https://drafts.csswg.org/css-transforms-2/#individual-transform-serialization */
import { collapseSides, sameValue, without } from '../../canonical/lists.js';
import { forEach, rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { implied, isQuantity, isZero, keyword } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { numbersOnly, percentageAsNumber } from './number.js';

const isZeroLength = (value: Value | undefined): boolean =>
  value?.kind === 'numeric' && value.value === 0 && value.unit !== '%';

function translate(values: Value[]): Value[] {
  let count = values.length;
  while (count > 1 && isZeroLength(values[count - 1])) count--;
  return values.slice(0, count);
}

function scale(values: Value[]): Value[] {
  const factors = values.map(percentageAsNumber);
  return factors.length === 3 && !isQuantity(factors[2], 1) ? factors : collapseSides(factors.slice(0, 2));
}

/** A vector along an axis becomes that axis, and the z axis goes without saying. */
function rotate(values: Value[]): Value[] {
  const vector = values.slice(0, -1);
  const axis = vector.findIndex((value) => !isZero(value));
  const length = vector[axis];
  const angle = values.at(-1);
  if (vector.length < 3 || length?.kind !== 'numeric' || vector.filter(isZero).length < 2 || !angle)
    return without(values, 'z');
  if (length.value < 0) return values;
  return without([keyword('xyz'.charAt(axis)), angle], 'z');
}

/** Marks the second of two arguments where it is what a browser would fill in. */
const impliesSecond =
  (isDefault: (second: Value | undefined, first: Value | undefined) => boolean) =>
  (values: Value[]): Value[] =>
    values.length === 3 && isDefault(values[2], values[0])
      ? [...values.slice(0, 1), ...implied(values.slice(1))]
      : values;

export const transformRules: Rules = {
  translate: rewriting(translate),
  scale: rewriting(scale),
  rotate: rewriting(rotate),
  'translate()': rewriting(impliesSecond(isZeroLength)),
  'skew()': rewriting(impliesSecond(isZero)),
  'scale()': rewriting((values) => impliesSecond(sameValue)(values.map(percentageAsNumber))),
  ...forEach(['scaleX()', 'scaleY()', 'scaleZ()', 'scale3d()'], numbersOnly),
};
