/** Pairs each unit of one stylesheet with the unit of the other that means the same, and finds those that are left. */
import { entryOf, groupBy } from '../../engine/model/groups.js';
import { NUMBER_MARK } from '../../engine/print/tokens.js';
import type { Context, Contexts } from '../reading/contexts.js';
import type { Unit } from '../reading/units.js';
import { Overrides } from './overrides.js';

/** The units that set one longhand, under one selector and context. */
interface Slot {
  before: Unit[];
  after: Unit[];
}

/** A unit that the other stylesheet lacks, or two that stand in each other's place. */
export interface Mismatch {
  before?: Unit | undefined;
  after?: Unit | undefined;
}

const keyOf = ({ meaning, audience, isImportant }: Unit): string => `${meaning}\n${audience}${isImportant ? '!' : ''}`;

export class Matcher {
  readonly #overrides = new Overrides();

  /** `precision` is the number of decimals to which numbers must agree, if not to all that browsers store. */
  constructor(
    private readonly contexts: Contexts,
    private readonly precision: number | undefined,
  ) {}

  /** Sets the `partner` of each unit that has one. */
  match(before: Unit[], after: Unit[]): Mismatch[] {
    const slots = new Map<Context, Map<string, Map<string, Slot>>>();
    for (const [side, units] of [
      ['before', before],
      ['after', after],
    ] as const) {
      for (const unit of units) {
        const bySelector = entryOf(slots, unit.context, () => new Map<string, Map<string, Slot>>());
        const byLonghand = entryOf(bySelector, unit.selector.key, () => new Map<string, Slot>());
        entryOf(byLonghand, unit.longhand, () => ({ before: [], after: [] }))[side].push(unit);
      }
    }

    const mismatches: Mismatch[] = [];
    for (const [context, bySelector] of slots) {
      const unconditional = context.tests.length > 0 ? slots.get(this.contexts.withoutTests(context)) : undefined;
      for (const [selector, byLonghand] of bySelector) {
        for (const [longhand, slot] of byLonghand) {
          const others = unconditional?.get(selector)?.get(longhand);
          this.#overrides.mark(slot.before, others?.before ?? []);
          this.#overrides.mark(slot.after, others?.after ?? []);
          this.#matchSlot(slot, mismatches);
        }
      }
    }
    return mismatches;
  }

  /** An overridden unit needs no partner. It may still be one, since a minifier can make a fallback needless. */
  #matchSlot({ before, after }: Slot, mismatches: Mismatch[]): void {
    const [first, second] = [before[0], after[0]];
    if (first && second && before.length + after.length === 2 && keyOf(first) === keyOf(second))
      return pair(first, second);
    pairBy(before, after, keyOf);
    const { precision } = this;
    if (precision !== undefined)
      pairBy(
        before,
        after,
        (unit) => withoutNumbers(keyOf(unit)),
        (a, b) => areClose(a.meaning, b.meaning, precision),
      );

    const isLeft = (unit: Unit): boolean => !unit.partner && !unit.isOverridden;
    const addedByPrefix = groupBy(after.filter(isLeft), prefixOf);
    for (const unit of before.filter(isLeft).reverse())
      mismatches.push({ before: unit, after: addedByPrefix.get(prefixOf(unit))?.pop() });
    for (const unit of [...addedByPrefix.values()].flat()) mismatches.push({ after: unit });
  }
}

const prefixOf = ({ audience }: Unit): string => /^[\w-]*/.exec(audience)?.[0] ?? '';

function pair(before: Unit, after: Unit): void {
  [before.partner, after.partner] = [after, before];
}

/** Pairs units from the end, those that apply before those that are overridden. */
function pairBy(
  before: Unit[],
  after: Unit[],
  key: (unit: Unit) => string,
  fits?: (a: Unit, b: Unit) => boolean,
): void {
  const unpaired = (units: Unit[]): Unit[] =>
    units.filter(({ partner }) => !partner).sort((a, b) => Number(!a.isOverridden) - Number(!b.isOverridden));
  const candidates = groupBy(unpaired(after), key);
  for (const unit of unpaired(before).reverse()) {
    const list = candidates.get(key(unit));
    const candidate = list?.at(-1);
    if (!candidate || fits?.(unit, candidate) === false) continue;
    list?.pop();
    pair(unit, candidate);
  }
}

const partsOf = (meaning: string): string[] => meaning.split(NUMBER_MARK);

const withoutNumbers = (meaning: string): string =>
  partsOf(meaning)
    .filter((_, index) => index % 2 === 0)
    .join(NUMBER_MARK);

/** Whether each two numbers round alike, or one could be the other rounded. The texts differ only in their numbers. */
function areClose(a: string, b: string, precision: number): boolean {
  const others = partsOf(b);
  return partsOf(a).every((part, index) => {
    const [x, y] = [Number(part) * 10 ** precision, Number(others[index]) * 10 ** precision];
    return index % 2 === 0 || Math.abs(x - y) <= 0.5 || Math.round(x) === Math.round(y);
  });
}
