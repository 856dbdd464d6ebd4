import { defaultSettings } from './canonical/settings.js';
import type { Settings } from './canonical/settings.js';
import { DeclarationCache, detached, keyOf } from './declaration-cache.js';
import { unknownProperty } from './diagnose/unknown-property.js';
import { wordProblem } from './diagnose/wording.js';
import { judge } from './judge.js';
import { findEntry } from './match/find-entry.js';
import { reasonToSkipText } from './match/foreign.js';
import type { SkipReason } from './match/foreign.js';
import { takesProperties } from './model/at-rules.js';
import type { Problem } from './model/problem.js';
import { optionError } from './option-checks.js';
import { readOptions } from './options.js';
import type { ValueOptions } from './options.js';
import { isInvalidOnlyAsOutput, printOutput } from './output.js';
import { readTargets } from './targets.js';
import type { TargetsOption } from './targets.js';

export type Outcome =
  | { status: 'valid'; value: string }
  /** `value` is there for what only `targets` doubts, and is the text that it would have had without them. */
  | { status: 'invalid' | 'unknown'; problem: Problem; value?: string }
  | { status: 'skipped'; reason: SkipReason };

export interface CanonicalizeOptions extends ValueOptions {
  /** The at-rule that directly holds the declaration, such as `font-face`. */
  atRule?: string | undefined;
  /** The browsers that must take the value: a browserslist query or a list of them, `true` for the project's, or `'any'`. */
  targets?: TargetsOption | undefined;
}

/**
 * Checks a value, which has no `!important`, and gives its canonical text.
 * It throws on a bad option, and never on a bad value.
 */
export function canonicalize(property: string, value: string, options?: CanonicalizeOptions): Outcome {
  if (typeof property !== 'string' || typeof value !== 'string')
    throw new TypeError('canonicalize() takes a property and a value, both strings.');
  if (options === undefined) return outcomeOf(property, value, defaultSettings);
  const settings = readOptions(options, ['atRule', 'targets']);
  const { atRule, targets = false } = options;
  if (atRule !== undefined && typeof atRule !== 'string') throw optionError('atRule', 'the name of an at-rule', atRule);
  const rule = atRule?.replace(/^@/, '').toLowerCase();
  const outcome = outcomeOf(property, value, settings, rule);
  if (targets === false) return outcome;

  const browsers = readTargets(targets);
  const problem = 'problem' in outcome ? undefined : browsers.problemOf(property, value, settings, rule, browsers.all);
  return problem ? { status: 'unknown', problem, value: outcome.status === 'valid' ? outcome.value : value } : outcome;
}

const skipped = (reason: SkipReason): Outcome => ({ status: 'skipped', reason });

/** `atRule` is the lower-case name of the at-rule that directly holds the declaration. */
export function outcomeOf(property: string, value: string, settings: Settings, atRule?: string): Outcome {
  if (settings.ignores?.(property, value)) return skipped('ignored');
  const entry = findEntry(property, settings.grammar, atRule);
  if (typeof entry === 'string') return skipped(entry);
  if (!entry) {
    const isDescriptor = atRule !== undefined && !takesProperties(atRule);
    const takesValue = (name: string): boolean => !('problem' in outcomeOf(name, value, settings, atRule));
    return {
      status: 'unknown',
      problem: unknownProperty(property, isDescriptor ? atRule : undefined, settings.grammar, takesValue),
    };
  }
  const reason = reasonToSkipText(value);
  if (reason) return skipped(reason);

  const verdict = judge(entry, value, settings);
  if (verdict.status === 'invalid' && isInvalidOnlyAsOutput(entry, value, settings)) return { status: 'valid', value };
  if (verdict.status === 'skipped') return verdict;
  if (verdict.status === 'valid') return { status: 'valid', value: printOutput(entry, value, verdict, settings) };
  return {
    status: verdict.status,
    problem: wordProblem(verdict.fault, property, value, entry.definition.link, verdict.status),
  };
}

/** The outcome of each declaration under one set of options. The engine is asked once, for any number of stylesheets. */
export class Outcomes {
  readonly #known = new DeclarationCache<Outcome>();

  constructor(private readonly settings: Settings) {}

  of(property: string, value: string, atRule: string | undefined): Outcome {
    // Custom properties are many, and nearly all differ, so they would only crowd the others out.
    if (property.startsWith('--')) return outcomeOf(property, value, this.settings, atRule);
    const key = keyOf(property, atRule);
    const known = this.#known.get(key, value);
    if (known) return known;
    const own = detached(value);
    return this.#known.set(key, own, outcomeOf(detached(property), own, this.settings, atRule));
  }
}
