/** Mismatches that may be right for another tool or platform. */
import { isDraftOnly } from '../match/drafts.js';
import { isKnownFunction, isPlatformLength } from '../match/foreign.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { walkComponents } from '../syntax/component-values.js';
import type { Failure } from './repairs/failure.js';
import { nearestWord } from './words/nearest-word.js';
import { vocabularyOf } from './words/vocabulary.js';

/** Functions that CSS lacks: a fault for a near miss of one that the property takes, or else `foreign`. */
export function findUnknownFunction({ entry, parsed, settings }: Failure): Fault | 'foreign' | undefined {
  const strangers = [...walkComponents(parsed.components)].filter(
    ({ kind, name }) => kind === 'function' && !isKnownFunction(name),
  );
  if (strangers.length === 0) return undefined;
  const { functions } = vocabularyOf(entry, settings.grammar);
  const unknown = strangers.find(({ name }) => !functions.has(name));
  if (!unknown) return undefined;
  const { source } = parsed;
  const negated = unknown.name === '-var' ? `calc(-1 * ${source.slice(unknown.start + 1, unknown.end)})` : undefined;
  if (negated)
    return faultAt(unknown, 'unknown-function', 'has a sign, which only calc() can give a variable', negated);
  const nearest = nearestWord(unknown.name, [...functions, 'var']);
  if (!nearest) return 'foreign';
  const name = { start: unknown.start, end: source.indexOf('(', unknown.start) };
  const spelling = /^(?:translate|rotate|scale|skew)[xyz]$/.test(nearest)
    ? nearest.replace(/.$/, (axis) => axis.toUpperCase())
    : nearest;
  return faultAt(
    name,
    'unknown-function',
    'is not a known function',
    isDraftOnly(entry.key, `${nearest}()`) ? undefined : spelling,
  );
}

export function findPlatformLength({ parsed, settings }: Failure): Fault | undefined {
  const length = [...walkComponents(parsed.components)].find(
    (part) => isPlatformLength(part) && !settings.units.has(part.name),
  );
  const advice = `If yours has it, add it to the units option: units: { length: ['${length?.name ?? ''}'] }`;
  return length && faultAt(length, 'unknown-unit', `has a unit of another platform, which browsers lack. ${advice}`);
}
