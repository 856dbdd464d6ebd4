/** Properties that an engine ships and @webref/css lacks. */
import type { Patch } from '../apply-patches.js';

const chromium = {
  reason: 'Chromium has it.',
  link: 'https://chromium.googlesource.com/chromium/src/+/main/third_party/blink/renderer/core/css/css_properties.json5',
};
const firefox = {
  reason: 'Firefox has it.',
  link: 'https://searchfox.org/mozilla-central/source/layout/style/test/property_database.js',
};
const webkit = {
  reason: 'WebKit has it.',
  link: 'https://github.com/WebKit/WebKit/blob/main/Source/WebCore/css/CSSProperties.json',
};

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
  ...['', '-top', '-right', '-bottom', '-left'].map((side) => ({
    of: `scroll-snap-margin${side}`,
    aliasOf: `scroll-margin${side}`,
    ...webkit,
  })),
];
