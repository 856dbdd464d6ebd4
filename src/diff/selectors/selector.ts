/** A complex selector as the comparison needs it. https://drafts.csswg.org/selectors-4/#structure */

/** A specificity is one number, with room for a thousand of each part. It is `NaN` where we cannot tell. */
export const weights = { id: 2 ** 20, class: 2 ** 10, type: 1 };

export interface Simple {
  text: string;
  specificity: number;
  /** For an `:is()` that means the same when the selector is written out once for each of these. */
  choices?: Complex[] | undefined;
}

export interface Compound {
  /** The one before it. The first has none. */
  combinator: string;
  /** The name of an element, `*`, or nothing. */
  type: string;
  simples: Simple[];
  /** The first pseudo-element and all that follows it, which keep their order. */
  tail: Simple[];
}

export interface Complex {
  compounds: Compound[];
  /** The parts that some engine may not take, each as a text that says all that its validity depends on. */
  doubts: string[];
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

export const specificityOf = ({ compounds }: Complex): number =>
  sum(
    compounds.map(
      ({ type, simples, tail }) =>
        Number(type !== '' && !type.endsWith('*')) + sum([...simples, ...tail].map(({ specificity }) => specificity)),
    ),
  );

function printCompound({ combinator, type, simples, tail }: Compound): string {
  const rest = simples
    .map(({ text }) => text)
    .sort()
    .join('');
  // A shadow host has no type, so there a `*` is not for nothing.
  const name = type === '*' && !rest.includes(':host') ? '' : type;
  return combinator + (name + rest || '*') + tail.map(({ text }) => text).join('');
}

/** Equal for two spellings of one selector. */
export const printComplex = ({ compounds }: Complex): string => compounds.map(printCompound).join('');

/** To write out more selectors than this for one would cost more than it finds. */
const MAX_CHOICES = 256;

/** The selectors that together mean what this one does, with each `:is()` written out that can be. */
export function withoutChoices(complex: Complex): Complex[] {
  let results: Compound[][] = [[]];
  for (const [index, compound] of complex.compounds.entries()) {
    let ways = [[{ ...compound, simples: compound.simples.filter(({ choices }) => !choices) }]];
    for (const simple of compound.simples) {
      const { choices } = simple;
      if (!choices) continue;
      const fits = results.length * ways.length * choices.length <= MAX_CHOICES;
      const merged = fits
        ? ways.flatMap((way) => choices.map((choice) => merge(way, choice, index === 0)))
        : [undefined];
      const kept = { compounds: [{ combinator: '', type: '', simples: [simple], tail: [] }], doubts: [] };
      ways = merged.every((way) => way !== undefined) ? merged : ways.map((way) => merge(way, kept, false) ?? way);
    }
    const [only] = ways;
    if (only && ways.length === 1) for (const result of results) result.push(...only);
    else results = results.flatMap((result) => ways.map((way) => [...result, ...way]));
  }
  return results.map((compounds) => ({ ...complex, compounds }));
}

/** Makes the last compound of a way match a choice too. Only at a selector's start may the choice have combinators. */
function merge(way: Compound[], { compounds }: Complex, isAtStart: boolean): Compound[] | undefined {
  const [own, other] = [way.at(-1), compounds.at(-1)];
  if (!own || !other || (own.type !== '' && other.type !== '')) return undefined;
  const both = { ...own, type: own.type || other.type, simples: [...own.simples, ...other.simples] };
  if (compounds.length === 1) return [...way.slice(0, -1), both];
  const isFree = isAtStart && way.length === 1 && own.combinator === '';
  return isFree ? [...compounds.slice(0, -1), { ...both, combinator: other.combinator }] : undefined;
}
