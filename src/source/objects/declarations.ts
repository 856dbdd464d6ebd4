/** From a key and a literal to the declaration that a library makes of them. What is not ours to judge is a hole. */
import { unknownProperty } from '../../engine/diagnose/unknown-property.js';
import { isWithin } from '../../engine/diagnose/words/nearest-word.js';
import { vocabularyOf } from '../../engine/diagnose/words/vocabulary.js';
import { HOLE } from '../../engine/match/foreign.js';
import { standardGrammar, takes } from '../../engine/match/grammar.js';
import type { Habits } from './habits.js';

/** A value that is computed is `undefined`. */
export type Written = string | number | undefined;

interface Value {
  value: string;
  /** What follows the value: `!important`, or a semicolon that spoils it. */
  tail?: string;
  /** The unit that the library adds to a number. */
  addedUnit?: string;
}

const isKnown = (property: string): boolean => standardGrammar.find(property) !== undefined;

export function propertyOf(key: string, { takesSmallPrefix, findsPrefix }: Habits): string {
  if (key.startsWith('--')) return key;
  if (key === 'cssFloat' || key === 'styleFloat') return 'float';
  const name = key.includes('-') ? key.toLowerCase() : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (!key.includes('-') && (takesSmallPrefix ? /^(?:ms|webkit|moz|o)-/ : /^ms-/).test(name)) return `-${name}`;
  return findsPrefix && !isKnown(name) && standardGrammar.definitionOf(`-webkit-${name}`) ? `-webkit-${name}` : name;
}

/** The types for which a theme may have words of its own. */
const themedTypes = 'color length length-percentage percentage number integer time angle custom-ident'.split(' ');

function isChecked(property: string, { checks }: Habits): boolean {
  if (checks === 'all') return true;
  const entry = standardGrammar.find(property);
  if (!entry) return false;
  return (
    checks === 'strings' || !themedTypes.some((type) => vocabularyOf(entry, standardGrammar).keys.has(`<${type}>`))
  );
}

/** Whether an unknown name is meant as a property. With a computed value, `span` may be a nested rule. */
function mayBeProperty(property: string, written: Written, { nests, mayBeForeign }: Habits): boolean {
  if (nests && written === undefined && !property.includes('-')) return false;
  if (!mayBeForeign || property.startsWith('-')) return true;
  const { suggestion } = unknownProperty(property, undefined, standardGrammar, () => true);
  if (suggestion === undefined || property.length <= 3 || property === `${suggestion}s`) return false;
  return isWithin(2, property.toLowerCase(), suggestion);
}

function valueOfString(written: string, { setsOneByOne, nests }: Habits): Value {
  const text = (setsOneByOne ? written : written.replace(/;\s*$/, '')).trim();
  // Pasted into a rule, the string may hold more declarations, or a comment that the library takes out.
  if ((!setsOneByOne && /;\s*[\w-]+\s*:/.test(text)) || (nests && /(?:^|\s)\/\//.test(text))) return { value: HOLE };
  const tail = /(?<=\S)(?:\s*!\s*important)?(?:\s*;)?$/i.exec(text)?.[0] ?? '';
  return { value: text.slice(0, text.length - tail.length), tail };
}

function valueOfNumber(property: string, number: number, isHyphenated: boolean, { unitOf }: Habits): Value {
  const unit = number === 0 ? '' : unitOf?.(property);
  // The libraries know their bare properties by one spelling only, and differ on which.
  if (unit === undefined || !Number.isFinite(number) || (isHyphenated && unit !== '')) return { value: HOLE };
  // Where no length will do, what the number lacks says more than the unit that it gets.
  const isDiagnosedBare = isKnown(property) && !takes(property, `1${unit}`) && !takes(property, String(number));
  return { value: String(number) + (isDiagnosedBare ? '' : unit), addedUnit: unit };
}

/** Nothing if the library leaves the property out. */
export function declarationOf(
  property: string,
  written: Written,
  isHyphenated: boolean,
  habits: Habits,
): (Value & { prop: string }) | undefined {
  // An empty string switches a property off. In a rule's `content`, it is the mistake for `'""'`.
  if (typeof written === 'string' && written.trim() === '' && !(habits.nests && property === 'content'))
    return undefined;
  const isOurs = isChecked(property, habits);
  const prop = isKnown(property) || (isOurs && mayBeProperty(property, written, habits)) ? property : HOLE;
  const isJudged = isOurs && !property.startsWith('--') && !habits.ownValues?.test(`${property}: ${written}`);
  if (isJudged && typeof written === 'string') return { prop, ...valueOfString(written, habits) };
  if (isJudged && typeof written === 'number')
    return { prop, ...valueOfNumber(property, written, isHyphenated, habits) };
  return { prop, value: HOLE };
}
