/** Shorthands whose parts each set one longhand, and are left out when they are initial. */
import { ANY_IDENT, keywordBit } from '../../../../grammar/terms/first-tokens.js';
import type { Slot } from '../../../../grammar/terms/terms.js';
import { same } from '../../canonical/lists.js';
import { standardGrammar, takes } from '../../match/grammar.js';
import { slash } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { isPlainIdentifier } from '../../print/text.js';
import type { Family, Shorthand } from './family.js';

/** A slot, with what is the same for every value. */
interface Place extends Slot {
  /** Among the shorthand's longhands. */
  index: number;
  initial: Value[];
  /** The first-token set of its keywords, unless it takes the author's names too or stands after a slash. */
  keywordBits: number;
}

/** One longhand's share of a value. */
export interface Part {
  place: Place;
  values: Value[];
  /** While expanding, whether it was written. While contracting, whether it will be. */
  isShown: boolean;
}

export interface PartsOptions {
  /** Each longhand's place, where the grammar does not show it. They are then written in the order of the longhands. */
  slotOf?: (longhand: string, index: number) => Slot;

  /** The longhand to write when all are initial, if it is not the first. */
  whenEmpty?: string;
  /** Gives parts that were not written the values that the written ones imply. */
  infer?: (parts: Part[]) => void;
  /** Changes which parts are shown. At first, those are the ones that are not initial. */
  select?: (parts: Part[]) => void;
}

export const ownSlot = (longhand: string): Slot => ({ longhand, production: longhand });

export function partOf(parts: Part[], longhand: string): Part {
  for (const part of parts) if (part.place.longhand === longhand) return part;
  throw new Error(`The shorthand has no longhand ${longhand}`);
}

export function parts({ slotOf, whenEmpty, infer, select }: PartsOptions = {}): Family {
  const known = new Map<string[], Place[]>();

  function placesOf(shorthand: Shorthand): Place[] {
    const { longhands, slots } = shorthand;
    let places = known.get(longhands);
    if (places) return places;
    places = (slotOf ? longhands.map(slotOf) : slots).map((slot) => placeOf(slot, shorthand));
    known.set(longhands, places);
    return places;
  }

  return {
    expand(production, shorthand) {
      const all = placesOf(shorthand).map((place): Part => {
        const written = production.slot(place.production);
        return { place, values: written ?? place.initial, isShown: written !== undefined };
      });
      infer?.(all);
      const longhands = new Array<Value[]>(all.length);
      for (const { place, values } of all) longhands[place.index] = values;
      return longhands;
    },

    contract(longhands, shorthand) {
      const all = placesOf(shorthand).map((place): Part => {
        const values = longhands[place.index] ?? [];
        return { place, values, isShown: place.required ?? (values !== place.initial && !same(values, place.initial)) };
      });
      select?.(all);
      const result = write(settleNames(all));
      return result.length > 0 ? result : ((whenEmpty ? partOf(all, whenEmpty) : all[0])?.values ?? []);
    },
  };
}

function placeOf({ longhand, production, required, afterSlash }: Slot, { longhands, initialValue }: Shorthand): Place {
  const { first } = standardGrammar.get(longhand).term;
  const keywordBits = afterSlash || first & ANY_IDENT ? 0 : first;
  return {
    longhand,
    production,
    required,
    afterSlash,
    index: longhands.indexOf(longhand),
    initial: initialValue(longhand),
    keywordBits,
  };
}

/** A part after a slash needs the part before it. */
function write(all: Part[]): Value[] {
  const result: Value[] = [];
  let previous: Part | undefined;
  for (const part of all) {
    if (part.isShown && part.place.afterSlash)
      result.push(...(previous?.isShown === false ? previous.values : []), slash);
    if (part.isShown) for (const value of part.values) result.push(value);
    previous = part;
  }
  return result;
}

/** An author's name that is also a keyword of another part is read as a name only after that part. */
function settleNames(all: Part[]): Part[] {
  const named = all.find(({ isShown, values }) => isShown && values[0]?.kind === 'identifier');
  const name = named?.values[0];
  if (!named || name?.kind !== 'identifier') return all;
  const bit = keywordBit(name.name.toLowerCase());
  const rivals = all.filter(({ place }) => place.keywordBits & bit && takesKeyword(place.longhand, name.name));
  for (const rival of rivals) rival.isShown = true;
  return rivals.length === 0 ? all : [...all.filter((part) => part !== named), named];
}

const takesKeyword = (longhand: string, word: string): boolean => isPlainIdentifier(word) && takes(longhand, word);
