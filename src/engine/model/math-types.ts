/** The type of a calculation: the power of each dimension. https://drafts.csswg.org/css-values-4/#calc-type-checking */
import { dimensions } from '../../../grammar/terms/terms.js';

const bases = [...dimensions, 'percentage'] as const;
export type Base = (typeof bases)[number] | 'number';

export type MathType = readonly number[];

const simpleTypes = new Map<Base, MathType>(bases.map((base) => [base, bases.map((other) => Number(other === base))]));
const numberType: MathType = bases.map(() => 0);

export const typeOf = (base: Base): MathType => simpleTypes.get(base) ?? numberType;

export const sameType = (a: MathType, b: MathType): boolean => a === b || a.every((power, index) => power === b[index]);

export const multiplyTypes = (a: MathType, b: MathType, sign: 1 | -1): MathType =>
  b === numberType ? a : a.map((power, index) => power + sign * (b[index] ?? 0));

/** In words: `a length`, or `a length times an angle divided by a time`. */
export function describeType(type: MathType): string {
  const factors = (sign: number): string[] =>
    bases.flatMap((base, index) => {
      const name = `${base === 'angle' ? 'an' : 'a'} ${base}`;
      const power = sign * (type[index] ?? 0);
      return power > 2 ? [`${name} to the power of ${String(power)}`] : Array<string>(Math.max(power, 0)).fill(name);
    });
  return [factors(1).join(' times ') || 'a number', ...factors(-1)].join(' divided by ');
}
