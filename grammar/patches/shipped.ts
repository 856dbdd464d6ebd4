/** What an engine ships and @webref/css lacks. */
import type { Patch } from '../apply-patches.js';

const legacy = 'Engines still take these older values.';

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
];
