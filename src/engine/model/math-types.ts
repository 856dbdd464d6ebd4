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

export function describeType(type: MathType): string {
  const factors = bases.flatMap((base, index) =>
    type[index] ? [type[index] === 1 ? base : `${base}^${String(type[index])}`] : [],
  );
  const name = factors.join(' * ') || 'number';
  return `${name.startsWith('a') ? 'an' : 'a'} ${name}`;
}
