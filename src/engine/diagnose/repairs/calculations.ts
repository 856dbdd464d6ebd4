/** Arithmetic that lacks its calc(). Slashes, minus signs and stars have other uses, so not all of them are that. */
import { isDelimiter, rangeOf } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { doubtful, edit, sureIf } from './edit.js';
import type { Edit } from './edit.js';
import { isAmongChannels, spanning, textOf } from './site.js';
import type { Site } from './site.js';
import { applied } from './trials.js';
import type { Trials } from './trials.js';

const complaint = 'is a calculation, and needs calc() around it';

const isOperator = (part: ComponentValue | undefined): boolean =>
  part?.kind === 'delimiter' && '+-*/'.includes(part.text);

function isArithmetic(site: Site, parts: ComponentValue[]): boolean {
  const has = (operator: string): boolean => parts.some((part) => isDelimiter(part, operator));
  // Plain numbers are a range or a pair, as in `grid-column: 1 - 3`.
  if (parts.every((part) => isOperator(part) || (part.kind === 'numeric' && part.name === ''))) return false;
  // A slash comes before an opacity, a line height or an image's size, and a star repeats a track.
  const { keys } = site.vocabulary;
  if (has('/') && (isAmongChannels(site) || ['font-size', 'line-height', '<bg-position>'].some((key) => keys.has(key))))
    return false;
  return !(has('*') && keys.has('<flex>'));
}

export function* missingCalc(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, previous, siblings, index, fault } = site;
  if (!culprit || fault) return;
  const text = textOf(site, culprit);
  if (text.startsWith('(')) yield edit(culprit, `calc${text}`, complaint);
  // In one unit, as in `translate(-50%-50%)`, these are two values that lack their separator.
  const isGlued = previous?.kind === 'numeric' && culprit.kind === 'numeric' && previous.end === culprit.start;
  if (isGlued && /^[+-]/.test(text) && previous.name !== culprit.name)
    yield edit(
      spanning(previous, culprit),
      `calc(${textOf(site, previous)} ${text.charAt(0)} ${text.slice(1)})`,
      complaint,
    );

  // The first operand may be the culprit itself, as the number in `2 * 1em` is.
  const first = isOperator(culprit) ? index - 1 : index;
  let last = first;
  while (isOperator(siblings[last + 1]) && siblings[last + 2]) last += 2;
  const parts = siblings.slice(Math.max(0, first), last + 1);
  if (first < 0 || last === first || !isArithmetic(site, parts)) return;
  const range = rangeOf(parts);
  const guess = edit(range, `calc(${textOf(site, range)})`, complaint);

  // Nobody needs calc() for `2px - 4px`, so there the minus may be a sign that came loose.
  const [left, operator, right] = parts;
  const mayBeSign = left && right && parts.length === 3 && isDelimiter(operator, '-') && left.name === right.name;
  if (!mayBeSign) {
    yield guess;
    return;
  }
  const signed = `${textOf(site, left)} -${textOf(site, right)}`;
  yield trials.of(applied(site.source, range, signed)).isValid
    ? { ...doubtful(guess), complaint: 'has a minus sign that stands alone', rivals: [signed, guess.text] }
    : sureIf(siblings.length === parts.length, guess);
}
