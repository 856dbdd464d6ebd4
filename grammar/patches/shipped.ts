/** Values that an engine ships and @webref/css lacks. */
import { chromium, firefox, webkit } from './engines.js';
import type { Patch } from './patch.js';

const legacy = 'Engines still take these older values.';

const svg = 'Engines still take these values of SVG 1.1.';

export const shippedPatches: Patch[] = [
  {
    of: '<rect() for clip>',
    syntax: '| rect( <top> <right> <bottom> <left> )',
    reason: 'Prose lets engines take it without commas, and all do.',
  },
  {
    of: '<image>',
    syntax: '| <paint()> | light-dark( [ <image> | none ]#{2} )',
    reason: 'Other modules add these images.',
  },
  { of: 'd', replace: ['<string>', 'path( <string> )'], reason: 'Engines take the path data in path().' },
  { of: 'text-justify', replace: ['inter-character', 'inter-character | distribute'], reason: legacy },
  { of: 'text-orientation', syntax: '| sideways-right', reason: legacy },
  { of: 'writing-mode', syntax: '| lr | lr-tb | rl | rl-tb | tb | tb-rl', reason: legacy },
  { of: 'image-rendering', syntax: '| optimizeSpeed | optimizeQuality', reason: legacy },
  { of: ['overflow-x', 'overflow-y', 'overflow-block', 'overflow-inline'], syntax: '| overlay', reason: legacy },
  {
    of: 'speak',
    syntax: '| none | normal | spell-out | digits | literal-punctuation | no-punctuation',
    reason: legacy,
  },
  { of: 'zoom', syntax: '| normal', reason: legacy },
  { of: 'view-transition-name', syntax: '| auto | match-element', reason: 'Level 2 adds these keywords.' },
  {
    of: ['-webkit-box-align', '-webkit-box-pack'],
    syntax: 'start | center | end | baseline | stretch | justify',
    reason: 'Only its mapping to flexbox is specified.',
  },
  { of: '-webkit-box-flex', syntax: '<number>', reason: 'Only its mapping to flexbox is specified.' },
  { of: '-webkit-box-ordinal-group', syntax: '<integer [1,∞]>', reason: 'Only its mapping to flexbox is specified.' },
  {
    of: '-webkit-box-orient',
    syntax: 'horizontal | vertical | inline-axis | block-axis',
    reason: 'Only its mapping to flexbox is specified.',
  },
  { of: '-webkit-user-select', aliasOf: 'user-select', reason: 'Prose makes it an alias.' },
  { of: 'font-stretch', aliasOf: undefined, initial: 'normal', reason: 'Chromium and Firefox know it by this name.' },
  { of: 'font-width', aliasOf: 'font-stretch', reason: 'Chromium and Firefox know it as font-stretch.' },
  { of: 'color-adjust', aliasOf: 'print-color-adjust', longhands: undefined, reason: 'Engines treat it as an alias.' },
  { of: 'column-width', initial: 'auto', reason: 'The extraction loses its initial value.' },
  { of: 'outline-color', initial: 'currentcolor', reason: 'No engine has `auto` yet.' },

  {
    of: 'vertical-align',
    syntax:
      '[ first | last ] || [ baseline | <baseline-metric> ] || [ <length-percentage> | sub | super | top | center | bottom ]',
    reason: 'It does not take the SVG values of its longhands.',
  },
  {
    of: 'alignment-baseline',
    syntax: '| auto | before-edge | after-edge | text-before-edge | text-after-edge',
    reason: svg,
  },
  {
    of: 'dominant-baseline',
    syntax: '| use-script | no-change | reset-size | text-before-edge | text-after-edge',
    reason: svg,
  },
  { of: 'baseline-shift', syntax: '| baseline', reason: svg },

  {
    of: '<compat-auto>',
    syntax: '| push-button | square-button | slider-horizontal | slider-vertical',
    reason: legacy,
  },
  {
    of: 'position-visibility',
    replace: [
      'anchor-valid || anchor-visible',
      '[ anchor-valid | anchors-valid ] || [ anchor-visible | anchors-visible ]',
    ],
    reason: legacy,
  },
  { of: ['ruby-overhang', 'speak-as'], syntax: '| none', reason: legacy },
  { of: ['align-items', 'justify-items'], syntax: '| anchor-center', reason: legacy },
  {
    of: ['align-items', 'justify-items', 'align-self', 'justify-self'],
    syntax: '| <overflow-position> anchor-center',
    reason: legacy,
  },

  { of: 'container-type', replace: ['scroll-state', 'scroll-state || anchored'], ...chromium },
  { of: 'overflow-anchor', syntax: '| visible', ...chromium },
  { of: 'resize', syntax: '| auto', ...chromium },

  { of: 'timeline-trigger-name', syntax: '[ none | <dashed-ident> ]#', ...chromium },
  {
    of: 'timeline-trigger',
    syntax:
      "[ [ <'timeline-trigger-name'>? <'timeline-trigger-source'>? <'timeline-trigger-activation-range'>? ]! [ / <'timeline-trigger-active-range'> ]? ]#",
    longhands: undefined,
    reason: 'Chromium lets each part be left out.',
  },

  { of: 'text-emphasis-position', syntax: '| auto', ...firefox },
  { of: 'font-synthesis', replace: ['style', '[ style | oblique-only ]'], ...firefox },

  { of: '<deprecated-color>', syntax: '| ActiveButtonText | text | alpha', ...webkit },
  { of: '<cross-fade()>', syntax: '| cross-fade( [ <image> | none ]#{2} , [ <number> | <percentage> ] )', ...webkit },
  { of: '<box-size>', syntax: '| intrinsic | min-intrinsic', ...webkit },
  { of: 'line-break', syntax: '| after-white-space', ...webkit },
  {
    of: 'margin-trim',
    syntax: '| block || inline | block-start || inline-start || block-end || inline-end',
    ...webkit,
  },
  { of: 'mask-origin', replace: ['<coord-box>', '[ <coord-box> | content | padding | border ]'], ...webkit },
  { of: 'mix-blend-mode', syntax: '| plus-darker', ...webkit },
  { of: 'offset-path', replace: ['<coord-box>', '[ <coord-box> | margin-box ]'], ...webkit },
  { of: '<text-edge>', syntax: '| cap | ex', ...webkit },
  {
    of: '<position-area>',
    replace: ['| self-x-start', '| x-self-start | x-self-end | span-x-self-start | span-x-self-end | self-x-start'],
    ...webkit,
  },
  {
    of: '<position-area>',
    replace: ['| self-y-start', '| y-self-start | y-self-end | span-y-self-start | span-y-self-end | self-y-start'],
    ...webkit,
  },
  { of: 'transform-origin', replace: ['right', 'right | x-start | x-end'], ...webkit },
  { of: 'transform-origin', replace: ['bottom', 'bottom | y-start | y-end'], ...webkit },
  { of: '<paint>', syntax: '| [ context-fill | context-stroke ] [ none | <color> ]', ...firefox },
];
