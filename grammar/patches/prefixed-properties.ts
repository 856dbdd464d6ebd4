/** Prefixed properties that an engine ships as properties of their own. Only `targets` and the style object read them. */
import { toleratedKey } from '../terms/terms.js';
import { chromium, firefox, webkit } from './engines.js';
import type { Patch } from './patch.js';

const patchesOf = (engine: Pick<Patch, 'reason' | 'link'>, syntaxes: Record<string, string>): Patch[] =>
  Object.entries(syntaxes).map(([of, syntax]) => ({ of, syntax, ...engine }));

const columnBreak = 'auto | always | avoid';
const count = '<number [0,∞]>';

const box = '[ <coord-box> | content | padding | border | text ]';
const widget =
  `button-bevel | caret | checkbox-container | default-button | inner-spin-button | listitem | media-slider |
  media-sliderthumb | menulist-text | menulist-textfield | menuitem | number-input | progress-bar-value | progressbar |
  radio-container | range | range-thumb | scrollbar | searchfield-cancel-button | searchfield-decoration |
  searchfield-results-button | searchfield-results-decoration | sliderthumb-horizontal | sliderthumb-vertical |
  textfield-multiline | toolbar | toolbarbutton | tooltip | window`.replace(/\s+/g, ' ');

/** What a prefixed name takes beyond the grammar of the property that it stands for. */
const formerValues = {
  '-moz-appearance': widget,
  '-moz-text-size-adjust': '<percentage [0,∞]>',
  '-moz-user-select': 'element | elements | toggle | tri-state',
  '-webkit-appearance': widget,
  '-webkit-background-clip': `${box}#`,
  '-webkit-background-origin': `${box}#`,
  '-webkit-line-clamp': '<percentage [0,∞]>',
  '-webkit-mask': `[ <'mask-image'> || <bg-position> [ / <bg-size> ]? || <repeat-style> || ${box}{1,2} || <'mask-composite'> || <'mask-mode'> ]#`,
  '-webkit-mask-clip': `${box}#`,
  '-webkit-mask-composite':
    '[ clear | copy | xor | plus-lighter | plus-darker | source-over | source-in | source-out | source-atop | destination-over | destination-in | destination-out | destination-atop ]#',
  '-webkit-mask-origin': `${box}#`,
  '-webkit-perspective': count,
  '-webkit-text-orientation': 'vertical-right',
};

export const prefixedPropertyPatches: Patch[] = [
  ...patchesOf(chromium, {
    '-webkit-border-horizontal-spacing': '<length [0,∞]>',
    '-webkit-border-vertical-spacing': '<length [0,∞]>',
    '-webkit-box-decoration-break': 'slice | clone',
    '-webkit-box-direction': 'normal | reverse',
    '-webkit-box-reflect': "none | [ above | below | left | right ] [ <length-percentage> <'border-image'>? ]?",
    '-webkit-column-break-after': columnBreak,
    '-webkit-column-break-before': columnBreak,
    '-webkit-column-break-inside': 'auto | avoid',
    '-webkit-font-smoothing': 'auto | none | antialiased | subpixel-antialiased',
    '-webkit-locale': 'auto | <string>',
    '-webkit-rtl-ordering': 'logical | visual',
    '-webkit-ruby-position': 'before | after | inter-character',
    '-webkit-tap-highlight-color': '<color>',
    '-webkit-text-combine': 'none | horizontal',
    '-webkit-text-decorations-in-effect': "<'text-decoration-line'>",
    '-webkit-text-security': 'none | disc | circle | square',
    '-webkit-user-drag': 'auto | none | element',
    '-webkit-user-modify': 'read-only | read-write | read-write-plaintext-only',
  }),
  ...patchesOf(webkit, {
    '-webkit-backdrop-filter': "<'backdrop-filter'>",
    '-webkit-box-flex-group': '<integer [0,∞]>',
    '-webkit-box-lines': 'single | multiple',
    '-webkit-column-axis': 'auto | horizontal | vertical',
    '-webkit-column-progression': 'normal | reverse',
    '-webkit-cursor-visibility': 'auto | auto-hide',
    '-webkit-hyphenate-limit-after': `auto | ${count}`,
    '-webkit-hyphenate-limit-before': `auto | ${count}`,
    '-webkit-hyphenate-limit-lines': `no-limit | ${count}`,
    '-webkit-initial-letter': `normal | ${count}{1,2}`,
    '-webkit-line-align': 'none | edges',
    '-webkit-line-box-contain': 'none | block || inline || font || glyphs || replaced || inline-box || initial-letter',
    '-webkit-line-grid': 'none | <custom-ident>',
    '-webkit-line-snap': 'none | baseline | contain',
    '-webkit-mask-source-type': '[ auto | alpha | luminance ]#',
    '-webkit-nbsp-mode': 'normal | space',
    '-webkit-text-decoration': "<'text-decoration-line'> || <'text-decoration-style'> || <'text-decoration-color'>",
    '-webkit-text-decoration-skip': 'auto | none | ink || objects',
    '-webkit-text-zoom': 'normal | reset',
    // Only on iOS.
    '-webkit-overflow-scrolling': 'auto | touch',
    '-webkit-touch-callout': 'default | none',
  }),
  ...patchesOf(firefox, {
    '-moz-box-align': 'start | center | end | baseline | stretch',
    '-moz-box-direction': 'normal | reverse',
    '-moz-box-flex': count,
    '-moz-box-ordinal-group': '<integer [0,∞]>',
    '-moz-box-orient': 'horizontal | vertical | inline-axis | block-axis',
    '-moz-box-pack': 'start | center | end | justify',
    '-moz-float-edge': 'content-box | margin-box',
    '-moz-force-broken-image-icon': '<integer [0,∞]>',
    '-moz-orient': 'inline | block | horizontal | vertical',
    '-moz-text-size-adjust': 'auto | none',
    // Only on macOS.
    '-moz-osx-font-smoothing': 'auto | grayscale | antialiased',
  }),
  ...Object.entries(formerValues).map(([property, syntax]) => ({
    of: toleratedKey(property),
    syntax,
    reason: 'An engine takes these under the prefixed name only, or did so when the prefix was needed.',
    link: webkit.link,
  })),
];
