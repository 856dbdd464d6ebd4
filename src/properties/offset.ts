/** https://drafts.csswg.org/motion-1/#offset-shorthand */
import { has, join, same } from '../values/lists.js';
import { isZero, slash } from '../values/value.js';
import { initialValue } from './family.js';
import type { Family } from './family.js';

export const offset: Family = {
  expand: (production, { longhands }) => longhands.map((name) => production.slot(name) ?? initialValue(name)),
  contract(values, { longhands }) {
    const [path = [], distance = [], rotate = [], anchor = [], position = []] = values.map((value, index) =>
      same(value, initialValue(longhands[index] ?? '')) ? [] : value,
    );
    const motion = [...distance, ...(has(rotate, 'auto') && isZero(rotate[1]) ? [] : rotate)];
    const start = [...position, ...(motion.length > 0 ? (values[0] ?? []) : path), ...motion];
    return join([start.length > 0 ? start : initialValue('offset-position'), anchor], slash);
  },
};
