/** Mismatches that may be right for another tool or platform. */
import { isDraftOnly } from '../match/drafts.js';
import { isKnownFunction, isPlatformLength } from '../match/foreign.js';
import { mathFunctions } from '../model/math-functions.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { walkComponents } from '../syntax/component-values.js';
import type { Failure } from './repairs/failure.js';
import { applied, Trials } from './repairs/trials.js';
import { foreignColorModels } from './words/common-words.js';
import { closestWords, nearestWord } from './words/nearest-word.js';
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
  const nearest = nearestWord(unknown.name, [...functions, 'var']);
  if (!nearest) return 'foreign';
  const unsigned = unknown.name.replace(/^-/, '');
  if (unsigned === 'var' || mathFunctions.has(unsigned)) {
    const complaint = `has a sign, which only calc() can give a ${unsigned === 'var' ? 'variable' : 'function'}`;
    return faultAt(
      unknown,
      'unknown-function',
      complaint,
      `calc(-1 * ${source.slice(unknown.start + 1, unknown.end)})`,
    );
  }
  const name = { start: unknown.start, end: source.indexOf('(', unknown.start) };
  // To drop a sign would invert the value.
  const isSlip = unsigned === unknown.name && !foreignColorModels.has(unknown.name);
  const trials = new Trials(entry, settings);
  const [meant, rival] = (isSlip ? closestWords(unknown.name, [...functions, 'var'], 2) : [])
    .filter((word) => !isDraftOnly(entry.key, `${word}()`))
    .map(spellingOf)
    .filter((word) => trials.of(applied(source, name, word)).isValid);
  return faultAt(name, 'unknown-function', 'is not a known function', rival === undefined ? meant : undefined);
}

const spellingOf = (name: string): string =>
  name.replace(/(?<=^(?:translate|rotate|scale|skew))[xyz]$/, (axis) => axis.toUpperCase());

export function findPlatformLength({ parsed, settings }: Failure): Fault | undefined {
  const length = [...walkComponents(parsed.components)].find(
    (part) => isPlatformLength(part) && !settings.units.has(part.name),
  );
  const advice = `If yours has it, add it to the units option: units: { length: ['${length?.name ?? ''}'] }`;
  return length && faultAt(length, 'unknown-unit', `has a unit of another platform, which browsers lack. ${advice}`);
}
