/** Ranges and reserved words that only prose states. */
import type { Patch } from './patch.js';

const notNegative = 'Prose forbids negative values.';
const reservedWords = 'Prose reserves these words.';

export const proseLimitPatches: Patch[] = [
  { of: '<blur()>', replace: ['<length>', '<length [0,∞]>'], reason: notNegative },
  {
    of: ['<brightness()>', '<contrast()>', '<grayscale()>', '<invert()>', '<opacity()>', '<saturate()>', '<sepia()>'],
    replace: ['<number> | <percentage>', '<number [0,∞]> | <percentage [0,∞]>'],
    reason: notNegative,
  },
  { of: '<drop-shadow()>', replace: ['<length>{2,3}', '[ <length>{2} <length [0,∞]>? ]'], reason: notNegative },
  { of: ['r', 'rx', 'ry'], replace: ['<length-percentage>', '<length-percentage [0,∞]>'], reason: notNegative },
  { of: 'stroke-dasharray', syntax: 'none | [ <length-percentage [0,∞]> | <number [0,∞]> ]+#', reason: notNegative },
  { of: 'stroke-width', syntax: '[ <length-percentage [0,∞]> | <line-width> | <number [0,∞]> ]#', reason: notNegative },
  { of: 'stroke-miterlimit', syntax: '<number [0,∞]>', reason: notNegative },
  { of: '<image-set-option>', replace: ['<resolution>', '<resolution [0,∞]>'], reason: notNegative },
  { of: ['interest-delay-start', 'interest-delay-end'], replace: ['<time>', '<time [0s,∞]>'], reason: notNegative },
  { of: '<steps()>', replace: ['<integer>', '<integer [1,∞]>'], reason: 'Prose asks for at least one step.' },

  { of: '<animateable-feature>', reserved: ['will-change', 'none', 'all', 'auto'], reason: reservedWords },
  { of: '<grid-line>', reserved: ['span', 'auto'], reason: reservedWords },
  { of: '<line-names>', reserved: ['span', 'auto'], reason: reservedWords },
  { of: 'container-name', reserved: ['none', 'and', 'not', 'or'], reason: reservedWords },
  { of: 'color-scheme', reserved: ['normal', 'only'], reason: reservedWords },
  { of: 'flow-into', reserved: ['none', 'auto'], reason: reservedWords },
  {
    of: [
      '<counter-name>',
      '<counter-style-name>',
      '<keyframes-name>',
      '<single-transition-property>',
      '<view-transition-type>',
      'view-transition-class',
    ],
    reserved: ['none'],
    reason: reservedWords,
  },
  {
    of: '<font-family-name>',
    replace: ['<custom-ident>+', '<custom-ident> | <ident>{2,}'],
    reason: 'Engines reserve words only in a name of one word.',
  },
  { of: 'text-fit', replace: ['<percentage>', '<percentage [0,∞]>'], reason: notNegative },
  {
    of: 'overflow-clip-margin',
    replace: ['<length>', '<length [0,∞]>'],
    reason: 'Only a draft allows a negative margin.',
  },
  { of: 'hyphenate-limit-chars', replace: ['[0,∞]', '[1,∞]'], reason: 'Chromium asks for at least one character.' },
  { of: '<polygon()>', replace: ['round <length>', 'round <length [0,∞]>'], reason: notNegative },
];
