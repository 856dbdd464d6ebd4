/** Features that the data has, under a name that is not their word in the grammar. */
import { ANYWHERE, IN_MATH, specialWords, unitWord, VENDORS } from '../table.js';
import { list } from './patch.js';
import type { SupportPatch } from './patch.js';
import { fromData } from './sources.js';

const place = (like: string, of: SupportPatch['of'], words?: string): SupportPatch => ({
  of,
  words,
  ...fromData(like),
});

const units = (like: string, names: string[]): SupportPatch => place(like, ANYWHERE, names.map(unitWord).join(' '));
const sidesOf = (box: string): string[] => list('w h i b min max').map((side) => box + side);

const vendor = (words: string, since: SupportPatch['since']): SupportPatch => ({
  of: VENDORS,
  words,
  since,
  reason: "An engine takes no other vendor's prefix but -webkit-.",
  link: 'https://compat.spec.whatwg.org/#css-compat-section',
});

export const placePatches: SupportPatch[] = [
  ...list('Q cap ch ic lh rcap rch rem rex ric rlh vb vh vi vmax vmin vw').map((unit) =>
    units(`types.length.${unit}`, [unit.toLowerCase()]),
  ),
  units('types.length.container_query_length_units', sidesOf('cq')),
  units('types.length.viewport_percentage_units_dynamic', sidesOf('dv')),
  units('types.length.viewport_percentage_units_large', sidesOf('lv')),
  units('types.length.viewport_percentage_units_small', sidesOf('sv')),
  units('types.angle.turn', ['turn']),

  ...list('e pi NaN').map((name) => place(`types.calc-keyword.${name}`, IN_MATH, name.toLowerCase())),
  place('types.calc-keyword.infinity', IN_MATH, 'infinity -infinity'),
  place('types.calc.nested', IN_MATH, 'calc()'),
  place('types.calc.typed_division_produces_unitless_number', IN_MATH, specialWords.typedArithmetic),
  place('types.progress.no-clamp', IN_MATH, 'no-clamp'),

  place('types.dashed-function', ANYWHERE, specialWords.customFunction),
  place('types.attr.declaration-value', ANYWHERE, specialWords.typedAttr),
  place('types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation', ANYWHERE, specialWords.hexAlpha),
  place('types.color.color.colorSpace_parameter_accepts_display-p3-linear_value', ANYWHERE, 'display-p3-linear'),
  place('types.color.light-dark.image_value', '<image>', 'light-dark()'),
  place('types.easing-function.linear-function', ANYWHERE, 'linear()'),
  place('types.easing-function.steps.jump', '<step-position>', 'jump-start jump-end jump-none jump-both'),
  place('types.anchor-size', ANYWHERE, 'anchor-size()'),
  place('properties.font-palette.palette-mix_function', ANYWHERE, 'palette-mix()'),
  place('properties.width.fit-content_function', '<box-size>', 'fit-content()'),
  ...list('cross-origin integrity referrer-policy').map((name) => place(`types.url.${name}`, ANYWHERE, `${name}()`)),
  place('properties.container-type.scroll-state', 'container', 'scroll-state'),
  place('types.overflow.overlay', 'overflow', 'overlay'),
  place('types.shape.rect', 'clip', 'rect()'),
  place('types.timeline-range-name', ANYWHERE, '<timeline-range-name>'),
  place('properties.font-variant-alternates.character_variant', ANYWHERE, 'character-variant()'),

  ...['align-content', 'align-items', 'align-self'].flatMap((property) =>
    ['first', 'last'].map((word) => place(`properties.${property}.${word}_baseline`, property, word)),
  ),

  vendor('-moz-', { chrome: false, safari: false }),
  vendor('-o- -khtml-', { chrome: false, firefox: false, safari: false }),
  { ...vendor('-ms-', { chrome: false, firefox: false, safari: false }), like: 'types.length.em' },
];
