/** The canonical form of numerics and math, which is the same in every production. */
import { canonicalValues } from '../../canonical/production.js';
import type { Context } from '../../canonical/production.js';
import type { Settings } from '../../canonical/settings.js';
import { conversions, inCanonicalUnit, tidy } from '../../model/units.js';
import { keyword, numeric } from '../../model/value.js';
import type { Calculation, Numeric, Value } from '../../model/value.js';
import { isMisread } from './math/misread.js';
import { simplify } from './math/simplify.js';

export function canonicalLeaf(value: Value, context: Context): Value {
  if (value.kind === 'numeric') return canonicalNumeric(value, context.settings);
  return value.kind === 'math' ? canonicalMath(value, context) : value;
}

const round = (quantity: Numeric, precision: number | undefined): Numeric =>
  precision === undefined ? quantity : { ...quantity, value: Number(quantity.value.toFixed(precision)) };

function canonicalNumeric(quantity: Numeric, { lengths, output, precision }: Settings): Numeric {
  const canonical = lengths === 'px' || output === 'shortest' ? conversions.get(quantity.unit)?.canonical : undefined;
  // The shortest printer picks between `s` and `ms`, so equal times must look equal until then.
  const converts =
    canonical !== quantity.unit && (canonical === 'px' ? lengths === 'px' : canonical === 's' && output === 'shortest');

  if (!converts) return round(quantity, precision);
  // Seconds would be rounded a thousand times more coarsely than the milliseconds that were written.
  return canonical === 's'
    ? numeric(tidy(inCanonicalUnit(round(quantity, precision))), canonical)
    : round(numeric(tidy(inCanonicalUnit(quantity)), canonical), precision);
}

function canonicalMath(calculation: Calculation, context: Context): Value {
  const { settings, source } = context;
  const { from, range } = calculation;
  if (settings.math === 'keep' || isMisread(calculation.root))
    return { kind: 'verbatim', text: source.slice(range.start, range.end), from };
  const root = simplify(calculation.root, {
    resolve: (operand) => canonicalValues(operand, context)[0] ?? keyword('none'),
  });
  // Firefox gives the fallback of anchor-size() the range of its property, which the grammar does not know.
  const isNeedless =
    settings.output === 'shortest' &&
    context.within?.name !== 'anchor-size' &&
    root.kind === 'numeric' &&
    calculation.takesLiteral(root);
  return isNeedless ? { ...root, from } : { ...calculation, root };
}
