/** A family is a way in which shorthands spread over their longhands. */
import type { Slot } from '../../grammar/terms.js';
import { readProduction } from '../canonical/production.js';
import type { Production } from '../canonical/production.js';
import { defaultSettings } from '../options.js';
import type { Value } from '../values/value.js';

export interface Shorthand {
  longhands: string[];
  slots: Slot[];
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

const initialValues = new Map<string, Value[]>();

/** A shorthand that is a part of another starts as its first longhand does. */
export function initialValue(property: string): Value[] {
  let values = initialValues.get(property);
  if (values) return values;
  const { initial = '', longhands: [longhand] = [] } = defaultSettings.grammar.get(property).definition;
  const read = readProduction(property, initial, defaultSettings)?.canonical;
  // An initial value has no place in the text that is being rewritten.
  values = read?.map((value) => ({ ...value, from: undefined })) ?? (longhand ? initialValue(longhand) : []);
  initialValues.set(property, values);
  return values;
}
