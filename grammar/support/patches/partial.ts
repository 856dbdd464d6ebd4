/** The data's partial implementations count as parsed. These are the ones whose notes tell of a value that is not. */
import { ANYWHERE } from '../table.js';
import { list, never } from './patch.js';
import type { SupportPatch, Versions } from './patch.js';
import { fromData } from './sources.js';

type Grounds = Pick<SupportPatch, 'since' | 'reason' | 'link'>;

/** `feature` is the one of the data that has the note, and `note` is what that says. */
const noted = (feature: string, note: string, since?: Versions): Grounds => ({
  since,
  reason: `A note on css.${feature} says that ${note}.`,
  link: fromData(feature).link,
});

/** The partial implementation is no implementation at all to the parsers of these engines. */
const unparsed = (like: string, engines: SupportPatch['unparsed'], note: string): Omit<SupportPatch, 'of'> => ({
  ...noted(like, note),
  like,
  unparsed: engines,
});

const shapePatches = list('rect xywh').flatMap((name): SupportPatch[] => {
  const [feature, words] = [`types.basic-shape.${name}`, `${name}()`];
  return [
    { of: ANYWHERE, words, ...unparsed(feature, ['chrome'], 'only offset-path took it at first') },
    { of: 'offset-path', words, ...fromData(feature) },
  ];
});

export const partialPatches: SupportPatch[] = [
  {
    of: 'background-clip',
    words: 'text',
    ...unparsed('properties.background-clip.text', ['chrome', 'safari'], 'only the prefixed property took it'),
  },
  { of: 'hyphens', words: 'auto', ...unparsed('properties.hyphens.auto', ['chrome'], 'only macOS had it at first') },
  ...shapePatches,
  {
    of: ['grid-auto-columns', 'grid-auto-rows'],
    beyond: '<track-size>',
    ...noted('properties.grid-auto-rows', 'Firefox took one size at first', { firefox: 70 }),
  },
  {
    of: 'repeat()',
    holds: '[ auto-fill | auto-fit ] <comma-token> [ <line-names>? <track-size> ]{2}',
    ...noted('properties.grid-template-rows.repeat', 'Firefox repeated one track at first', { firefox: 76 }),
  },
  {
    of: 'image-set()',
    beyond: '[ <url> <resolution>? ]#',
    ...noted('types.image.image-set', 'Safari took only url() at first', { safari: 14 }),
  },
  {
    of: 'image-set()',
    words: 'type()',
    ...noted('types.image.image-set', 'type() came later', { firefox: 89, safari: 17 }),
  },
  {
    of: 'color()',
    words: 'srgb-linear a98-rgb prophoto-rgb rec2020 xyz xyz-d50 xyz-d65',
    ...noted('types.color.color', 'Safari had two colour spaces at first', { safari: 15 }),
  },
  {
    of: 'cross-fade()',
    beyond: '[ <image> | none ]#{2} , [ <number> | <percentage> ]',
    ...noted('types.image.cross-fade', 'only the original form is implemented', never),
  },
  {
    of: 'list-style-image',
    words: '<gradient>',
    ...noted('properties.list-style-image', 'Firefox took only a URL at first', { firefox: 86 }),
  },
  {
    of: 'text-align-last',
    words: 'start end',
    ...noted('properties.text-align-last', 'Internet Explorer lacks these', { ie: false }),
  },
  {
    of: '<symbol>',
    words: '<image>',
    ...noted('at-rules.counter-style.symbols', 'a symbol cannot be an image', never),
  },
];
