import { isProperty } from '../../../../grammar/terms/terms.js';
import { canonicalValues } from '../../canonical/production.js';
import type { Settings } from '../../canonical/settings.js';
import type { Entry } from '../../match/grammar.js';
import { matchWhole } from '../../match/matcher.js';
import { Run } from '../../match/run.js';
import { findMalformedSubstitution, holdsSubstitution } from '../../match/substitution.js';
import { couldMatch } from '../../match/wildcards.js';
import { production } from '../../model/match.js';
import { BrokenRule } from '../../model/problem.js';
import { cssWideKeywords } from '../../model/reserved-words.js';
import { rules } from '../../rules/rulebook.js';
import type { Range } from '../../syntax/component-values.js';
import { LimitExceeded } from '../../syntax/limits.js';
import { parseComponents } from '../../syntax/parse.js';
import type { Failure } from './failure.js';

/** How a changed value fares. */
export interface Trial {
  isValid: boolean;
  /** How far it got, if it does not match its grammar. */
  failure?: Failure;
}

/** The search for one value's repair ends after this many trials, or this many characters in them. */
const MAX_TRIALS = 48;
const MAX_CHARACTERS = 100_000;

/** Tries changed values against one grammar, each at most once. */
export class Trials {
  readonly #known = new Map<string, Trial>();
  #characters = 0;

  constructor(
    private readonly entry: Entry,
    private readonly settings: Settings,
  ) {}

  get areSpent(): boolean {
    return this.#known.size >= MAX_TRIALS || this.#characters >= MAX_CHARACTERS;
  }

  of(source: string): Trial {
    let trial = this.#known.get(source);
    if (trial) return trial;
    try {
      trial = this.#match(source);
    } catch (error) {
      if (!(error instanceof BrokenRule || error instanceof LimitExceeded)) throw error;
      trial = { isValid: false };
    }
    this.#known.set(source, trial);
    this.#characters += source.length;
    return trial;
  }

  /** Whether matching gets past the range, with this text in its place. */
  getsPast(source: string, range: Range, text: string): boolean {
    const { failure } = this.of(applied(source, range, text));
    return !failure || failure.run.furthest >= range.start + text.length;
  }

  #match(source: string): Trial {
    const { entry, settings } = this;
    const parsed = parseComponents(source);
    const { components } = parsed;
    const run = new Run(source, settings.units);
    if (components.some(holdsSubstitution)) {
      const search = { grammar: settings.grammar, run, memory: new Map() };
      const isValid = !findMalformedSubstitution(components) && couldMatch(entry, components, search);
      // There is no telling how far a value with wildcards got.
      return isValid
        ? { isValid }
        : { isValid, failure: { entry, parsed, run: new Run(source, settings.units), settings } };
    }
    if (isProperty(entry.key) && cssWideKeywords.has(source.trim())) return { isValid: true };
    const body = matchWhole(entry.matcher, components, run);
    if (body === false || components.length === 0) return { isValid: false, failure: { entry, parsed, run, settings } };
    // The rules in prose are checked on the way to the canonical form.
    canonicalValues(production(entry.key, body), {
      rules,
      settings: { ...settings, output: 'source' },
      source,
      within: undefined,
    });
    return { isValid: true };
  }
}

export const applied = (source: string, { start, end }: Range, text: string): string =>
  source.slice(0, start) + text + source.slice(end);
