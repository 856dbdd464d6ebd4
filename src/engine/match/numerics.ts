/** Numbers, percentages and dimensions, as literals in range or as math of the right type. */
import type { NumericTypeName, Primitive } from '../../../grammar/terms/terms.js';
import { mathFunctions } from '../model/math-functions.js';
import type { Base } from '../model/math-types.js';
import { faultAt } from '../model/problem.js';
import { inCanonicalUnit } from '../model/units.js';
import type { Units } from '../model/units.js';
import type { Calculation, Numeric } from '../model/value.js';
import { rangeOf } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { LimitExceeded } from '../syntax/limits.js';
import type { MatchOne } from './matcher.js';
import { readMath } from './math.js';
import type { Run } from './run.js';

function baseOf(name: NumericTypeName): Base {
  if (name === 'length-percentage') return 'length';
  if (name === 'angle-percentage') return 'angle';
  return name === 'integer' ? 'number' : name;
}

function unitTest(name: NumericTypeName): (unit: string, units: Units) => boolean {
  const base = baseOf(name);
  const takesPercentages = name.endsWith('percentage');
  return (unit, units) =>
    unit === '' ? base === 'number' : unit === '%' ? takesPercentages : units.get(unit) === base;
}

function rangeTest(
  name: NumericTypeName,
  { min = -Infinity, max = Infinity }: Primitive,
): (value: number, unit: string) => boolean {
  const isWithin = (amount: number): boolean => amount >= min && amount <= max;
  // Chromium compares the bare number, whatever its unit.
  return (value, unit) =>
    (isWithin(value) || isWithin(inCanonicalUnit({ value, unit }))) && (name !== 'integer' || Number.isInteger(value));
}

function describeRange({ min, max }: Primitive): string {
  if (max === undefined) return min === 0 ? 'must not be negative' : `must be at least ${String(min)}`;
  return min === undefined ? `must be at most ${String(max)}` : `must be from ${String(min)} to ${String(max)}`;
}

export function numericMatcher(name: NumericTypeName, term: Primitive): MatchOne {
  const base = baseOf(name);
  const takesUnit = unitTest(name);
  const isInRange = rangeTest(name, term);
  // No engine has math for <flex>, so dropping calc() there would bring a dead declaration to life.
  const takesLiteral = ({ value, unit }: Numeric): boolean =>
    Number.isFinite(value) && isInRange(value, unit) && name !== 'flex';

  return (from, run) => {
    if (from.kind === 'function') {
      const root = mathFunctions.has(from.name) ? readMath([from], base, name.endsWith('-percentage'), run) : undefined;
      return root && { kind: 'math', root, range: from, takesLiteral, isRounded: name === 'integer', from };
    }
    const value = from.number;
    const unit = value === 0 && from.name === '' && base === 'length' ? 'px' : from.name;
    if (from.kind !== 'numeric' || !takesUnit(unit, run.units)) return undefined;
    if (!Number.isFinite(value)) throw new LimitExceeded('has a number too large to hold');
    if (name === 'integer' && !from.isInteger)
      run.note(faultAt(from, 'not-an-integer', 'must be written as a whole number'));
    else if (isInRange(value, unit)) return { kind: 'numeric', value, unit, from };
    else run.note(faultAt(from, 'out-of-range', describeRange(term)));
    return undefined;
  };
}

/** A bare calculation, as in `calc-size()`. */
export function calcSum(components: ComponentValue[], run: Run): Calculation | undefined {
  const root = readMath(components, 'length', true, run);
  return root && { kind: 'math', root, range: rangeOf(components), takesLiteral: () => false };
}
