/** Mistakes that one engine lets pass. Removing one would change the page there, so it is valid, and left as written. */
import { toleratedKey } from '../terms/terms.js';
import { chromium, firefox, webkit } from './engines.js';
import type { Patch } from './patch.js';
import { logicalInsets, physicalSides, sides } from './sides.js';

const tolerate = (properties: string[], syntax: string, engine: { link: string }, reason: string): Patch => ({
  of: properties.map(toleratedKey),
  syntax,
  reason,
  link: engine.link,
});

const fontVariantParts = [
  ...[
    'common-lig',
    'discretionary-lig',
    'historical-lig',
    'contextual-alt',
    'numeric-figure',
    'numeric-spacing',
    'numeric-fraction',
    'east-asian-variant',
    'east-asian-width',
  ].map((group) => `<${group}-values>`),
  ...['stylistic', 'swash', 'ornaments', 'annotation'].map((name) => `${name}( <ident> )`),
  ...['styleset', 'character-variant'].map((name) => `${name}( <ident># )`),
  'historical-forms || ordinal || slashed-zero || ruby || [ sub | super ] || [ text | emoji | unicode ]',
  '[ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ]',
];

const sizes = ['width', 'height', 'inline-size', 'block-size'].flatMap((size) => [size, `min-${size}`, `max-${size}`]);
const margins = sides.map((side) => `margin-${side}`);
const insets = [...physicalSides, ...logicalInsets];

const anchorFallback = (properties: string[], side: string, multiplier = ''): Patch =>
  tolerate(
    properties,
    `[ <'${side}'> | anchor-size( [ <anchor-name> || <anchor-size> ]? , <'${side}'> ) ]${multiplier}`,
    firefox,
    "Firefox takes the property's own keywords as the fallback of anchor-size().",
  );

const noBaseline = 'Chromium passes over a `first` or `last` before a position, where it looks for a `baseline`.';

/** By longhand: the values with a stray `first` or `last`. The keywords that stand alone are read before it. */
const strayPreferences = new Map(
  Object.entries({
    'align-content': 'first <content-position>',
    'align-items': '[ first | last ] <overflow-position>? <self-position>',
    'align-self': '[ first | last ] <overflow-position>? [ <self-position> | anchor-center ]',
    'justify-items': '[ first | last ] <overflow-position>? [ <self-position> | left | right ]',
    'justify-self': '[ first | last ] <overflow-position>? [ <self-position> | anchor-center | left | right ]',
  }),
);

const orStray = (longhand: string): string =>
  `[ ${[`<'${longhand}'>`, strayPreferences.get(longhand) ?? []].flat().join(' | ')} ]`;

