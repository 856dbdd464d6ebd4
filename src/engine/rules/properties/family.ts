/** A family is a way in which shorthands spread over their longhands. */
import type { Slot } from '../../../../grammar/terms/terms.js';
import { same } from '../../canonical/lists.js';
import type { Production } from '../../canonical/production.js';
import type { Value } from '../../model/value.js';

export interface Shorthand {
  longhands: string[];
  slots: Slot[];
  /** The canonical initial value of a longhand. */
  initialValue: (longhand: string) => Value[];
}

/** The values of a shorthand's longhands, in the order of `Shorthand.longhands`. */
export type Longhands = Value[][];

export interface Family {
  /** Gives nothing for a value that only a browser can spread, such as a system font. */
  expand(production: Production, shorthand: Shorthand): Longhands | undefined;
  /** The shortest form that expands to the same. If no form does, what it gives will expand to something else. */
  contract(longhands: Longhands, shorthand: Shorthand): Value[];
  /** True where a rewrite could change which engines accept the value, or how one reads it. */
  staysAsWritten?(production: Production): boolean;
  /** A quicker way to the result of expanding and contracting. */
  rewrite?(production: Production, shorthand: Shorthand): Value[];
}

/** The canonical form of a shorthand's value. */
export function rewrite(family: Family, production: Production, shorthand: Shorthand): Value[] {
  if (family.staysAsWritten?.(production)) return production.written;
  if (family.rewrite) return family.rewrite(production, shorthand);
  const longhands = family.expand(production, shorthand);
  return longhands ? family.contract(longhands, shorthand) : production.values;
}

/** Expands a shorthand whose grammar names each longhand. */
export const slotsOrInitial = (production: Production, { longhands, initialValue }: Shorthand): Longhands =>
  longhands.map((name) => production.slot(name) ?? initialValue(name));

/** Empties the longhands that have their initial value. */
export const withoutInitial = (values: Longhands, { longhands, initialValue }: Shorthand): Longhands =>
  values.map((value, index) => (same(value, initialValue(longhands[index] ?? '')) ? [] : value));
