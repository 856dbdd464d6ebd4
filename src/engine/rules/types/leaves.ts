/** The canonical form of numerics, hex colours and math, which is the same in every production. */
import { canonicalValues } from '../../canonical/production.js';
import type { Context } from '../../canonical/production.js';
import type { Settings } from '../../canonical/settings.js';
import { conversions, inCanonicalUnit, tidy } from '../../model/units.js';
import { childrenOf, keyword, numeric } from '../../model/value.js';
import type { Calculation, MathNode, Numeric, Rgb, Value } from '../../model/value.js';
import type { ComponentValue, Range } from '../../syntax/component-values.js';
import { derivesColor, isByte } from './color/mixing.js';
import { staysAsWritten } from './math/as-written.js';
import { simplify } from './math/simplify.js';

export function canonicalLeaf(value: Value, context: Context): Value {
  if (value.kind === 'math') return canonicalMath(value, context);
  if (value.kind === 'rgb') return canonicalHexColor(value, context);
  if (value.kind !== 'numeric') return value;
  // As text, `1PX` is not merged with an equal `1px`.
  return value.from && isKeptInCapitals(value, context)
    ? written(value.from, value.from, context)
    : canonicalNumeric(value, context.settings);
}

const written = ({ start, end }: Range, from: ComponentValue | undefined, { source }: Context): Value => ({
  kind: 'verbatim',
  text: source.slice(start, end),
  from,
});

/** Few of the 256 alphas have a short decimal form that is exact. */
function canonicalHexColor(color: Rgb, context: Context): Value {
  const isRounded = derivesColor(context.within) && !isByte(color.alpha * 255);
  return isRounded && color.from
    ? { kind: 'verbatim', text: `#${color.from.text.toLowerCase()}`, from: color.from }
    : color;
}

const isKeptLength = ({ unit }: Numeric, { settings }: Context): boolean =>
  settings.lengths === 'keep' && settings.units.get(unit) === 'length';

/** Tools such as pxtorem pass over a unit in capitals. */
const isKeptInCapitals = (length: Numeric, context: Context): boolean =>
  isKeptLength(length, context) && /[A-Z][a-z]*$/.test(context.source.slice(length.from?.start, length.from?.end));

/** Whether simplifying would spell the unit of a kept length in another way. */
function holdsKeptUnit(node: MathNode, context: Context): boolean {
  if (node.kind !== 'numeric') return childrenOf(node).some((child) => holdsKeptUnit(child, context));
  const isConverted = node.unit !== 'px' && conversions.has(node.unit);
  return isKeptInCapitals(node, context) || (isConverted && isKeptLength(node, context));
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
  const { settings } = context;
  const { from, range } = calculation;
  const isKept = settings.math === 'keep' || (settings.lengths === 'keep' && holdsKeptUnit(calculation.root, context));
  if (isKept || staysAsWritten(calculation)) return written(range, from, context);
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
