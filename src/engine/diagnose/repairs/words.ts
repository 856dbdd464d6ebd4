/** Edits to keywords. */
import type { Definition } from '../../../../grammar/terms/terms.js';
import { isDraftOnly } from '../../match/drafts.js';
import { rangeOf } from '../../syntax/component-values.js';
import { meaningsOf, neutralWords, oppositeSides } from '../words/common-words.js';
import { slipsOf } from '../words/slips.js';
import { ownersOf } from '../words/vocabulary.js';
import { edit } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf } from './site.js';
import type { Site } from './site.js';

const isOffered = ({ entry }: Site, word: string): boolean => !word.startsWith('-') && !isDraftOnly(entry.key, word);

const complaintAbout = ({ vocabulary }: Site, word: string): string =>
  vocabulary.keywords.has(word) || ownersOf(word) ? 'is not allowed here' : 'is not a known keyword';

export function* commonWord(site: Site): Generator<Edit> {
  const { culprit, vocabulary, parsed, source } = site;
  const isAlone = parsed.components.length === 1 && !site.parent;
  if (isAlone && source === '0' && vocabulary.keywords.has('none'))
    yield edit(rangeOf(parsed.components), 'none', 'does not switch it off');
  if (culprit?.kind !== 'ident') return;
  const { name } = culprit;
  // Beside other parts, `none` is more likely a part too many than a colour or a width.
  const meanings = neutralWords.has(name) && !isAlone && !site.parent ? [] : meaningsOf(name, vocabulary.keys);
  for (const word of [...meanings, ...(isAlone && neutralWords.has(name) ? neutralValues(site, name) : [])])
    if (isOffered(site, word)) yield edit(culprit, word, complaintAbout(site, name));
}

/** What the property has in place of a word such as `none`. That is mostly its initial value. */
function neutralValues({ entry, vocabulary, settings: { grammar } }: Site, word: string): string[] {
  const initialOf = ({ initial = '', longhands: [first] = [] }: Definition): string =>
    first && !/^[\w-]+$/.test(initial) ? initialOf(grammar.get(first).definition) : initial;
  const initial = initialOf(entry.definition);
  const isOff = word !== 'auto' && word !== 'normal' && word !== 'default';
  if (isOff && vocabulary.keywords.has('none') && word !== 'none') return ['none'];
  if (isOff && initial === 'normal' && entry.key.endsWith('gap')) return ['0'];
  if (neutralWords.has(initial) || (isOff && /^0\w*$/.test(initial))) return [initial];
  // Nobody who writes `display: auto` means `inline`, nor with a colour `canvastext`.
  const isPlain =
    word !== 'auto' && entry.key !== 'display' && !vocabulary.keys.has('<color>') && /^[a-z-]+$/.test(initial);
  return isPlain && !(isOff && vocabulary.keys.has('<length-percentage>')) ? [initial] : [];
}

export function* oldDirection(site: Site): Generator<Edit> {
  const sides = itemOf(site);
  if (!site.parent?.name.endsWith('linear-gradient') || site.index > 0 || sides.length === 0) return;
  const opposites = sides.map(({ name }) => oppositeSides.get(name));
  if (!opposites.includes(undefined))
    yield edit(rangeOf(sides), `to ${opposites.join(' ')}`, 'is the old way to give a direction, by where it starts');
}

export function* misspeltWord(site: Site): Generator<Edit> {
  const { culprit, vocabulary } = site;
  if (culprit?.kind !== 'ident') return;
  // An author's name takes in any slip, and then the real name is the one too many.
  const earlier = vocabulary.keys.has('<custom-ident>')
    ? itemOf(site).filter((part) => part.start < culprit.start)
    : [];
  for (const part of [culprit, ...earlier.filter(({ kind, name }) => kind === 'ident' && name.length > 5)])
    for (const word of slipsOf(part.name, vocabulary.keywords))
      if (isOffered(site, word)) yield edit(part, word, complaintAbout(site, part.name));
}
