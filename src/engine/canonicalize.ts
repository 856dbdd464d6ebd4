import { loneValueText } from './canonical/lone-values.js';
import { defaultSettings } from './canonical/settings.js';
import type { Settings } from './canonical/settings.js';
import { unknownProperty, wordProblem } from './diagnose/wording.js';
import { judge } from './judge.js';
import { reasonToSkipProperty, reasonToSkipText } from './match/foreign.js';
import type { SkipReason } from './match/foreign.js';
import type { Entry } from './match/grammar.js';
import { hasDescriptors, takesProperties } from './model/at-rules.js';
import type { Problem } from './model/problem.js';
import { optionError } from './option-checks.js';
import { readOptions } from './options.js';
import type { ValueOptions } from './options.js';
import { isInvalidOnlyAsOutput, printOutput } from './output.js';
import { rules } from './rules/rulebook.js';
import { asciiLowerCase } from './syntax/escapes.js';

export type Outcome =
  | { status: 'valid'; value: string }
  | { status: 'invalid' | 'unknown'; problem: Problem }
  | { status: 'skipped'; reason: SkipReason };

export interface CanonicalizeOptions extends ValueOptions {
  /** The at-rule that directly holds the declaration, such as `font-face`. */
  atRule?: string;
}

/**
 * Checks a value, which has no `!important`, and gives its canonical text.
 * It throws on a bad option, and never on a bad value.
 */
export function canonicalize(property: string, value: string, options?: CanonicalizeOptions): Outcome {
  if (typeof property !== 'string' || typeof value !== 'string')
    throw new TypeError('canonicalize() takes a property and a value, both strings.');
  if (options === undefined) return outcomeOf(property, value, defaultSettings);
  const settings = readOptions(options, ['atRule']);
  const { atRule } = options;
  if (atRule !== undefined && typeof atRule !== 'string') throw optionError('atRule', 'the name of an at-rule', atRule);
  return outcomeOf(property, value, settings, atRule?.replace(/^@/, '').toLowerCase());
}

const skipped = (reason: SkipReason): Outcome => ({ status: 'skipped', reason });

/** `atRule` is the lower-case name of the at-rule that directly holds the declaration. */
export function outcomeOf(property: string, value: string, settings: Settings, atRule?: string): Outcome {
  if (settings.ignores?.(property, value)) return skipped('ignored');
  const entry = findEntry(property, settings, atRule);
  if (typeof entry === 'string') return skipped(entry);
  if (!entry) {
    const isDescriptor = atRule !== undefined && !takesProperties(atRule);
    return {
      status: 'unknown',
      problem: unknownProperty(property, isDescriptor ? atRule : undefined, settings.grammar),
    };
  }
  const lone = loneValueText(entry, value, settings, rules);
  if (lone !== undefined) return { status: 'valid', value: lone };
  const reason = reasonToSkipText(value);
  if (reason) return skipped(reason);

  const verdict = judge(entry, value, settings);
  if (verdict.status === 'invalid' && isInvalidOnlyAsOutput(entry, value, settings)) return { status: 'valid', value };
  if (verdict.status === 'skipped') return verdict;
  if (verdict.status === 'valid') return { status: 'valid', value: printOutput(entry, value, verdict, settings) };
  return { status: verdict.status, problem: wordProblem(verdict.fault, property, value, entry.definition.link) };
}

function findEntry(
  property: string,
  { grammar }: Settings,
  atRule: string | undefined,
): Entry | SkipReason | undefined {
  // Nearly always, it is a standard property, spelled as the tables have it.
  const plain = atRule === undefined && property.charCodeAt(0) >= 0x61 ? grammar.find(property) : undefined;
  if (plain) return plain;
  const name = asciiLowerCase(property);
  const descriptor = atRule === undefined ? undefined : grammar.find(`@${atRule} ${name}`);
  if (descriptor) return descriptor;
  const reason = grammar.addedKeys.has(name) ? undefined : reasonToSkipProperty(name);
  if (reason) return reason;
  if (atRule === undefined || takesProperties(atRule)) return grammar.find(name);
  return hasDescriptors(atRule) ? undefined : 'foreign-at-rule';
}
