/** Words and properties that some engine takes, and that the data leaves out. */
import { ANYWHERE, IN_MATH, specialWords } from '../table.js';
import { list } from './patch.js';
import type { SupportPatch } from './patch.js';
import { because, fromData, onlyIn, unlisted } from './sources.js';

const properties: SupportPatch[] = [
  { of: '@font-face font-language-override', ...onlyIn({ firefox: 34 }) },
  { of: list('-webkit-shape-margin -webkit-text-size-adjust'), ...unlisted({ chrome: 54 }) },
  {
    of: list('-webkit-border-image -webkit-border-radius -webkit-flex-grow -webkit-flex-wrap -webkit-text-size-adjust'),
    ...unlisted({ firefox: 49 }),
  },
  {
    of: list('-image -clip -origin -position -repeat -size')
      .concat('')
      .map((part) => `-webkit-mask${part}`),
    ...unlisted({ firefox: 53 }),
  },
  {
    of: list('delay duration property timing-function').map((part) => `-moz-transition-${part}`),
    ...unlisted({ firefox: 4 }),
  },
  ...Object.entries({ 'motion motion-distance motion-path motion-rotation': 46, 'offset-rotation': 55 }).map(
    ([names, first]): SupportPatch => ({
      of: list(names),
      ...because('The data does not list the end of these former names.', { chrome: [first, 58] }),
    }),
  ),
  { of: '-webkit-hyphens', ...because('The data lists it, but Chromium rejects it.', { chrome: false }) },
  { of: 'app-region', ...onlyIn({ chrome: 96 }) },
  { of: ['mask-position-x', 'mask-position-y'], ...onlyIn({ firefox: 53 }) },
  { of: 'size', ...unlisted({ chrome: 0 }) },
  {
    of: list(`glyph-orientation-horizontal perspective-origin-x perspective-origin-y transform-origin-x
      transform-origin-y transform-origin-z supported-color-schemes`),
    ...onlyIn({ safari: 0 }),
  },
];

const words: SupportPatch[] = [
  {
    of: list('font-weight font-style font-stretch').map((name) => `@font-face ${name}`),
    words: 'auto',
    ...onlyIn({ chrome: 109 }),
  },
  { of: 'size', words: 'auto', ...unlisted({ chrome: 0 }) },
  { of: 'size', words: '<percentage>', ...unlisted({ chrome: false }) },
  {
    of: list('align-items justify-items place-items'),
    words: 'anchor-center',
    ...because('The specification took it back, and Chromium no longer has it.', { chrome: [125, 156] }),
  },
  { of: ANYWHERE, words: 'image()', ...onlyIn({ chrome: 156, firefox: 153 }) },
  { of: 'animation', words: 'auto', ...fromData('properties.animation-duration.auto') },
  {
    of: 'offset-path',
    words: 'circle() ellipse() inset() polygon()',
    ...fromData('properties.offset-path.basic_shape'),
  },
  { of: 'animation-name', words: '<string>', ...unlisted({ chrome: 124 }) },
  { of: '<paint>', words: 'context-fill context-stroke', ...unlisted({ chrome: 124, safari: false }) },
  { of: 'offset-path', words: '<url>', ...fromData('properties.offset-path.basic_shape') },
  { of: 'display', words: 'flow', ...fromData('properties.display.multi-keyword_values') },
  {
    of: list('scale() scalex() scaley() scalez() scale3d()'),
    words: '<percentage>',
    ...unlisted({ chrome: 96, firefox: 77, safari: 15 }),
  },
  {
    of: list('rgb() rgba() hsl() hsla() hwb()'),
    words: 'none',
    ...unlisted({ chrome: 101, firefox: 113, safari: 15.4 }),
  },
  { of: '<alpha-value>', words: '<percentage>', ...fromData('types.color.rgb.space_separated_parameters') },
  { of: IN_MATH, words: 'none', ...unlisted({ chrome: 124, firefox: 129, safari: 18 }) },
  { of: IN_MATH, words: specialWords.divisionByZero, ...fromData('types.calc-keyword.infinity') },

  { of: '<content-position>', words: 'flow-start flow-end', ...onlyIn({ chrome: 156 }) },
  { of: '<box-size>', words: 'intrinsic min-intrinsic', ...onlyIn({ safari: 0 }) },
  { of: '<system-color>', words: 'selecteditem selecteditemtext', ...unlisted({ chrome: 98, firefox: 93 }) },
  { of: '<deprecated-color>', words: 'activebuttontext text alpha', ...onlyIn({ safari: 0 }) },
  { of: 'alignment-baseline', words: 'auto before-edge after-edge', ...unlisted({ firefox: false }) },
  {
    of: 'appearance',
    words: 'push-button square-button slider-horizontal',
    ...onlyIn({ chrome: [0, 125], safari: 0 }),
  },
  { of: 'appearance', words: 'slider-vertical', ...unlisted({ firefox: false }) },
  { of: 'dominant-baseline', words: 'use-script no-change reset-size', ...unlisted({ firefox: false }) },
  { of: 'line-break', words: 'after-white-space', ...onlyIn({ safari: 0 }) },
  { of: 'overflow-anchor', words: 'visible', ...onlyIn({ chrome: 0 }) },
  { of: 'resize', words: 'auto', ...onlyIn({ chrome: 0 }) },
  {
    of: 'transform-origin',
    words: 'x-start x-end y-start y-end',
    ...fromData('properties.background-position.x-start'),
  },
  {
    of: list('<position-one> <position-two> <position-four>'),
    words: 'x-start x-end y-start y-end',
    ...fromData('properties.background-position.x-start'),
  },
];

export const unlistedPatches: SupportPatch[] = [...properties, ...words];
