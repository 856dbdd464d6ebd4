/** Properties that an engine ships and @webref/css lacks. */
import { chromium, firefox, webkit } from './engines.js';
import type { Patch } from './patch.js';

export const shippedPropertyPatches: Patch[] = [
  { of: 'app-region', syntax: 'none | drag | no-drag', ...chromium },
  { of: 'buffered-rendering', syntax: 'auto | static | dynamic', ...chromium },
  { of: 'color-rendering', syntax: 'auto | optimizeSpeed | optimizeQuality', ...chromium },
  { of: 'ime-mode', syntax: 'auto | normal | active | inactive | disabled', ...firefox },
  { of: 'mask-position-x', syntax: "<'background-position-x'>#", ...firefox },
  { of: 'mask-position-y', syntax: "<'background-position-y'>#", ...firefox },
  { of: 'glyph-orientation-horizontal', syntax: '<angle> | <number>', ...webkit },
  { of: ['perspective-origin-x', 'transform-origin-x'], syntax: "<'background-position-x'>", ...webkit },
  { of: ['perspective-origin-y', 'transform-origin-y'], syntax: "<'background-position-y'>", ...webkit },
  { of: 'transform-origin-z', syntax: '<length>', ...webkit },
  { of: 'supported-color-schemes', aliasOf: 'color-scheme', ...webkit },
  { of: 'flow-tolerance', aliasOf: 'fit-tolerance', ...webkit },
  ...Object.entries({
    motion: 'offset',
    'motion-distance': 'offset-distance',
    'motion-path': 'offset-path',
    'motion-rotation': 'offset-rotate',
    'offset-rotation': 'offset-rotate',
  }).map(([of, aliasOf]) => ({
    of,
    aliasOf,
    reason: "MDN's data lists this former name as shipped in Chromium.",
    link: 'https://github.com/mdn/browser-compat-data/tree/main/css/properties',
  })),
  ...['', '-top', '-right', '-bottom', '-left'].map((side) => ({
    of: `scroll-snap-margin${side}`,
    aliasOf: `scroll-margin${side}`,
    ...webkit,
  })),
];
