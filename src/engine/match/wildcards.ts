/**
 * Whether a value could match once its substitutions are made. Each is a wildcard: it stands for any component values,
 * commas included, or for none. The answer errs towards yes, and no match is built.
 */
import { ANY_FUNCTION } from '../../../grammar/terms/first-tokens.js';
import { referredTerm } from '../../../grammar/terms/terms.js';
import type { Reference, Term } from '../../../grammar/terms/terms.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Entry, Grammar } from './grammar.js';
import type { Matcher } from './matcher.js';
import type { Run } from './run.js';
import { holdsSubstitution, isSubstitution } from './substitution.js';
import { couldCompute, isMath } from './wildcard-math.js';

/** Places in a list of component values, one bit each. The place after the last counts too. */
type Places = number;

/** A longer list has the benefit of the doubt. */
const MAX_COMPONENTS = 29;

const matchers = new WeakMap<Term, Matcher>();

/** Whether each function of a grammar could take each text. The fillings of a value have most of theirs in common. */
export type Memory = Map<Term, Map<string, boolean>>;

interface Search {
  grammar: Grammar;
  run: Run;
  memory: Memory;
}

export const couldMatch = ({ term }: Entry, components: ComponentValue[], search: Search): boolean =>
  new ListSearch(components, search).takesAll(term);

class ListSearch {
  readonly #ends = new Map<Term, Places[]>();
  readonly #wildcards: Places;

  constructor(
    private readonly components: ComponentValue[],
    private readonly search: Search,
  ) {
    this.#wildcards = components.reduce((places, part, at) => (isSubstitution(part) ? places | (1 << at) : places), 0);
  }

  takesAll(term: Term): boolean {
    const { length } = this.components;
    if (length > MAX_COMPONENTS || (length > 0 && this.#wildcards === (1 << length) - 1)) return true;
    return (this.#advance(term, this.#arrive(0)) & (1 << length)) !== 0;
  }

  /** A place and, since a wildcard may have nothing more in it, those after the wildcards there. */
  #arrive(at: number): Places {
    return (1 << at) | (this.#wildcards & (1 << at) ? this.#arrive(at + 1) : 0);
  }

  /** Where the term can end, if it starts at any of these places. */
  #advance(term: Term, starts: Places): Places {
    let known = this.#ends.get(term);
    if (!known) this.#ends.set(term, (known = []));
    let ends = 0;
    for (let at = 0; starts >> at; at++) if (starts & (1 << at)) ends |= known[at] ??= this.#endsOf(term, at);
    return ends;
  }

  #endsOf(term: Term, at: number): Places {
    this.search.run.spend();
    const component = this.components[at];
    if (term.kind === 'literal' && term.text === ',') return this.#afterElidedComma(at);
    if (!component) return term.optional ? 1 << at : 0;
    const isOpen = isSubstitution(component);
    if (!isOpen && !term.optional && !(term.first & component.bits)) return 0;
    if (term.single) return isOpen ? this.#arrive(at) : this.#takes(term, component) ? this.#arrive(at + 1) : 0;

    const start = this.#arrive(at);
    switch (term.kind) {
      case 'reference':
        return this.#advance(this.#referred(term), start);
      case 'sequence':
        return term.terms.reduce((places, part) => this.#advance(part, places), start);
      case 'oneOf':
        return this.#afterAlternatives(term, start, component, at);
      case 'anyOf':
      case 'allOf':
        return this.#afterAnyOrder(term.terms, term.kind === 'allOf', start);
      case 'repeat':
        return this.#afterRepeats(term, start);
      case 'nonEmpty':
        return this.#advance(term.term, start);
      default:
        // A bare calculation or a Unicode range, which may end anywhere.
        return -(1 << at) & ((2 << this.components.length) - 1);
    }
  }

  #referred({ name }: Reference): Term {
    return referredTerm(name, this.search.grammar.get(name).term);
  }

  #afterAlternatives(term: Term & { terms: Term[] }, start: Places, component: ComponentValue, at: number): Places {
    // Only the whole term knows the operands that its math may hold.
    const whole = isMath(component) && this.#takes(term, component) ? this.#arrive(at + 1) : 0;
    return term.terms.reduce((places, alternative) => places | this.#advance(alternative, start), whole);
  }

  /** Goes through the sets of used parts, smallest first. */
  #afterAnyOrder(parts: Term[], needsAll: boolean, start: Places): Places {
    const byUsed = new Map<number, Places>([[0, start]]);
    const all = (1 << parts.length) - 1;
    let ends = 0;
    for (const [used, places] of byUsed) {
      if (!needsAll || used === all) ends |= places;
      parts.forEach((part, index) => {
        const next = used & (1 << index) ? 0 : this.#advance(part, places);
        // With `||`, a part that gets no further is better saved for later.
        const gained = needsAll ? next : next & ~places;
        if (gained) byUsed.set(used | (1 << index), (byUsed.get(used | (1 << index)) ?? 0) | gained);
      });
    }
    const mayBeEmpty = needsAll || parts.some(({ optional }) => optional) || (start & this.#wildcards) !== 0;
    return mayBeEmpty ? ends : ends & ~start;
  }

  #afterRepeats({ term, min, max = Infinity, commas }: Term & { kind: 'repeat' }, start: Places): Places {
    let ends = min === 0 ? start : 0;
    for (let count = 1, places = start; places && count <= max; count++) {
      places = this.#advance(term, commas && count > 1 ? this.#afterComma(places) : places);
      if (count < min) continue;
      if (count > 1 && (places & ~ends) === 0) break;
      ends |= places;
    }
    return ends;
  }

