/** Edits to numbers and their units. */
import { isDelimiter } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { isWhiteSpace } from '../../syntax/escapes.js';
import { closestWords } from '../words/nearest-word.js';
import { doubtful, edit, oneOf, sureIf } from './edit.js';
import type { Edit } from './edit.js';
import { spanning, textOf } from './site.js';
import type { Site } from './site.js';
import { applied } from './trials.js';
import type { Trials } from './trials.js';

const digitsOf = (site: Site, numeric: ComponentValue): string =>
  textOf(site, numeric).slice(0, numeric.end - numeric.start - numeric.text.length);

/** `1,25em` and `.1.5s` are two numbers each to CSS. */
export function* decimalMark(site: Site, trials: Trials): Generator<Edit> {
  const { siblings } = site;
  for (const at of [site.index - 1, site.index]) {
    const [first, second] = [siblings[at], siblings[at + 1]];
    if (first && second && /^-?\d*\.\d+\.\d/.test(textOf(site, spanning(first, second))))
      yield doubtful(edit(spanning(first, second), textOf(site, second), 'has a second decimal point'));
  }
  for (const at of [site.index - 1, site.index, site.index + 1]) {
    const [whole, fraction] = [siblings[at - 1], siblings[at + 1]];
    if (!whole?.isInteger || fraction?.kind !== 'numeric' || !isDelimiter(siblings[at], ',')) continue;
    const range = spanning(whole, fraction);
    const text = textOf(site, range);
    if (!/^-?\d+,\d*[1-9][a-z%]*$/i.test(text) || (site.parent && whole.number !== 0)) continue;
    // Pixels and plain numbers tend to be whole, so there the comma may as well group thousands or part two values.
    const mayBeWhole = fraction.name === '' || fraction.name === 'px';
    if (mayBeWhole && whole.number !== 0 && digitsOf(site, fraction).length === 3) continue;
    const readings = ['.', ...(mayBeWhole && !site.parent ? [' ', ' / '] : [])].map((mark) => text.replace(',', mark));
    const rivals = readings.filter((reading) => trials.of(applied(site.source, range, reading)).isValid);
    yield rivals.length > 1
      ? { ...doubtful(edit(range, text.replace(',', '.'), 'has a comma, which is not allowed here')), rivals }
      : edit(range, text.replace(',', '.'), 'has a comma where CSS has a decimal point');
  }
}

const commonUnits = ['px', 'rem', 'em', 'vh', 'vw', 'ms', 's', 'deg', 'fr'];
const unitNames = new Map(
  Object.entries({
    pixel: 'px',
    second: 's',
    sec: 's',
    millisecond: 'ms',
    msec: 'ms',
    degree: 'deg',
    percent: '%',
    '°': 'deg',
  }),
);

/** Whether a number would be a usual one here without its unit. In `column-count: 200px`, it is the place that is wrong. */
function suitsWithoutUnit(
  { entry: { key }, parent, parsed, vocabulary }: Site,
  { name, number }: ComponentValue,
): boolean {
  if (vocabulary.keys.has('<font-weight-absolute>')) return name !== '%' || number > 100;
  if (key === 'z-index') return true;
  if (name === '%') return false;
  if (key === 'order' || parent?.name.startsWith('matrix') || (key === 'aspect-ratio' && parsed.components.length > 1))
    return true;
  return Math.abs(number) <= ((parent?.name ?? key).endsWith('opacity') ? 1 : 10);
}

export function* wrongUnit(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, previous, settings, vocabulary, fault } = site;
  if (
    culprit &&
    previous?.kind === 'numeric' &&
    previous.name &&
    previous.end === culprit.start &&
    (settings.units.has(culprit.name) || culprit.text === '%') &&
    culprit.kind !== 'numeric'
  )
    yield edit(spanning(previous, culprit), textOf(site, previous), 'has two units');
  if (culprit?.kind !== 'numeric') return;
  const { name, number } = culprit;
  if (fault?.code === 'not-an-integer' && Number.isInteger(number))
    yield edit(culprit, String(number), fault.complaint);
  if (name === '' || (fault && fault.code !== 'unknown-unit')) return;
  const digits = digitsOf(site, culprit);
  const isKnown = name === '%' || settings.units.has(name);

  // A small length in place of a weight is a size on the wrong property.
  const isWeight = vocabulary.keys.has('<font-weight-absolute>');
  if (/^(?:px|r?em|%)$/.test(name) && (!isWeight || number % 100 === 0))
    yield sureIf(suitsWithoutUnit(site, culprit), edit(culprit, digits, 'takes no unit here'));
  // A percentage may be meant as a share of a turn.
  if (name === 'px' || name === '%') yield sureIf(name === 'px', edit(culprit, `${digits}deg`, 'must be an angle'));
  if (isKnown && name !== 'x') return;

  const complaint = isKnown ? 'has the wrong unit' : 'has an unknown unit';
  const meant = unitNames.get(name.replace(/s$/, ''));
  const glued = commonUnits.find((unit) => name.startsWith(unit) && name.length > unit.length + 1);
  if (meant) yield edit(culprit, digits + meant, complaint);
  if (glued && name === glued + glued) yield edit(culprit, digits + glued, 'has two units');
  if (glued)
    yield edit(culprit, `${digits}${glued} ${culprit.text.slice(glued.length)}`, 'lacks a space after its unit');
  const near = closestWords(name, commonUnits, 1).filter((unit) => name.length + unit.length > 2);
  yield* oneOf(
    site,
    trials,
    culprit,
    near.map((unit) => digits + unit),
    complaint,
  );
}

export function* mathSpacing(site: Site): Generator<Edit> {
  const { fault, source } = site;
  if (fault?.code !== 'math-spacing') return;
  const spaced = textOf(site, fault).replace(/^[+-]|(?<=[a-z])-/i, ' $& ');
  const text = isWhiteSpace(source[fault.start - 1]) ? spaced.trimStart() : spaced;
  yield edit(fault, isWhiteSpace(source[fault.end]) ? text.trimEnd() : text, fault.complaint);
}
