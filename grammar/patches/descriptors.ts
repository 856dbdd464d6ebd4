import type { Patch } from './patch.js';

const fonts = 'https://drafts.csswg.org/css-fonts-4/';

export const descriptorPatches: Patch[] = [
  { of: '<font-src-list>', syntax: '<font-src>#', reason: 'Only prose defines it.' },
  { of: '@font-face src', forgiving: true, reason: 'Prose has engines drop the sources that they cannot read.' },
  {
    of: '<font-src>',
    syntax:
      '<url> [ format( [ <font-format> | <string>#{2,} ] ) ]? [ tech( <font-tech># ) ]? | local( <font-family-name> )',
    reason: 'Level 3 allows a list of formats, which older engines read.',
  },
  {
    of: '@font-face font-stretch',
    syntax: "auto | <'font-stretch'>{1,2}",
    reason: 'The older name of font-width, and the only one in Chromium and Firefox.',
    link: `${fonts}#font-prop-desc`,
  },
  {
    of: '@font-face font-variant',
    syntax: "<'font-variant'>",
    reason: 'Dropped from the specification, but Chromium and WebKit read it.',
    link: 'https://www.w3.org/TR/2013/CR-css-fonts-3-20131003/#font-rend-desc',
  },
];
