/** From a declaration to the features that it needs of a browser, or to the reason that none takes it. */
import { ANYWHERE, CSS_WIDE, ITSELF, VENDORS } from '../../grammar/support/table.js';
import type { Settings } from './canonical/settings.js';
import { judge } from './judge.js';
import type { Verdict } from './judge.js';
import { findEntry } from './match/find-entry.js';
import { reasonToSkipText } from './match/foreign.js';
import type { SkipReason } from './match/foreign.js';
import type { Entry } from './match/grammar.js';
import { matchTolerantly, toleratedEntries } from './match/tolerated.js';
import { takesProperties } from './model/at-rules.js';
import type { Fault } from './model/problem.js';
import { cssWideKeywords } from './model/reserved-words.js';
import { featureOf, scopeOf } from './support/features.js';
import type { Feature } from './support/features.js';
import { addForms, addMatched } from './support/matched.js';
import type { Context } from './support/matched.js';
import { withoutNames } from './support/names.js';
import { findPrefixedFault } from './support/prefixed-values.js';
import { intendedProperty, prefixOf } from './support/prefixes.js';
import { addUnmatched } from './support/unmatched.js';
import { Uses } from './support/uses.js';
import type { Use } from './support/uses.js';
import { asciiLowerCase } from './syntax/escapes.js';
import { LimitExceeded } from './syntax/limits.js';
import { parseComponents } from './syntax/parse.js';

export type Survey =
  /** `isForVendor` if the value has a prefixed word. `link` is to the property's definition. */
  | { kind: 'uses'; uses: Use[]; isForVendor?: boolean; link?: string }
  /** Every browser drops it, and the check without `targets` says why. */
  | { kind: 'invalid' }
  /** Every browser drops it, and its prefix hides that from the check without `targets`. */
  | { kind: 'mistake'; fault: Fault; link?: string }
  | { kind: 'misspelt'; intended: string };

export interface Subject {
  property: string;
  value: string;
  atRule: string | undefined;
}

export function survey(subject: Subject, settings: Settings, matters: (feature: Feature) => boolean): Survey {
  const { property, value, atRule } = subject;
  const { grammar, units } = settings;
  const name = asciiLowerCase(property);
  const found = findEntry(property, grammar, atRule);
  const isPrefixed = found === 'vendor-prefix' && (atRule === undefined || takesProperties(atRule));
  const entry = isPrefixed ? grammar.find(name) : typeof found === 'string' ? undefined : found;

  const key = entry?.key.startsWith('@') ? entry.key : name;
  const known = found === 'custom-property' ? featureOf(ANYWHERE, 'var()') : featureOf(key, ITSELF);
  const intended = isPrefixed && !entry && !known ? intendedProperty(name, grammar) : undefined;
  if (intended) return { kind: 'misspelt', intended };
  if (found === undefined && !known) return { kind: 'invalid' };

  const uses = new Uses(matters);
  const own = grammar.addedKeys.has(key) ? undefined : (known ?? featureOf(VENDORS, prefixOf(name)));
  const isJudged = found === 'custom-property' || isPrefixed || typeof found !== 'string';
  if (own && isJudged && matters(own))
    uses.list.push({ feature: own, start: 0, end: property.length, inProperty: true });
  if (!entry) return { kind: 'uses', uses: uses.list };
  try {
    const asWritten: Settings = { ...settings, output: 'source', precision: undefined };
    return surveyValue(key, entry, asWritten, { source: value, units, grammar, uses, isPrefixed });
  } catch (error) {
    if (error instanceof LimitExceeded) return { kind: 'uses', uses: uses.list };
    throw error;
  }
}

/** `key` is the property as it was written, and `entry` is the one that it stands for. */
function surveyValue(key: string, entry: Entry, settings: Settings, context: Context): Survey {
  const { source, units, grammar, uses, isPrefixed } = context;
  const { link, forgiving } = entry.definition;
  const skip = reasonToSkipText(source);
  const verdict: Verdict = skip ? { status: 'skipped', reason: skip } : judge(entry, source, settings);
  if (verdict.status === 'skipped') return surveySkipped(verdict.reason, entry, context);
  if (forgiving && verdict.status !== 'invalid') return { kind: 'uses', uses: uses.list, link };

  const { components } = parseComponents(source);
  const [first] = components;
  // A value that an engine only tolerates is valid, but has no match of its own.
  const own = verdict.status === 'valid' && verdict.match.body?.kind !== 'verbatim' ? verdict.match : undefined;
  const match = own ?? matchTolerantly(toleratedEntries(entry, grammar, key), components, source, units);
  if (!match && verdict.status !== 'valid') {
    const isInDoubt = verdict.status === 'unknown' && verdict.fault.code !== 'unknown-function';
    if (isInDoubt) return { kind: 'uses', uses: uses.list, link };
    return isPrefixed ? { kind: 'mistake', fault: verdict.fault, link } : { kind: 'invalid' };
  }

  if (own && first && cssWideKeywords.has(first.name)) uses.add(featureOf(CSS_WIDE, first.name), first);
  else {
    const alias = key === entry.key && !isPrefixed ? undefined : scopeOf(key);
    addForms(alias, () => components, context);
    addMatched(match, { scopes: alias ? [alias] : [], siblings: components }, context);
    if (!own) addUnmatched(entry, components, context);
  }
  return { kind: 'uses', uses: withoutNames(uses.list, entry, context), link };
}

/** What is meant for a preprocessor, or is a hack, uses nothing that we can tell. */
function surveySkipped(reason: SkipReason, entry: Entry, context: Context): Survey {
  const { source, uses } = context;
  const { link } = entry.definition;
  if (reason !== 'substitution' && reason !== 'vendor-prefix') return { kind: 'uses', uses: uses.list, link };
  const { components } = parseComponents(source);
  const fault = /(?<![\w-])-[a-z]/i.test(source) ? findPrefixedFault(components, context) : undefined;
  if (fault) return { kind: 'mistake', fault, link };
  addUnmatched(entry, components, context);
  const isForVendor = reason === 'vendor-prefix' || components.some(({ name }) => prefixOf(name));
  return { kind: 'uses', uses: uses.list, isForVendor, link };
}
