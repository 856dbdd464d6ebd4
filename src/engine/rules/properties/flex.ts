/** https://drafts.csswg.org/css-flexbox-1/#flex-property */
import { BrokenRule } from '../../model/problem.js';
import { implied, isOnly, isQuantity, isZero, keyword, numeric, withUnits } from '../../model/value.js';
import type { Family } from './family.js';

/** All three parts are written. A missing basis is `0%` in every engine, though the specification says `0`. */
export const flex: Family = {
  expand(production) {
    if (isOnly(production.leaves, 'none')) return [[numeric(0)], [numeric(0)], [keyword('auto')]];
    const [grow, shrink, basis] = ['flex-grow', 'flex-shrink', 'flex-basis'].map((name) => production.slot(name));
    const zero = basis?.[0]?.from;
    if (zero?.kind === 'numeric' && zero.name === '' && zero.start < (grow?.[0]?.from?.start ?? 0)) {
      throw new BrokenRule('needs a unit to be a basis before the flex factors', zero);
    }
    return [grow ?? [numeric(1)], shrink ?? [numeric(1)], basis ?? [numeric(0, '%')]];
  },
  contract([grow = [], shrink = [], basis = []]) {
    const impliesShrink = isQuantity(shrink[0], 1);
    const impliesBasis = isQuantity(basis[0], 0, '%');
    const impliesGrow = impliesShrink && !isZero(basis[0]) && isQuantity(grow[0], 1);
    return [
      ...(impliesGrow ? implied(grow) : grow),
      ...(impliesShrink ? implied(shrink) : shrink),
      // Internet Explorer rejects a basis without a unit.
      ...(impliesBasis ? implied(basis) : withUnits(basis)),
    ];
  },
};
