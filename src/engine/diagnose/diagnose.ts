/** Works out why a value did not match, and what was meant. It runs only after a failure. */
import type { Settings } from '../canonical/settings.js';
import type { Entry } from '../match/grammar.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { classify } from './classify.js';
import { findMisuse } from './misuses.js';
import { homesOf } from './other-properties.js';
import type { Failure } from './repairs/failure.js';
import { boldEditors, findRepair, sureEditors } from './repairs/search.js';
import { siteOf } from './repairs/site.js';
import type { Site } from './repairs/site.js';
import { applied, Trials } from './repairs/trials.js';
import { findTypo } from './typos.js';
import { describe } from './words/describe.js';
import { quoted } from './words/excerpt.js';
import { listed } from './words/phrases.js';

/** A message names at most this many repairs that are as likely as each other. */
const MAX_RIVALS = 3;

export function diagnose(failure: Failure): Fault {
  const { entry, parsed, settings } = failure;
  if (parsed.components.length === 0)
    return faultAt({ start: 0, end: parsed.source.length }, 'empty-value', 'is empty');
  const typo = findTypo(parsed);
  if (typo) return withSureSuggestion(typo, entry, parsed.source, settings);

  const site = siteOf(failure);
  const trials = new Trials(entry, settings);
  const fault = classify(site, trials);
  // No small edit does what was meant by these.
  const misuse = findMisuse(site, fault);
  if (misuse) return misuse;
  const first = findRepair(site, sureEditors, trials);
  // A lone part with no sure repair, as in `column-count: 200px`, may rather be another property's.
  const mayBeMisplaced = !first || (first.isDoubtful && !first.rivals && parsed.components.length === 1);
  const homes = mayBeMisplaced ? homesOf(site) : [];
  const repair = homes.length > 0 ? undefined : (first ?? findRepair(site, boldEditors, trials));
  if (repair && !repair.isDoubtful) {
    const advice = repair.text === '' ? whatItTakes(site) : [];
    return { ...faultAt(repair, fault.code, repair.complaint, repair.text), subject: repair.subject, advice };
  }
  if (repair) {
    const { rivals = [] } = repair;
    const choice = rivals.length > 0 && rivals.length <= MAX_RIVALS ? listed(rivals.map(quoted)) : undefined;
    return {
      ...faultAt(repair, fault.code, repair.complaint),
      advice: choice ? [`It may stand for ${choice}.`] : whatItTakes(site),
    };
  }
  const belonging = homes.length > 0 ? [`The value belongs to ${listed(homes.map((name) => `"${name}"`))}.`] : [];
  return { ...fault, advice: [...belonging, ...(site.fault ? [] : whatItTakes(site))] };
}

function whatItTakes({ entry, parent, settings: { grammar } }: Site): string[] {
  if (parent?.kind === 'block') return [];
  const description = describe(entry, grammar, parent?.name);
  const subject = parent ? `${parent.text}()` : `"${entry.key.replace(/^<?@\S+ |>$/g, '')}"`;
  return description && entry.key !== '' ? [`${subject} takes ${description}.`] : [];
}

/** Drops a suggestion that would not make the whole value valid. */
export function withSureSuggestion(fault: Fault, entry: Entry, source: string, settings: Settings): Fault {
  const { suggestion } = fault;
  const holds = suggestion === undefined || new Trials(entry, settings).of(applied(source, fault, suggestion)).isValid;
  return holds ? fault : { ...fault, suggestion: undefined };
}
