/** Tells from the shape of a shorthand's grammar how it spreads over its longhands. */
import { childTerms, referredTerm, walkTerms } from '../terms/terms.js';
import type { Definition, Slot, Term } from '../terms/terms.js';

type Definitions = ReadonlyMap<string, Definition>;

export function familyOf(
  { term, longhands, syntax }: Definition,
  definitions: Definitions,
): Pick<Definition, 'family' | 'slots'> {
  if (!term || !longhands) return {};
  const isLonghandOrItsTwin = (name: string): boolean =>
    definitions.get(name)?.syntax === definitions.get(longhands[0] ?? '')?.syntax;
  if (
    term.kind === 'reference'
      ? isLonghandOrItsTwin(term.name)
      : longhands.every((name) => definitions.get(name)?.syntax === syntax)
  ) {
    return { family: 'same' };
  }
  if (term.kind === 'repeat' && !term.commas && term.max === longhands.length) {
    return { family: term.max === 4 ? 'sides' : 'pair' };
  }
  if (isPair(term, longhands, definitions)) return { family: 'pair' };
  // Where longhands take the same values, one that is left out usually copies another, and only prose says how.
  if (new Set(longhands.map((name) => definitions.get(name)?.syntax)).size < longhands.length) return {};
  const isList = term.kind === 'repeat' && term.commas === true;
  const slots = slotsOf(isList ? term.term : term, longhands, definitions);
  return slots ? { family: isList ? 'layers' : 'parts', slots } : {};
}

/** `A B?`, where both take the same values. */
function isPair(term: Term, longhands: string[], definitions: Definitions): boolean {
  const [first, second] = longhands.map((name) => definitions.get(name)?.syntax);
  const isTwoParts =
    term.kind === 'sequence' && term.terms.length === 2 && ![...walkTerms(term)].some(({ kind }) => kind === 'literal');
  return isTwoParts && longhands.length === 2 && first === second;
}

/** Each longhand's place, in grammar order, if the grammar holds nothing but its longhands and slashes. */
function slotsOf(root: Term, longhands: string[], definitions: Definitions): Slot[] | undefined {
  const slots: Slot[] = [];
  let afterSlash = false;

  function visit(term: Term, required: boolean): boolean {
    if (term.kind === 'literal') return (afterSlash = term.text === '/');
    if (term.kind === 'reference') {
      const longhand = longhands.includes(term.name) ? term.name : longhands[slots.length];
      if (longhand === undefined) return false;
      slots.push({
        longhand,
        production: term.name,
        required: required || undefined,
        afterSlash: afterSlash || undefined,
      });
      afterSlash = false;
      return true;
    }
    const holdsSlots = term.kind === 'sequence' || term.kind === 'anyOf' || (term.kind === 'repeat' && term.max === 1);
    return holdsSlots && childTerms(term).every((child) => visit(child, required && term.kind === 'sequence'));
  }

  const layer = root.kind === 'reference' ? definitions.get(root.name)?.term : undefined;
  const isComplete = visit(root.kind === 'reference' && layer ? referredTerm(root.name, layer) : root, true);
  return isComplete && slots.length === longhands.length ? slots : undefined;
}
