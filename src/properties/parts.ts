/** Shorthands whose parts each set one longhand, and are left out when they are initial. */
import { ANY_IDENT, keywordBit } from '../../grammar/first-tokens.js';
import type { Slot } from '../../grammar/terms.js';
import { readProduction } from '../canonical/production.js';
import type { Production } from '../canonical/production.js';
import { defaultSettings } from '../options.js';
import { isPlainIdentifier } from '../print/text.js';
import { join, same, split } from '../values/lists.js';
import { comma, slash } from '../values/value.js';
import type { Value } from '../values/value.js';
import { initialValue } from './family.js';
import type { Family, Longhands, Shorthand } from './family.js';

/** Values by longhand. */
export type Parts = Map<string, Value[]>;

export interface PartsOptions {
  /** Each longhand's place, where the compiler cannot tell it from the grammar. */
  slotOf?: (longhand: string, index: number) => Slot;
  /** The order to write them in, if it is not the grammar's. */
  order?: string[];
  /** The longhand to write when all are initial, if it is not the first. */
  whenEmpty?: string;
  /** Adds to the written parts what they imply for others. */
  infer?: (written: Parts) => void;
  /** Changes which parts are shown. At first, those are the ones that are not initial. */
  select?: (shown: Set<string>, parts: Parts) => void;
}

export function parts({ slotOf, order, whenEmpty, infer, select }: PartsOptions = {}): Family {
  const slotsOf = ({ longhands, slots }: Shorthand): Slot[] => (slotOf ? longhands.map(slotOf) : slots);
  return {
    expand(production: Production, shorthand: Shorthand): Longhands {
      const written: Parts = new Map();
      for (const slot of slotsOf(shorthand)) {
        const values = production.slot(slot.production);
        if (values) written.set(slot.longhand, values);
      }
      infer?.(written);
      return shorthand.longhands.map((name) => written.get(name) ?? initialValue(name));
    },

    contract(values: Longhands, shorthand: Shorthand): Value[] {
      const slots = slotsOf(shorthand);
      const all: Parts = new Map(shorthand.longhands.map((name, index) => [name, values[index] ?? []]));
      const shown = new Set<string>();
      for (const [index, { longhand, required, afterSlash }] of slots.entries()) {
        if (!required && same(all.get(longhand), initialValue(longhand))) continue;
        if (afterSlash) shown.add(slots[index - 1]?.longhand ?? longhand);
        shown.add(longhand);
      }
      select?.(shown, all);
      const names = settleNames(order ?? slots.map(({ longhand }) => longhand), shown, all, slots);
      if (shown.size === 0) shown.add(whenEmpty ?? names[0] ?? '');

      const result: Value[] = [];
      for (const name of names) {
        if (!shown.has(name)) continue;
        if (slots.some(({ longhand, afterSlash }) => afterSlash && longhand === name)) result.push(slash);
        for (const value of all.get(name) ?? []) result.push(value);
      }
      return result;
    },
  };
}

/** Whether a longhand that takes no names has this keyword, and so is tried before those that do. */
function takesFirst(longhand: string, word: string): boolean {
  const { first } = defaultSettings.grammar.get(longhand).term;
  return (
    !(first & ANY_IDENT) &&
    (first & keywordBit(word.toLowerCase())) !== 0 &&
    readProduction(longhand, word, defaultSettings) !== undefined
  );
}

/** An author's name that is also a keyword of another part is read as a name only after that part. */
function settleNames(order: string[], shown: Set<string>, all: Parts, slots: Slot[]): string[] {
  for (const longhand of shown) {
    const name = all.get(longhand)?.[0];
    if (name?.kind !== 'identifier' || !isPlainIdentifier(name.name)) continue;
    const rivals = slots.flatMap((slot) =>
      !slot.afterSlash && takesFirst(slot.longhand, name.name) ? [slot.longhand] : [],
    );
    if (rivals.length === 0) continue;
    for (const rival of rivals) shown.add(rival);
    return [...order.filter((other) => other !== longhand), longhand];
  }
  return order;
}

/** A comma-separated list of layers, where each longhand gets one item from each. */
export function layers(layer: Family): Family {
  return {
    expand(production, shorthand) {
      const expanded = production.items.map((item) => layer.expand(item, shorthand));
      if (expanded.includes(undefined)) return undefined;
      if (expanded.length === 1) return expanded[0];
      return shorthand.longhands.map((_, index) =>
        join(
          expanded.map((longhands) => longhands?.[index] ?? []),
          comma,
        ),
      );
    },
    contract(longhands, shorthand) {
      const lists = longhands.map((values) => split(values));
      const itemsOf = (index: number): Longhands => lists.map((list) => list[index] ?? list[0] ?? []);
      return join(
        (lists[0] ?? []).map((_, index) => layer.contract(itemsOf(index), shorthand)),
        comma,
      );
    },
  };
}
