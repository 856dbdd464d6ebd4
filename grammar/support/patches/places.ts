/** Features that the data has, under a name that is not their word in the grammar. */
import { ANYWHERE, IN_MATH, TYPED_ARITHMETIC, unitWord, VENDORS } from '../table.js';
import { list } from './patch.js';
import type { SupportPatch } from './patch.js';

export const fromData = (like: string): Pick<SupportPatch, 'like' | 'reason' | 'link'> => ({
  like,
  reason: `This is what css.${like} stands for.`,
  link: `https://github.com/mdn/browser-compat-data/tree/main/css/${like.split('.')[0] ?? ''}`,
});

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
  place('types.calc.typed_division_produces_unitless_number', IN_MATH, TYPED_ARITHMETIC),
  place('types.progress.no-clamp', IN_MATH, 'no-clamp'),

  place('types.dashed-function', ANYWHERE, '<dashed-function>'),
  place('types.attr.declaration-value', ANYWHERE, '<attr>'),
  place('types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation', ANYWHERE, '<hex-color-with-alpha>'),
  place('types.color.color.colorSpace_parameter_accepts_display-p3-linear_value', ANYWHERE, 'display-p3-linear'),
  place('types.color.light-dark.image_value', '<image>', 'light-dark()'),
  place('types.easing-function.linear-function', ANYWHERE, 'linear()'),
  place('types.easing-function.steps.jump', '<step-position>', 'jump-start jump-end jump-none jump-both'),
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
