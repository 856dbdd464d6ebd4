/** Mistakes that one engine lets pass. Removing one would change the page there, so it is valid, and left as written. */
import type { Patch } from '../apply-patches.js';
import { toleratedKey } from '../terms.js';
import { chromium, firefox, webkit } from './engines.js';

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

export const toleratedPatches: Patch[] = [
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
    '[ <counter-name> <integer>? ]+ none',
    webkit,
    'WebKit passes over a last `none`.',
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
    ['font-feature-settings'],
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
    '[ none | [ <dashed-ident> <animation-action>* ]+ ]#',
    chromium,
    'Chromium takes a trigger with no action.',
  ),
  tolerate(['content'], '<content-list> /', firefox, 'Firefox takes a slash with no alternative text.'),
];
