/** Edits to numbers and their units. */
import { isDelimiter } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { isWhiteSpace } from '../../syntax/escapes.js';
import { isWithin } from '../words/nearest-word.js';
import { doubtful, edit } from './edit.js';
import type { Edit } from './edit.js';
import { spanning, textOf } from './site.js';
import type { Site } from './site.js';

const digitsOf = (site: Site, numeric: ComponentValue): string =>
  textOf(site, numeric).slice(0, numeric.end - numeric.start - numeric.text.length);

/** `1,25em` and `.1.5s` are two numbers each to CSS. */
export function* decimalMark(site: Site): Generator<Edit> {
  const { siblings } = site;
  for (const at of [site.index - 1, site.index]) {
    const [first, second] = [siblings[at], siblings[at + 1]];
    if (first && second && /^-?\d*\.\d+\.\d/.test(textOf(site, spanning(first, second))))
      yield doubtful(edit(spanning(first, second), textOf(site, second), 'has a second decimal point'));
  }
  for (const at of [site.index - 1, site.index, site.index + 1]) {
    const [whole, fraction] = [siblings[at - 1], siblings[at + 1]];
    if (!whole?.isInteger || fraction?.kind !== 'numeric' || !isDelimiter(siblings[at], ',')) continue;
    const text = textOf(site, spanning(whole, fraction));
    if (/^-?\d+,\d*[1-9][a-z%]*$/i.test(text) && (!site.parent || whole.number === 0))
      yield edit(spanning(whole, fraction), text.replace(',', '.'), 'has a comma where CSS has a decimal point');
  }
}

/** The units that a bare number may have been meant in. Its neighbours' unit goes first. */
function likelyUnits({ siblings, entry, vocabulary }: Site, { number, isInteger }: ComponentValue): string[] {
  const size = Math.abs(number);
  const neighbours = siblings.flatMap(({ kind, name }) =>
    kind === 'numeric' && /^(?:px|r?em|fr|m?s)$/.test(name) ? [name] : [],
  );
  const isRelative =
    size < 5 && (entry.key === 'font-size' || (!isInteger && /^(?:margin|padding|gap)/.test(entry.key)));
  const isShare = vocabulary.keys.has('<flex>') && isInteger && size > 0 && size <= 12;
  const time = size < 20 ? 's' : 'ms';
  const lengths = [
    ...neighbours.filter((unit) => !unit.endsWith('s') && (unit === 'px' || (size > 0 && size <= 12))),
    isShare ? 'fr' : isRelative ? 'rem' : 'px',
  ];
  return [...new Set([...lengths, 'px', time, 'deg', '%'])];
}

export function* missingUnit(site: Site): Generator<Edit> {
  const { culprit, fault, parent, previous, siblings } = site;
  const isBare = (part: ComponentValue | undefined): part is ComponentValue =>
    part?.kind === 'numeric' && part.name === '';
  // In a sum, the term that is blamed may be the one that has its unit.
  const bare =
    fault?.code === 'math-type' && !isBare(culprit) && /[+-]/.test(previous?.text ?? '')
      ? siblings[site.index - 2]
      : (culprit ?? previous);
  if (!isBare(bare) || (fault && fault.code !== 'math-type')) return;
  const isInGradient = parent?.name.endsWith('-gradient') === true;
  const units = isInGradient ? ['%', 'deg'] : likelyUnits(site, bare);
  for (const unit of units) yield edit(bare, textOf(site, bare) + unit, 'needs a unit');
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

export function* wrongUnit(site: Site): Generator<Edit> {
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
    yield edit(culprit, digits, 'takes no unit here');
  if (name === 'px' || name === '%') yield edit(culprit, `${digits}deg`, 'must be an angle');
  if (isKnown && name !== 'x') return;

  const complaint = isKnown ? 'has the wrong unit' : 'has an unknown unit';
  const meant = unitNames.get(name.replace(/s$/, ''));
  const glued = commonUnits.find((unit) => name.startsWith(unit) && name.length > unit.length + 1);
  if (meant) yield edit(culprit, digits + meant, complaint);
  if (glued && name === glued + glued) yield edit(culprit, digits + glued, 'has two units');
  if (glued)
    yield edit(culprit, `${digits}${glued} ${culprit.text.slice(glued.length)}`, 'lacks a space after its unit');
  for (const unit of commonUnits)
    if (isWithin(1, name, unit) && name.length + unit.length > 2) yield edit(culprit, digits + unit, complaint);
}

export function* mathSpacing(site: Site): Generator<Edit> {
  const { fault, source } = site;
  if (fault?.code !== 'math-spacing') return;
  const spaced = textOf(site, fault).replace(/^[+-]|(?<=[a-z])-/i, ' $& ');
  const text = isWhiteSpace(source[fault.start - 1]) ? spaced.trimStart() : spaced;
  yield edit(fault, isWhiteSpace(source[fault.end]) ? text.trimEnd() : text, fault.complaint);
}
