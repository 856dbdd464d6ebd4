/** Since when each browser has taken a declaration. */
import { covers, PREVIEW } from '../../grammar/support/table.js';
import type { Span } from '../../grammar/support/table.js';
import type { Settings } from './canonical/settings.js';
import { historyOf, supportTable } from './support/features.js';
import { survey } from './survey.js';
import type { Subject } from './survey.js';

/** The first run of releases that have every one of these features. */
function firstSharedSpan(features: Span[][]): Span | undefined {
  const edges = [0, ...features.flat(2)].filter((edge) => edge < PREVIEW).sort((a, b) => a - b);
  const hasAll = (version: number): boolean => features.every((spans) => covers(spans, version));
  const since = edges.find(hasAll);
  return since === undefined ? undefined : [since, edges.find((edge) => edge > since && !hasAll(edge)) ?? Infinity];
}

/** By the names of browserslist. Nothing for a declaration that is invalid, or of which the table knows nothing. */
export function firstReleases(subject: Subject, settings: Settings): Map<string, Span | undefined> | undefined {
  const found = survey(subject, settings, () => true);
  if (found.kind !== 'uses' || found.uses.length === 0) return undefined;
  const histories = found.uses.map(({ feature }) => historyOf(feature));
  return new Map(
    supportTable().browsers.map((name, column) => [name, firstSharedSpan(histories.map((each) => each[column] ?? []))]),
  );
}
