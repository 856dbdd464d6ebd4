/** The engine: from a value's text to its canonical values, or to the reason that it has none. */
import { isProperty } from '../../grammar/terms/terms.js';
import { canonicalValues } from './canonical/production.js';
import type { Settings } from './canonical/settings.js';
import { diagnose, withSureSuggestion } from './diagnose/diagnose.js';
import { findPlatformLength, findUnknownFunction } from './diagnose/doubts.js';
import type { Failure } from './diagnose/repairs/failure.js';
import { reasonToSkipMismatch } from './match/foreign.js';
import type { SkipReason } from './match/foreign.js';
import type { Entry } from './match/grammar.js';
import { matchWhole } from './match/matcher.js';
import { findUnreadMath } from './match/math-gaps.js';
import { Run } from './match/run.js';
import { findMalformedSubstitution, holdsSubstitution } from './match/substitution.js';
import { matchTolerantly, toleratedEntries } from './match/tolerated.js';
import { production } from './model/match.js';
import { BrokenRule, faultAt } from './model/problem.js';
import type { Fault } from './model/problem.js';
import { cssWideKeywords } from './model/reserved-words.js';
import type { ProductionMatch, Value } from './model/value.js';
import { rules } from './rules/rulebook.js';
import { splitAtCommas } from './syntax/component-values.js';
import type { ComponentValue, ParsedValue, Range } from './syntax/component-values.js';
import { LimitExceeded } from './syntax/limits.js';
import { parseComponents } from './syntax/parse.js';

export interface Valid {
  status: 'valid';
  values: Value[];
  /** Which production matched each part. */
  match: ProductionMatch;
  hasComment: boolean;
}

export type Verdict =
  Valid | { status: 'invalid' | 'unknown'; fault: Fault } | { status: 'skipped'; reason: SkipReason };

export function judge(entry: Entry, source: string, settings: Settings): Verdict {
  try {
    return judgeComponents(entry, parseComponents(source), settings);
  } catch (error) {
    const whole = { start: 0, end: source.length };
    if (error instanceof BrokenRule && entry.definition.forgiving) return droppedItem(error.range ?? whole);
    if (error instanceof BrokenRule)
      return { status: 'invalid', fault: faultAt(error.range ?? whole, 'broken-rule', error.message) };
    if (error instanceof LimitExceeded)
      return { status: 'unknown', fault: faultAt(whole, 'limit-exceeded', `${error.message}, so it was not checked`) };
    throw error;
  }
}

/** Of all descriptors, only those of `@page` cascade. */
const takesCssWideKeywords = (key: string): boolean => isProperty(key) || key.startsWith('@page ');

function judgeComponents(entry: Entry, parsed: ParsedValue, settings: Settings): Verdict {
  const { source, components, hasComment } = parsed;
  if (components.some(holdsSubstitution)) {
    const fault = findMalformedSubstitution(components);
    return fault
      ? { status: 'invalid', fault: withSureSuggestion(fault, entry, source, settings) }
      : { status: 'skipped', reason: 'substitution' };
  }

  const from = components.length === 1 ? components[0] : undefined;
  if (from?.kind === 'ident' && cssWideKeywords.has(from.name) && takesCssWideKeywords(entry.key)) {
    return validAs({ kind: 'keyword', name: from.name, from }, entry, parsed);
  }

  const run = new Run(source, settings.units);
  const body = matchWhole(entry.matcher, components, run);
  if (body === false) return judgeMismatch({ entry, parsed, run, settings });
  const match = production(entry.key, body);
  const values = canonicalValues(match, { rules, settings, source, within: undefined });
  // To merge, move or repeat a random() would change which numbers are drawn.
  return {
    status: 'valid',
    values: run.hasRandom ? [{ kind: 'verbatim', text: source.trim() }] : values,
    match,
    hasComment,
  };
}

function validAs(body: Value, { key }: Entry, { hasComment }: ParsedValue): Valid {
  return {
    status: 'valid',
    values: [body],
    match: production(key, body),
    hasComment,
  };
}

/** Doubt keeps a declaration, so a mismatch is invalid only when nothing else explains it. */
function judgeMismatch(failure: Failure): Verdict {
  const { entry, parsed, settings } = failure;
  const matches = (entries: Entry[], components: ComponentValue[]): boolean =>
    matchTolerantly(entries, components, parsed.source, settings.units) !== undefined;
  const isTolerated = matches([...toleratedEntries(entry, settings.grammar), entry], parsed.components);
  if (isTolerated) return validAs({ kind: 'verbatim', text: parsed.source.trim() }, entry, parsed);

  const reason = reasonToSkipMismatch(parsed);
  if (reason) return { status: 'skipped', reason };
  const platformLength = findPlatformLength(failure);
  if (platformLength) return { status: 'unknown', fault: platformLength };
  const unknownFunction = findUnreadMath(parsed.components, settings.grammar) ?? findUnknownFunction(failure);
  if (unknownFunction === 'foreign') return { status: 'skipped', reason: 'foreign-function' };
  if (unknownFunction)
    return { status: 'unknown', fault: withSureSuggestion(unknownFunction, entry, parsed.source, settings) };

  const keepsAnItem =
    entry.definition.forgiving && splitAtCommas(parsed.components).some((item) => matches([entry], item));
  if (keepsAnItem) return droppedItem(diagnose(failure));
  // The search for a repair is left until somebody asks for it.
  let fault: Fault | undefined;
  return {
    status: 'invalid',
    get fault() {
      return (fault ??= diagnose(failure));
    },
  };
}

const droppedItem = (range: Range): Verdict => ({
  status: 'unknown',
  fault: faultAt(range, 'dropped-item', 'makes browsers drop this item of the list'),
});
