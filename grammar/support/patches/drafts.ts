/** What a draft has and no browser does. The data is silent on it, and silence would mean that all take it. */
import { ANYWHERE } from '../table.js';
import { list } from './patch.js';
import type { SupportPatch } from './patch.js';
import { draftOf } from './sources.js';

type Row = [module: string, scopes: string, words: string];

const flowRelative = 'block-start block-end inline-start inline-end';
const widths = 'hairline thin medium thick';

const words: Row[] = [
  ['css-anchor-position-2', 'position-anchor', 'match-parent'],
  ['css-animations-2', 'animation', 'animation-timeline'],
  ['css-backgrounds-4', '<repeat-style>', 'repeat-block repeat-inline'],
  ['css-borders-4', '<line-width>', 'hairline'],
  ['css-break-4', 'break-after break-before', 'all region avoid-region'],
  ['css-break-4', 'break-inside', 'avoid-region'],
  ['css-color-5', ANYWHERE, 'device-cmyk()'],
  ['css-color-5', '<color-interpolation-method>', '<custom-color-space>'],
  ['css-color-6', ANYWHERE, 'wcag2()'],
  ['css-color-6', 'contrast-color()', 'tbd-fg tbd-bg wcag2'],
  ['css-color-5', 'color()', '<custom-params>'],
  ['css-images-4', ANYWHERE, 'stripes()'],
  ['css-text-decor-4', 'text-decoration-inset', '<percentage>'],
  ['css-color-hdr-1', ANYWHERE, 'ictcp() jzazbz() jzczhz() color-hdr()'],
  ['css-color-hdr-1', '<predefined-rgb>', 'rec2100-pq rec2100-hlg rec2100-linear'],
  ['css-content-3', ANYWHERE, 'content() leader() string() target-counter() target-counters() target-text()'],
  ['css-content-3', '<content-list>', 'contents <symbolic-glyph>'],
  ['css-content-3', 'quotes', 'bikeshed-this'],
  ['css-display-4', 'display', 'run-in'],
  ['css-display-4', 'visibility', 'force-hidden'],
  ['css-fonts-4', ANYWHERE, 'generic()'],
  ['css-fonts-4', 'font-style', 'left right'],
  ['css-gaps-1', 'row-gap column-gap', widths],
  ['css-gcpm-3', ANYWHERE, 'running()'],
  ['css-images-3', 'image-orientation', 'flip <angle>'],
  ['css-images-3', 'image-rendering', 'high-quality'],
  ['css-multicol-2', 'column-fill', 'balance-all'],
  ['css-multicol-2', 'column-span', 'auto <number>'],
  ['css-overflow-4', 'text-overflow', 'fade fade()'],
  ['css-page-floats-3', 'clear', 'block-start block-end top bottom both-inline both-block'],
  [
    'css-page-floats-3',
    'float',
    'block-start block-end snap-block snap-block() snap-inline snap-inline() top bottom footnote',
  ],
  ['css-shapes-1', 'clip-path shape-outside mask-clip mask-origin', 'half-border-box'],
  ['css-sizing-4', '<box-size>', 'contain stretch()'],
  ['css-sizing-4', 'column-width', 'min-content max-content fit-content()'],
  ['css-text-4', '<autospace>', 'punctuation replace'],
  ['css-text-4', 'text-align', 'justify-all <string>'],
  ['css-text-4', 'text-justify', 'ruby no-compress'],
  ['css-text-4', 'text-spacing-trim', 'auto trim-both trim-all'],
  ['css-text-4', 'text-wrap-style', 'avoid-short-last-line'],
  ['css-text-4', 'white-space-collapse', 'discard'],
  ['css-text-4', 'word-break', 'manual'],
  ['css-text-decor-4', 'text-decoration-thickness', widths],
  ['css-text-decor-4', 'text-shadow', 'inset'],
  ['css-ui-4', 'appearance', 'base'],
  ['css-ui-4', 'outline-color', 'auto'],
  ['css-ui-4', 'user-select', 'contain'],
  ['css-values-4', ANYWHERE, 'src()'],
  ['css-values-5', '<position-one>', flowRelative],
  ['css-values-5', '<position-two> <position-four>', `${flowRelative} start end`],
  ['css-writing-modes-4', 'text-combine-upright', 'digits'],
  ['css-masking-1', 'mask-clip mask-origin', 'margin-box'],
  ['css-masking-1', 'mask-border', 'luminance alpha'],
  ['css-speech-1', 'speak', 'auto never always'],
  ['fill-stroke-3', '<paint>', '<svg-paint> <gradient> image-set() cross-fade() paint()'],
  ['fill-stroke-3', 'stroke-linejoin', 'crop arcs fallback'],
  ['fill-stroke-3', 'stroke-width', widths],
  ['fill-stroke-3', 'vector-effect', 'non-scaling-size non-rotation fixed-position'],
];

const corners = 'top-left top-right bottom-left bottom-right start-start start-end end-start end-end';

/** Scopes that have a form which no browser takes. */
const forms: Row[] = [
  ['css-align-3', 'align-self justify-self', '<overflow-position> normal'],
  [
    'css-borders-4',
    list(corners)
      .map((corner) => `border-${corner}-radius`)
      .join(' '),
    '/',
  ],
  ['css-color-5', 'color()', 'from <color> <dashed-ident>'],
  ['css-grid-3', 'repeat()', '[ auto-fill | auto-fit ] <comma-token> <line-names>? <flex>'],
  ['css-images-4', 'object-fit', '<ident>{2}'],
  ['css-painting-api-1', 'paint()', '<comma-token>'],
  ['css-ui-4', 'caret-color', '[ auto | <color> ]{2}'],
  ['fill-stroke-3', 'stroke-linejoin', '<ident>{2}'],
  ['fill-stroke-3', 'stroke-width', '<comma-token>'],
];

/** Scopes of which browsers take only this much. */
const limits: Row[] = [
  ['css-borders-4', 'box-shadow', 'none | [ <color>? && <length>{2,4} && inset? ]#'],
  ['css-color-5', 'alpha()', 'from <color> / <declaration-value>'],
  ['css-images-4', 'image()', '<color>'],
  ['css-ui-4', 'outline', "<'outline-width'> || <'outline-style'> || <color>"],
  ['css-text-decor-4', 'text-shadow', 'none | [ <color>? && <length>{2,3} && inset? ]#'],
];

export const draftPatches: SupportPatch[] = [
  ...words.map(([module, scopes, names]) => ({ of: list(scopes), words: names, ...draftOf(module) })),
  ...forms.map(([module, scopes, holds]) => ({ of: list(scopes), holds, ...draftOf(module) })),
  ...limits.map(([module, scopes, beyond]) => ({ of: list(scopes), beyond, ...draftOf(module) })),
];
