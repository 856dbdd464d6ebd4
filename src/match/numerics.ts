/** Numbers, percentages and dimensions, as literals in range or as math of the right type. */
import type { NumericTypeName, Primitive } from '../../grammar/terms.js';
import { LimitExceeded } from '../limits.js';
import { faultAt } from '../problems/problem.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { mathFunctions } from '../values/math/functions.js';
import type { Base } from '../values/math/types.js';
import { inCanonicalUnit } from '../values/units.js';
import type { Calculation, Numeric } from '../values/value.js';
import { readMath } from './math.js';
import type { MatchOne } from './matcher.js';
import type { Run } from './run.js';

function baseOf(name: NumericTypeName): Base {
  if (name === 'length-percentage') return 'length';
  if (name === 'angle-percentage') return 'angle';
  return name === 'integer' ? 'number' : name;
}

function describeRange(min: number, max: number): string {
  if (max === Infinity) return min === 0 ? 'must not be negative' : `must be at least ${String(min)}`;
  return min === -Infinity ? `must be at most ${String(max)}` : `must be from ${String(min)} to ${String(max)}`;
}

export function numericMatcher(name: NumericTypeName, { min = -Infinity, max = Infinity }: Primitive): MatchOne {
  const base = baseOf(name);
  const takesPercentages = name.endsWith('percentage');
  const hasRelativePercentages = takesPercentages && base !== 'percentage';
  const range = describeRange(min, max);

  const isWithin = (amount: number): boolean => amount >= min && amount <= max;
  // Chromium compares the bare number, whatever its unit.
  const isInRange = (literal: Numeric): boolean => isWithin(literal.value) || isWithin(inCanonicalUnit(literal));
  // No engine has math for <flex>, so dropping calc() there would bring a dead declaration to life.
  const takesLiteral = (result: Numeric): boolean =>
    Number.isFinite(result.value) &&
    isInRange(result) &&
    name !== 'flex' &&
    (name !== 'integer' || Number.isInteger(result.value));

  function unitOf({ name: unit, number }: ComponentValue, run: Run): string | undefined {
    if (unit === '') return base === 'number' ? unit : base === 'length' && number === 0 ? 'px' : undefined;
    return (unit === '%' ? takesPercentages : run.units.get(unit) === base) ? unit : undefined;
  }

  return (from, run) => {
    if (from.kind === 'function') {
      const root = mathFunctions.has(from.name) ? readMath([from], base, hasRelativePercentages, run) : undefined;
      return root && { kind: 'math', root, takesLiteral, from };
    }
    const unit = from.kind === 'numeric' ? unitOf(from, run) : undefined;
    if (unit === undefined) return undefined;
    if (!Number.isFinite(from.number)) throw new LimitExceeded('has a number too large to hold');
    const literal: Numeric = { kind: 'numeric', value: from.number, unit, from };
    if (name === 'integer' && !from.isInteger)
      run.note(faultAt(from, 'not-an-integer', 'must be written as a whole number'));
    else if (isInRange(literal)) return literal;
    else run.note(faultAt(from, 'out-of-range', range));
    return undefined;
  };
}

/** A bare calculation, as in `calc-size()`. */
export function calcSum(components: ComponentValue[], run: Run): Calculation | undefined {
  const root = readMath(components, 'length', true, run);
  return root && { kind: 'math', root, takesLiteral: () => false };
}