  #afterComma(starts: Places): Places {
    let ends = starts & this.#wildcards;
    for (let at = 0; starts >> at; at++)
      if (starts & (1 << at) && isDelimiter(this.components[at], ',')) ends |= this.#arrive(at + 1);
    return ends && this.#closed(ends);
  }

  #closed(places: Places): Places {
    const next = places | ((places & this.#wildcards) << 1);
    return next === places ? places : this.#closed(next);
  }

  /** A comma is left out at either end and after another, which a wildcard beside it may always bring about. */
  #afterElidedComma(at: number): Places {
    const [previous, next] = [this.components[at - 1], this.components[at]];
    const isElided =
      !previous || !next || isDelimiter(previous, ',') || isSubstitution(previous) || isSubstitution(next);
    return (isElided ? this.#arrive(at) : 0) | (at + 1 < this.components.length ? this.#afterComma(1 << at) : 0);
  }

  #takes(term: Term, component: ComponentValue): boolean {
    if (!(term.first & component.bits)) return false;
    if (!holdsSubstitution(component)) return this.#matches(term, component);
    if (isMath(component))
      return (
        (term.first & ANY_FUNCTION) !== 0 &&
        couldCompute(component, (known) => this.#matches(term, known), this.search.run)
      );
    if (term.kind === 'reference') return this.#takes(this.#referred(term), component);
    if (term.kind === 'oneOf') return term.terms.some((alternative) => this.#takes(alternative, component));
    if (term.kind !== 'function' && term.kind !== 'block') return false;
    const isSame =
      term.kind === 'function' ? term.name.toLowerCase() === component.name : term.opener === component.text;
    return isSame && this.#takesChildren(term.body, component);
  }

  #takesChildren(body: Term, { children, start, end }: ComponentValue): boolean {
    const { memory, run } = this.search;
    let byText = memory.get(body);
    if (!byText) memory.set(body, (byText = new Map<string, boolean>()));
    const text = run.source.slice(start, end);
    let answer = byText.get(text);
    if (answer === undefined) byText.set(text, (answer = new ListSearch(children, this.search).takesAll(body)));
    return answer;
  }

  #matches(term: Term, component: ComponentValue): boolean {
    let built = matchers.get(term);
    if (!built) matchers.set(term, (built = this.search.grammar.build(term)));
    return built.one(component, this.search.run) !== undefined;
  }
}
