/** Works out why a value did not match, and what was meant. It runs only after a failure. */
import type { Settings } from '../canonical/settings.js';
import type { Entry } from '../match/grammar.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { cssWideKeywords } from '../model/reserved-words.js';
import { classify } from './classify.js';
import { homesOf } from './other-properties.js';
import type { Failure } from './repairs/failure.js';
import { boldEditors, findRepair, sureEditors } from './repairs/search.js';
import { siteOf } from './repairs/site.js';
import type { Site } from './repairs/site.js';
import { applied, Trials } from './repairs/trials.js';
import { findTypo } from './typos.js';
import { describe } from './words/describe.js';
import { listed } from './words/phrases.js';

export function diagnose(failure: Failure): Fault {
  const { entry, parsed, settings } = failure;
  if (parsed.components.length === 0)
    return faultAt({ start: 0, end: parsed.source.length }, 'empty-value', 'is empty');
  const typo = findTypo(parsed);
  if (typo) return withSureSuggestion(typo, entry, parsed.source, settings);

  const site = siteOf(failure);
  const trials = new Trials(entry, settings);
  const fault = classify(site, trials);
  const sure = findRepair(site, sureEditors, trials);
  const homes = sure ? [] : homesOf(site);
  const repair = sure ?? (homes.length > 0 ? undefined : findRepair(site, boldEditors, trials));
  if (repair && !repair.isDoubtful) {
    const advice = repair.text === '' ? whatItTakes(site) : [];
    return { ...faultAt(repair, fault.code, repair.complaint, repair.text), subject: repair.subject, advice };
  }
  if (repair) return faultAt(repair, fault.code, repair.complaint);
  const belonging = homes.length > 0 ? [`The value belongs to ${listed(homes.map((name) => `"${name}"`))}.`] : [];
  return { ...fault, advice: [...belonging, ...(site.fault ? [] : whatItTakes(site))] };
}

function whatItTakes({ entry, parent, culprit, settings: { grammar } }: Site): string[] {
  if (parent?.kind === 'block' || (culprit?.kind === 'ident' && cssWideKeywords.has(culprit.name))) return [];
  const description = describe(entry, grammar, parent?.name);
  const subject = parent ? `${parent.text}()` : `"${entry.key.replace(/^@\S+ /, '')}"`;
  return description && entry.key !== '' ? [`${subject} takes ${description}.`] : [];
}

/** Drops a suggestion that would not make the whole value valid. */
export function withSureSuggestion(fault: Fault, entry: Entry, source: string, settings: Settings): Fault {
  const { suggestion } = fault;
  const holds = suggestion === undefined || new Trials(entry, settings).of(applied(source, fault, suggestion)).isValid;
  return holds ? fault : { ...fault, suggestion: undefined };
}