export const toleratedPatches: Patch[] = [
  ...[...sizes, ...margins, ...insets].map((property) => anchorFallback([property], property)),
  anchorFallback(['margin'], 'margin-top', '{1,4}'),
  anchorFallback(['margin-block', 'margin-inline'], 'margin-top', '{1,2}'),
  anchorFallback(['inset'], 'top', '{1,4}'),
  anchorFallback(['inset-block', 'inset-inline'], 'top', '{1,2}'),
  ...[...strayPreferences].map(([property, syntax]) => tolerate([property], syntax, chromium, noBaseline)),
  ...['content', 'items', 'self'].map((subject) =>
    tolerate(
      [`place-${subject}`],
      `${orStray(`align-${subject}`)} ${orStray(`justify-${subject}`)}?`,
      chromium,
      noBaseline,
    ),
  ),
  tolerate(
    ['mask'],
    "[ <'mask-image'> || <bg-position> [ / <'mask-size'> ]? || <'mask-repeat'> || <'mask-origin'> || <'mask-clip'> || <'mask-composite'> || <'mask-mode'> ]#",
    chromium,
    'Chromium and WebKit take a position of three values in the shorthand.',
  ),
  tolerate(
    ['transform'],
    '[ <transform-function> | perspective( <number [0,∞]> ) ]+',
    webkit,
    'WebKit reads a number in perspective() as pixels.',
  ),
  tolerate(
    ['grid', 'grid-template'],
    '[ <line-names>? <string> <track-size>? <line-names>? ]+ / subgrid <line-name-list>?',
    firefox,
    'Firefox takes subgrid columns after areas.',
  ),
  tolerate(['scroll-snap-type'], 'none [ mandatory | proximity ]', webkit, 'WebKit takes a strictness with no axis.'),
  tolerate(
    ['speak-as'],
    'normal || digits || [ literal-punctuation | no-punctuation ]',
    webkit,
    'WebKit lets `normal` stand in the place of `spell-out`.',
  ),
  tolerate(
    ['text-autospace'],
    'ideograph-alpha || ideograph-numeric || insert',
    firefox,
    'Firefox takes `insert` between the classes.',
  ),
  tolerate(
    ['baseline-shift', 'cx', 'cy', 'x', 'y'],
    '<number>',
    chromium,
    'Chromium reads a number as SVG user units.',
  ),
  tolerate(['r', 'rx', 'ry'], '<number [0,∞]>', chromium, 'Chromium reads a number as SVG user units.'),
  tolerate(['size'], '<page-size> || [ portrait | landscape ]', chromium, 'Chromium takes a page size in any rule.'),
  tolerate(
    ['contain-intrinsic-size'],
    "<'contain-intrinsic-width'> auto",
    chromium,
    'Chromium passes over a last `auto`.',
  ),
  tolerate(['hyphenate-limit-chars'], '[ auto | <integer> ]{1,3}', firefox, 'Firefox takes negative counts.'),
  tolerate(['perspective-origin'], '<position>#{2}', webkit, 'WebKit takes a comma.'),
  tolerate(['text-decoration'], "<'text-decoration-line'>{2}", webkit, 'WebKit takes the line twice.'),
  tolerate(
    ['counter-increment', 'counter-reset', 'counter-set'],
    '<counter-name> <integer>? [ [ <counter-name> | none ] <integer>? ]+',
    webkit,
    'WebKit takes `none` for a name, except at the start.',
  ),
  tolerate(['will-change'], '[ <animateable-feature> <comma-token> ]+', webkit, 'WebKit passes over a last comma.'),
  tolerate(['rotate'], '<angle> <number>{1,2}', chromium, 'Chromium passes over an incomplete axis.'),
  tolerate(
    ['border', 'border-block', 'border-inline'],
    ['<line-width>', '<line-style>', '<color>'].map((part) => `${part} <comma-token>?`).join(' || '),
    chromium,
    'Chromium takes a comma after each part.',
  ),
  ...['', '-width', '-style', '-color'].map((part) =>
    tolerate(
      [`column-rule${part}`, `row-rule${part}`, `rule${part}`],
      `<'column-rule${part}'> <comma-token>`,
      chromium,
      'Chromium passes over a last comma.',
    ),
  ),
  tolerate(
    ['font-feature-settings', '@font-face font-feature-settings'],
    '[ <opentype-tag> [ <integer> | on | off ]? ]#',
    chromium,
    'Chromium takes a negative index.',
  ),
  tolerate(
    ['font-variant'],
    fontVariantParts.join(' || '),
    chromium,
    'Chromium lets the keywords of its longhands mingle.',
  ),
  tolerate(
    ['overflow-clip-margin'],
    '<visual-box> || <length>',
    { link: 'https://drafts.csswg.org/css-overflow-4/#overflow-clip-margin' },
    'A draft allows a negative margin.',
  ),
  tolerate(
    ['animation-trigger'],
    '[ none | [ <dashed-ident> <animation-action>+ ]+ <dashed-ident>? ]#',
    chromium,
    'Chromium passes over a last trigger with no action.',
  ),
  tolerate(['content'], '<content-list> /', firefox, 'Firefox takes a slash with no alternative text.'),
];
