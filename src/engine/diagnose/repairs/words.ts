/** Edits to keywords. */
import { isProperty } from '../../../../grammar/terms/terms.js';
import type { Definition } from '../../../../grammar/terms/terms.js';
import { isDraftOnly } from '../../match/drafts.js';
import { rangeOf } from '../../syntax/component-values.js';
import {
  colorlessWords,
  decoratingProperties,
  meaningsOf,
  neutralWords,
  oppositeSides,
  switchedOffByZero,
} from '../words/common-words.js';
import { slipsOf } from '../words/slips.js';
import { ownersOf } from '../words/vocabulary.js';
import { edit, oneOf } from './edit.js';
import type { Edit } from './edit.js';
import { itemOf } from './site.js';
import type { Site } from './site.js';
import type { Trials } from './trials.js';

const isOffered = ({ entry }: Site, word: string): boolean => !word.startsWith('-') && !isDraftOnly(entry.key, word);

const complaintAbout = ({ vocabulary }: Site, word: string): string =>
  vocabulary.keywords.has(word) || ownersOf(word) ? 'is not allowed here' : 'is not a known keyword';

export function* commonWord(site: Site): Generator<Edit> {
  const { culprit, vocabulary, parsed, source, entry } = site;
  const isAlone = parsed.components.length === 1 && !site.parent;
  if (isAlone && source === '0' && switchedOffByZero.test(entry.key))
    yield edit(rangeOf(parsed.components), 'none', 'does not switch it off');
  if (culprit?.kind !== 'ident') return;
  const { name } = culprit;
  // Beside other parts, `none` is more likely a part too many than a colour or a width.
  if (neutralWords.has(name) && !isAlone && !site.parent) return;
  const words = [
    // `cursor: no` may as well stand for `not-allowed`.
    ...(isAlone && (name === 'no' || name === 'off') && entry.key !== 'cursor' ? ['none'] : []),
    ...meaningsOf(name, vocabulary.keys),
    // The boxes once had no suffix, and the prefixed properties still take them so.
    ...(vocabulary.keywords.has(`${name}-box`) ? [`${name}-box`] : []),
    ...(colorlessWords.has(name) && decoratingProperties.test(entry.key) ? ['transparent'] : []),
    ...(isAlone && neutralWords.has(name) ? neutralValues(site, name) : []),
  ];
  for (const word of words) if (isOffered(site, word)) yield edit(culprit, word, complaintAbout(site, name));
}

/** What the property has in place of a word such as `none`. That is its initial value, where it says the same. */
function neutralValues({ entry, vocabulary: { keys, keywords }, settings: { grammar } }: Site, word: string): string[] {
  const { key, definition } = entry;
  if (!isProperty(key) || key.endsWith('color')) return [];
  const initialOf = ({ initial = '', longhands: [first] = [] }: Definition): string =>
    first && !/^[\w-]+$/.test(initial) ? initialOf(grammar.get(first).definition) : initial;
  const initial = initialOf(definition);
  switch (word) {
    case 'none':
      if (key.endsWith('gap')) return ['0'];
      if (keys.has('<time>')) return ['0s'];
      return neutralWords.has(initial) || /^0\w*$/.test(initial) ? [initial] : [];
    case 'auto':
      // As a limit, `none` leaves the size automatic. As anything else, it switches something off.
      return initial === 'normal' || (initial === 'none' && key.startsWith('max-')) ? [initial] : [];
    case 'normal':
    case 'default': {
      // The usual look of these is not their initial one: nobody who writes `border-style: normal` means `none`.
      const isDrawn = ['<line-style>', '<paint>', '<counter-style>'].some((type) => keys.has(type));
      const isUnusual = isDrawn || key === 'display' || (initial === 'none' && keywords.has('auto'));
      return !isUnusual && /^[a-z-]+$/.test(initial) ? [initial] : [];
    }
    default:
      return [];
  }
}

export function* oldDirection(site: Site): Generator<Edit> {
  const sides = itemOf(site);
  if (!site.parent?.name.endsWith('linear-gradient') || site.index > 0 || sides.length === 0) return;
  const opposites = sides.map(({ name }) => oppositeSides.get(name));
  if (!opposites.includes(undefined))
    yield edit(rangeOf(sides), `to ${opposites.join(' ')}`, 'is the old way to give a direction, by where it starts');
}

export function* misspeltWord(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, vocabulary } = site;
  if (culprit?.kind !== 'ident') return;
  // An author's name takes in any slip, and then the real name is the one too many.
  const earlier = vocabulary.keys.has('<custom-ident>')
    ? itemOf(site).filter((part) => part.start < culprit.start)
    : [];
  for (const part of [culprit, ...earlier.filter(({ kind, name }) => kind === 'ident' && name.length > 5)])
    for (const group of slipsOf(part.name, vocabulary.keywords)) {
      const words = group.filter((word) => isOffered(site, word));
      const guesses = oneOf(site, trials, part, words, complaintAbout(site, part.name));
      yield* guesses;
      if (guesses.some(({ isDoubtful }) => isDoubtful)) break;
    }
}
