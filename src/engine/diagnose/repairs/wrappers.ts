/** Edits that put a part into a function or into quotes, or take it out. */
import { namedColors } from '../../model/named-colors.js';
import { bytesOf, readHexColor, rgb } from '../../model/srgb.js';
import { isDelimiter, rangeOf } from '../../syntax/component-values.js';
import type { ComponentValue } from '../../syntax/component-values.js';
import { edit } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf, spanning, textOf } from './site.js';
import type { Site } from './site.js';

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
    yield edit(culprit, `#${text}`, 'needs a "#" to be a colour');
  if (culprit.kind === 'hash' && namedColors.has(culprit.text.toLowerCase()))
    yield edit(culprit, culprit.text, 'is a name, and has no "#"');
  if (culprit.kind === 'hash' && /o/i.test(text))
    yield edit(culprit, text.replace(/o/gi, '0'), 'has a letter O in place of a zero');

  const named = namedColors.get(culprit.name);
  const color =
    culprit.kind === 'hash' ? readHexColor(culprit.text) : named === undefined ? undefined : rgb(bytesOf(named), 1);
  if (color && site.index === 0 && /^rgba?$/.test(parent?.name ?? ''))
    yield edit(
      culprit,
      [color.red, color.green, color.blue].join(isDelimiter(site.next, '/') ? ' ' : ', '),
      'is a whole colour where three channels are needed, which only Sass allows',
    );
}

const isOperator = (part: ComponentValue | undefined): boolean =>
  part?.kind === 'delimiter' && '+-*/'.includes(part.text);

export function* missingFunction(site: Site): Generator<Edit> {
  const { culprit, previous, next, siblings, index, vocabulary, fault } = site;
  if (!culprit) return;
  const text = textOf(site, culprit);
  if (culprit.kind === 'ident' && text.startsWith('--'))
    yield edit(culprit, `var(${text})`, 'is a variable, and needs var() around it');
  if (fault) return;
  if (culprit.kind === 'string' && /\.\w{2,5}(?:[?#]|$)|^data:/.test(culprit.text))
    yield edit(culprit, `url(${text})`, 'needs url() around it');
  if (culprit.kind === 'ident' && next?.kind === 'numeric' && vocabulary.functions.has(culprit.name))
    yield edit(spanning(culprit, next), `${text}(${textOf(site, next)})`, 'needs parentheses around its argument');

  const complaint = 'is a calculation, and needs calc() around it';
  if (text.startsWith('(')) yield edit(culprit, `calc${text}`, complaint);
  if (
    previous?.kind === 'numeric' &&
    previous.end === culprit.start &&
    /^[+-]/.test(text) &&
    culprit.kind === 'numeric'
  )
    yield edit(
      spanning(previous, culprit),
      `calc(${textOf(site, previous)} ${text.charAt(0)} ${text.slice(1)})`,
      complaint,
    );
  // The first operand may be the culprit itself, as the number in `2 * 1em` is.
  const first = isOperator(culprit) ? index - 1 : index;
  let last = first;
  while (isOperator(siblings[last + 1]) && siblings[last + 2]) last += 2;
  const operands = rangeOf(siblings.slice(Math.max(0, first), last + 1));
  if (first >= 0 && last > first) yield edit(operands, `calc(${textOf(site, operands)})`, complaint);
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

export function* missingQuotes(site: Site): Generator<Edit> {
  const { culprit, vocabulary, entry } = site;
  if (
    !culprit ||
    ![...takersOfText].some((key) => (key.startsWith('<') ? vocabulary.keys.has(key) : key === entry.key)) ||
    entry.key === 'font'
  )
    return;
  const item = itemOf(site);
  for (const parts of [item, [culprit]]) {
    const text = textOf(site, rangeOf(parts));
    const curly = /^[\u2018-\u201f](.*)[\u2018-\u201f]$/.exec(text)?.[1];
    if (parts.some(({ kind }) => kind === 'string' || kind === 'function') || /["\n]/.test(text)) continue;
    yield edit(
      rangeOf(parts),
      `"${curly ?? text}"`,
      curly === undefined ? 'needs quotes' : 'has curly quotes, and needs straight ones',
    );
  }
}
