/** The `targets` option: which of the user's browsers would drop a declaration. */
import { RULES } from '../../grammar/support/table.js';
import { loadBrowserslist } from '../platform/on-demand.js';
import type { Settings } from './canonical/settings.js';
import { DeclarationCache, detached, keyOf } from './declaration-cache.js';
import { wordProblem } from './diagnose/wording.js';
import { excerpt } from './diagnose/words/excerpt.js';
import type { Problem } from './model/problem.js';
import { optionError } from './option-checks.js';
import { Audience } from './support/audience.js';
import type { Browsers } from './support/audience.js';
import { featureOf } from './support/features.js';
import type { Feature } from './support/features.js';
import { notAccepted, servedByPrefixes, strict } from './support/leniency.js';
import { prefixOf } from './support/prefixes.js';
import type { Need, Use } from './support/uses.js';
import { wordUnsupported } from './support/wording.js';
import { survey } from './survey.js';
import type { Survey } from './survey.js';

export type { Browsers } from './support/audience.js';

/** A browserslist query or a list of them, `true` for the project's own configuration, or `'any'`. */
export type TargetsOption = string | readonly string[] | boolean;

const MAX_TARGETS = 32;

export class Targets {
  /** Under `'any'` it is one bit, which is set only where every engine drops a declaration. */
  readonly all: Browsers;
  /** Why nothing can be checked for these targets, if the data has none of them. */
  readonly complaint: string | undefined;
  readonly #audience: Audience;
  readonly #isAny: boolean;
  readonly #rejecting = new DeclarationCache<Browsers>();
  #answeredUnder: Settings | undefined;

  constructor(releases: readonly string[] | 'any') {
    this.#isAny = releases === 'any';
    this.#audience = releases === 'any' ? Audience.ofToday() : new Audience(releases);
    this.all = this.#isAny ? 1n : this.#audience.all;
    if (this.all !== 0n) return;
    const cause =
      releases.length > 0 ? `only browsers that we have no data on (${[releases].flat().join(', ')})` : 'no browser';
    this.complaint = `The option targets selects ${cause}, so nothing is checked for it.`;
  }

  /**
   * The targets that drop a declaration: all of them if it is invalid, and none if there is no telling.
   * Those that lack what stands around a `var()` are among them, though they only find out once it is substituted.
   */
  rejecting(property: string, value: string, settings: Settings, atRule?: string): Browsers {
    if (settings.ignores?.(property, value)) return 0n;
    const { grammar, units } = this.#answeredUnder ?? settings;
    if (grammar !== settings.grammar || units !== settings.units) this.#rejecting.clear();
    this.#answeredUnder = settings;

    const key = keyOf(property, atRule);
    const answer = this.#rejecting.get(key, value);
    if (answer !== undefined) return answer;
    const found = this.#survey(property, value, settings, atRule);
    const lacking = found.kind === 'uses' ? this.#lacking(found.uses) : this.#audience.all;
    return this.#rejecting.set(key, detached(value), this.#isAny ? BigInt(lacking === this.#audience.all) : lacking);
  }

  /**
   * The report for those of `among` that lack something, or a doubt about a mistake behind a prefix, whoever is among
   * them. Nothing for what is invalid without `targets`, or is only meant for another browser.
   */
  problemOf(
    property: string,
    value: string,
    settings: Settings,
    atRule: string | undefined,
    among: Browsers,
    leniency = strict,
  ): Problem | undefined {
    if (!this.rejecting(property, value, settings, atRule)) return undefined;
    const found = this.#survey(property, value, settings, atRule);
    if (found.kind === 'misspelt') return misspeltProperty(property, found.intended);
    if (found.kind === 'mistake') {
      return wordProblem(found.fault, property, value, found.link, 'unknown');
    }
    if (found.kind === 'invalid' || found.isForVendor) return undefined;

    // A prefixed property says nothing to the browsers that do not know it.
    const strangers = this.#lacking(prefixOf(property) ? found.uses.filter((use) => use.inProperty) : []);
    const concerned = (this.#isAny && among ? this.#audience.all : among) & ~strangers;
    const uses = notAccepted(found.uses, property, leniency);
    const usesUnder = (name: string): Use[] | undefined => {
      const under = this.#survey(name, value, settings, atRule);
      return under.kind === 'uses' ? notAccepted(under.uses, name, leniency) : undefined;
    };
    const served = leniency.prefixesLater ? servedByPrefixes({ property, value }, usesUnder, this.#audience) : 0n;
    const lacking = this.#lacking(uses) & concerned & ~served;
    const problem = wordUnsupported(uses, lacking, this.#audience, { property, value });
    return problem && found.link ? { ...problem, link: found.link } : problem;
  }

  /** The report on an at-rule that needs what some of `among` lack. Each need has its range in the prelude, or is in the name. */
  problemOfRule(name: string, prelude: string, needs: Need[], among: Browsers): Problem | undefined {
    const uses = needs.flatMap(({ word, ...place }) => {
      const feature = featureOf(RULES, word);
      return feature ? { feature, ...place } : [];
    });
    const lacking = this.#lacking(uses);
    const concerned = this.#isAny ? (among && lacking === this.#audience.all ? lacking : 0n) : lacking & among;
    return wordUnsupported(uses, concerned, this.#audience, { property: name, value: prelude });
  }

  #survey(property: string, value: string, settings: Settings, atRule: string | undefined): Survey {
    const matters = (feature: Feature): boolean => this.#audience.lacking(feature) !== 0n;
    return survey({ property, value, atRule }, settings, matters);
  }

  #lacking(uses: Use[]): Browsers {
    return uses.reduce((lacking, { feature }) => lacking | this.#audience.lacking(feature), 0n);
  }
}

const misspeltProperty = (property: string, suggestion: string): Problem => ({
  code: 'unknown-property',
  message: `Unknown property "${excerpt(property)}". Did you mean "${suggestion}"?`,
  start: 0,
  end: property.length,
  inProperty: true,
  suggestion,
});

const known = new Map<string, Targets>();

function cached(key: string, resolve: () => readonly string[] | 'any'): Targets {
  let targets = known.get(key);
  if (targets) return targets;
  if (known.size >= MAX_TARGETS) known.clear();
  known.set(key, (targets = new Targets(resolve())));
  return targets;
}

function resolve(queries: string[] | undefined, path: string | undefined): string[] {
  try {
    return loadBrowserslist()(queries, { path });
  } catch (cause) {
    const source = queries ? 'has a bad query' : "could not read the project's browserslist configuration";
    throw new TypeError(`The option targets ${source}: ${(cause as Error).message}`, { cause });
  }
}

/** Throws a `TypeError` that names the option. `path` is the stylesheet's, from which the configuration is found. */
export function readTargets(option: unknown, path?: string): Targets {
  const queries: unknown[] = [option].flat();
  const isQuery = (query: unknown): query is string => typeof query === 'string' && query.trim() !== '';
  if (option !== true && (queries.length === 0 || !queries.every(isQuery)))
    throw optionError('targets', 'a browserslist query, a list of them, true or "any"', option);

  const texts = option === true ? undefined : queries.filter(isQuery);
  const key = texts?.join(', ');
  if (key === 'any') return cached(key, () => 'any');
  if (key !== undefined && !/\b(config|extends|stats)\b/i.test(key)) return cached(key, () => resolve(texts, path));
  // What depends on files is resolved each time, and browserslist has a cache of its own for those.
  const releases = resolve(texts, path);
  return cached(releases.join(', '), () => releases);
}
