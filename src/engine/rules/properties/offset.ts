/** https://drafts.csswg.org/motion-1/#offset-shorthand */
import { has, join } from '../../canonical/lists.js';
import { isZero, slash } from '../../model/value.js';
import { slotsOrInitial, withoutInitial } from './family.js';
import type { Family } from './family.js';

export const offset: Family = {
  expand: slotsOrInitial,
  contract(values, shorthand) {
    const [path = [], distance = [], rotate = [], anchor = [], position = []] = withoutInitial(values, shorthand);
    const motion = [...distance, ...(has(rotate, 'auto') && isZero(rotate[1]) ? [] : rotate)];
    const start = [...position, ...(motion.length > 0 ? (values[0] ?? []) : path), ...motion];
    // Engines print the position, `normal`, which is years younger than the path `none`. So it needs to have been written.
    const whenEmpty = (values[4]?.[0]?.from ? values[4] : values[0]) ?? [];
    return join([start.length > 0 ? start : whenEmpty, anchor], slash);
  },
};
