/** https://drafts.csswg.org/css-values-4/#position-serialization */
import { collapseSides, has, inWrittenOrder, without } from '../../canonical/lists.js';
import { rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { implied, isQuantity, isZero, keyword, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';

const center = implied([keyword('center')]);

const isVertical = (value: Value | undefined): boolean => ['top', 'bottom', 'y-start', 'y-end'].includes(wordOf(value));
export const isLogical = (value: Value | undefined): boolean => /^(block-|inline-)?(start|end)$/.test(wordOf(value));

export const isCentered = (position: Value[]): boolean =>
  position.length === 2 && position.every((value) => wordOf(value) === 'center' || isQuantity(value, 50, '%'));

/** Horizontal, then vertical, with `center` for the one that is missing. */
function bothAxes(values: Value[]): Value[] {
  const [x, y] = values;
  if (!x || values.length > 2) return values;
  // WebKit takes `center block-end`, and not the reverse.
  if (values.some(isLogical)) return has(values, 'center') ? inWrittenOrder(values) : values;
  if (isVertical(y ?? x) && (!y || wordOf(x) === 'center')) return [...center, y ?? x];
  return !y || wordOf(y) === 'center' ? [x, ...center] : values;
}

/** A keyword that names no axis is repeated when it stands alone; any other is paired with `span-all`. */
function positionArea(values: Value[]): Value[] {
  const rest = without(values, 'span-all');
  const namesAxis = rest.length === 1 && !/^(center|(span-)?(self-)?(start|end))$/.test(wordOf(rest[0]));
  return namesAxis ? rest : collapseSides(values);
}

export const positionRules: Rules = {
  '<position>': rewriting(bothAxes),
  '<position-area>': rewriting(positionArea),
  'transform-origin': rewriting((values) =>
    values.length === 3 && isZero(values[2]) ? [...values.slice(0, 2), ...implied(values.slice(2))] : bothAxes(values),
  ),
};
