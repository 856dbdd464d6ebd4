/** Prefixed names that an engine reads as another property, beyond those of the Compatibility Standard. */
import { chromium, firefox, webkit } from './engines.js';
import type { Patch } from './patch.js';

type Engine = Pick<Patch, 'reason' | 'link'>;

const words = (text: string): string[] => text.trim().split(/\s+/);

const sameName = (prefix: string, engine: Engine, properties: string): Patch[] =>
  words(properties).map((property) => ({ of: prefix + property, aliasOf: property, ...engine }));

/** The margins, paddings and borders of logical sides, by the names that those sides once had. */
const logicalSides = (prefix: string, engine: Engine, sides: Record<string, string>): Patch[] =>
  Object.entries(sides).flatMap(([former, side]) =>
    words('margin-* padding-* border-* border-*-color border-*-style border-*-width').map((pattern) => ({
      of: prefix + pattern.replace('*', former),
      aliasOf: pattern.replace('*', side),
      ...engine,
    })),
  );

const inlineSides = { start: 'inline-start', end: 'inline-end' };

export const prefixedAliasPatches: Patch[] = [
  ...sameName(
    '-webkit-',
    chromium,
    `app-region clip-path column-count column-gap column-rule column-rule-color column-rule-style column-rule-width
    column-span column-width columns font-feature-settings hyphenate-character opacity print-color-adjust
    shape-image-threshold shape-margin shape-outside text-emphasis text-emphasis-color text-emphasis-position
    text-emphasis-style`,
  ),
  ...logicalSides('-webkit-', chromium, { ...inlineSides, before: 'block-start', after: 'block-end' }),
  ...['', 'min-', 'max-'].flatMap((limit) => [
    { of: `-webkit-${limit}logical-width`, aliasOf: `${limit}inline-size`, ...chromium },
    { of: `-webkit-${limit}logical-height`, aliasOf: `${limit}block-size`, ...chromium },
  ]),

  ...sameName(
    '-webkit-',
    webkit,
    `border-image column-fill font-kerning hyphens justify-items line-break mask-position-x mask-position-y
    perspective-origin-x perspective-origin-y text-decoration-color text-decoration-line text-decoration-style
    text-orientation text-underline-position transform-origin-x transform-origin-y transform-origin-z writing-mode`,
  ),
  ...sameName(
    '-epub-',
    webkit,
    `caption-side hyphens text-emphasis text-emphasis-color text-emphasis-style text-orientation text-transform
    word-break writing-mode`,
  ),
  { of: '-epub-text-combine', aliasOf: '-webkit-text-combine', ...webkit },

  ...sameName(
    '-moz-',
    firefox,
    `animation animation-delay animation-direction animation-duration animation-fill-mode animation-iteration-count
    animation-name animation-play-state animation-timing-function appearance backface-visibility border-image box-sizing
    font-feature-settings font-language-override hyphens perspective perspective-origin tab-size transform
    transform-origin transform-style transition transition-delay transition-duration transition-property
    transition-timing-function user-select`,
  ),
  ...logicalSides('-moz-', firefox, inlineSides),
];
