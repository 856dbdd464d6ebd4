/** Edits that put a part into a function or into quotes, or take it out. */
import { namedColors } from '../../model/named-colors.js';
import { bytesOf, readHexColor, rgb } from '../../model/srgb.js';
import { isDelimiter, rangeOf } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { placeholders, syntaxTypes } from '../words/common-words.js';
import { edit, sureIf } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf, spanning, textOf } from './site.js';
import type { Site } from './site.js';

/** Three digits or letters may be a number or a word, as `255` and `bad` are, and four would give an opacity too. */
const isPlainlyHex = (text: string): boolean =>
  text.length > 4 || (text.length === 3 && (/^(.)\1+$|^0/i.test(text) || (/\d/.test(text) && /[a-f]/i.test(text))));

export function* colorNotation(site: Site): Generator<Edit> {
  const { culprit, parent, siblings, vocabulary } = site;
  if (!vocabulary.keys.has('<color>')) return;
  if (!parent && /^[\d.]+(?:\s*,\s*[\d.]+){2,3}$/.test(site.source))
    yield edit(rangeOf(siblings), `rgb(${site.source})`, 'needs rgb() around it to be a colour');
  if (!culprit) return;
  const text = textOf(site, culprit);
  // Three digits may as well be a length with no unit, which comes up next.
  const mayBeLength = /^\d{3,4}$/.test(text) && vocabulary.keys.has('<length>') && !/^(\d)\1+$/.test(text);
  if (culprit.kind !== 'hash' && readHexColor(text) && !mayBeLength)
    yield sureIf(isPlainlyHex(text), edit(culprit, `#${text}`, 'needs a "#" to be a colour'));
  if (culprit.kind === 'hash' && namedColors.has(culprit.text.toLowerCase()))
    yield edit(culprit, culprit.text, 'is a name, and has no "#"');
  if (culprit.kind === 'hash' && /o/i.test(text) && culprit.text.length !== 4)
    yield edit(culprit, text.replace(/o/gi, '0'), 'has a letter O in place of a zero');

  const named = namedColors.get(culprit.name);
  const color =
    culprit.kind === 'hash' ? readHexColor(culprit.text) : named === undefined ? undefined : rgb(bytesOf(named), 1);
  if (color?.alpha === 1 && site.index === 0 && /^rgba?$/.test(parent?.name ?? ''))
    yield edit(
      culprit,
      [color.red, color.green, color.blue].join(isDelimiter(site.next, '/') ? ' ' : ', '),
      'is a whole colour where three channels are needed, which only Sass allows',
    );
}

export function* missingFunction(site: Site): Generator<Edit> {
  const { culprit, next, vocabulary, fault } = site;
  if (!culprit) return;
  const text = textOf(site, culprit);
  if (culprit.kind === 'ident' && text.startsWith('--') && !/^--\d+(?:px|r?em)?$/.test(text))
    yield edit(culprit, `var(${text})`, 'is a variable, and needs var() around it');
  if (fault) return;
  if (culprit.kind === 'string' && /\.\w{2,5}(?:[?#]|$)|^data:/.test(culprit.text))
    yield edit(culprit, `url(${text})`, 'needs url() around it');
  if (culprit.kind === 'ident' && next?.kind === 'numeric' && vocabulary.functions.has(culprit.name))
    yield edit(spanning(culprit, next), `${text}(${textOf(site, next)})`, 'needs parentheses around its argument');
}

export function* strayQuotes(site: Site): Generator<Edit> {
  const { culprit } = site;
  if (
    culprit?.kind === 'string' &&
    culprit.text.trim() !== '' &&
    !/["'\\;{}!]|\/\*/.test(culprit.text) &&
    !site.vocabulary.keys.has('<font-family-name>')
  )
    yield edit(culprit, culprit.text, 'must not be in quotes');
}

/** Others take a string too, but so rarely that an unknown word there is hardly meant as one. */
const takersOfText = new Set([
  'content',
  'quotes',
  'grid-template-areas',
  '<font-family-name>',
  '<opentype-tag>',
  'font-language-override',
  '@property syntax',
]);

/** Whether a part is a value of another kind, a variable's stand-in or an attribute's name, and so no text. */
const isNoText = ({ settings }: Site, { kind, name, number }: ComponentValue): boolean =>
  kind === 'string' ||
  kind === 'function' ||
  kind === 'hash' ||
  (kind === 'numeric' && (number === 0 || settings.units.has(name))) ||
  (kind === 'ident' && (placeholders.has(name) || name.startsWith('data-')));

export function* missingQuotes(site: Site): Generator<Edit> {
  const { culprit, vocabulary, entry } = site;
  if (
    !culprit ||
    isDelimiter(culprit, ',') ||
    ![...takersOfText].some((key) => (key.startsWith('<') ? vocabulary.keys.has(key) : key === entry.key)) ||
    entry.key === 'font'
  )
    return;
  const item = itemOf(site);
  // Between other parts, a plus sign is meant to join them.
  for (const parts of isDelimiter(culprit, '+') ? [item] : [item, [culprit]]) {
    const text = textOf(site, rangeOf(parts));
    const curly = /^[\u2018-\u201f](.*)[\u2018-\u201f]$/.exec(text)?.[1];
    if (parts.some((part) => isNoText(site, part)) || /["\n]/.test(text)) continue;
    if (entry.key === '@property syntax' && syntaxTypes.has(text)) {
      yield edit(rangeOf(parts), `"<${text}>"`, 'needs quotes, and angle brackets to be a type');
      continue;
    }
    yield edit(
      rangeOf(parts),
      `"${curly ?? text}"`,
      curly === undefined ? 'needs quotes' : 'has curly quotes, and needs straight ones',
    );
  }
}
