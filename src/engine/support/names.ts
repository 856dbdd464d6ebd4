import { childTerms } from '../../../grammar/terms/terms.js';
import type { Term } from '../../../grammar/terms/terms.js';
import type { Entry, Grammar } from '../match/grammar.js';
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { parseComponents } from '../syntax/parse.js';
import type { Text } from './forms.js';
import type { Use } from './uses.js';

/** Each costs a match of the whole value. */
const MAX_TRIALS = 16;

/**
 * Leaves out the keywords that a browser which lacks them reads as a name of the author's. It takes the
 * `allow-discrete` of `transition: 1s allow-discrete` for a property, and keeps the declaration.
 */
export function withoutNames(uses: Use[], { matcher }: Entry, { source, units }: Text): Use[] {
  let trials = 0;
  return uses.filter(({ inProperty, start, end }) => {
    if (inProperty || !/^[a-z-][\w-]*$/i.test(source.slice(start, end)) || ++trials > MAX_TRIALS) return true;
    const trial = `${source.slice(0, start)}any-name${source.slice(end)}`;
    return matchWhole(matcher, parseComponents(trial).components, new Run(trial, units)) === false;
  });
}

/** Whether a name of the author's can stand in a term, outside its functions and brackets. */
export function takesNames(term: Term, grammar: Grammar): boolean {
  if (term.kind === 'primitive') return term.name === 'custom-ident' || term.name === 'ident';
  if (term.kind === 'reference') return takesNames(grammar.get(term.name).term, grammar);
  return !('body' in term) && childTerms(term).some((child) => takesNames(child, grammar));
}
