/** Features of the data that are a form, and not a word. */
import { always, list } from './patch.js';
import type { SupportPatch } from './patch.js';
import { because, fromData, onlyIn, unlisted } from './sources.js';

const holds = (like: string, of: SupportPatch['of'], syntax: string): SupportPatch => ({
  of,
  holds: syntax,
  ...fromData(like),
});
const beyond = (like: string, of: SupportPatch['of'], syntax: string): SupportPatch => ({
  of,
  beyond: syntax,
  ...fromData(like),
});

const spellingsOf = (name: string): string[] =>
  /^(rgb|hsl)$/.test(name) ? [`${name}()`, `${name}a()`] : [`${name}()`];
const gradientsOf = (shape: string): string[] => [`${shape}-gradient()`, `repeating-${shape}-gradient()`];

const hundreds = list('100 200 300 400 500 600 700 800 900').map((weight) => `<integer [${weight},${weight}]>`);
const alpha = '[ / [ <alpha-value> | none ] ]?';
const relative = 'from <declaration-value>';

const colorForms = [
  ...list('rgb hsl hwb lab lch oklab oklch color').map((name) =>
    holds(`types.color.${name}.relative_syntax`, spellingsOf(name), 'from <color>?'),
  ),
  ...list('rgb hsl').flatMap((name) => [
    holds(`types.color.${name}.space_separated_parameters`, spellingsOf(name), '[ <hue> | <percentage> ]{2,3} | /'),
    beyond(`types.color.${name}.alpha_parameter`, `${name}()`, '[ <hue> | <percentage> ]#{3}'),
  ]),
  beyond(
    'types.color.rgb.mixed_type_parameters',
    spellingsOf('rgb'),
    `[ <number> | <percentage> ]# | [ [ <number> | none ]{3} | [ <percentage> | none ]{3} ] ${alpha} | ${relative}`,
  ),
  ...list('hsl hwb').map((name) =>
    beyond(
      `types.color.${name}.mixed_type_parameters`,
      spellingsOf(name),
      `[ <hue> | <percentage> ]# | [ <hue> | none ] [ <percentage> | none ]{2} ${alpha} | ${relative}`,
    ),
  ),
  beyond(
    'types.color.color-mix.variadic_color_arguments',
    'color-mix()',
    '<color-interpolation-method>? , [ <color> && <percentage>? ]#{2}',
  ),
];

const gradientForms = list('linear radial conic').flatMap((shape) => {
  const like = `types.gradient.${shape}-gradient`;
  const position = shape === 'conic' ? '[ <angle-percentage> | <zero> ]' : '<length-percentage>';
  return [
    holds(`${like}.interpolation_color_space`, gradientsOf(shape), '<color-interpolation-method>'),
    holds(`${like}.doubleposition`, gradientsOf(shape), `<color> ${position}{2}`),
  ];
});

export const formPatches: SupportPatch[] = [
  ...colorForms,
  ...gradientForms,
  beyond(
    'types.gradient.linear-gradient.single_color_stop',
    '<color-stop-list>',
    '<linear-color-stop> <comma-token> <declaration-value> | <color> <length-percentage>{2}',
  ),
  beyond(
    'types.gradient.conic-gradient.single_color_stop',
    '<angular-color-stop-list>',
    '<angular-color-stop> <comma-token> <declaration-value> | <color> [ <angle-percentage> | <zero> ]{2}',
  ),

  beyond('properties.display.multi-keyword_values', 'display', '<ident> | <display-outside> && math'),
  holds('properties.overflow.multiple_keywords', 'overflow', '<ident>{2}'),
  holds('properties.text-overflow.two_value_syntax', 'text-overflow', '[ <ident> | <string> ]{2}'),
  holds(
    'properties.background-position-x.side-relative_values',
    'background-position-x',
    '<ident> <length-percentage>',
  ),
  holds(
    'properties.background-position-y.side-relative_values',
    'background-position-y',
    '<ident> <length-percentage>',
  ),
  holds('properties.background-repeat.2-value', '<repeat-style>', '<ident>{2}'),
  holds('properties.content.alt_text', 'content', '/'),
  holds('properties.font-size-adjust.two-values', 'font-size-adjust', '<ident> [ <number> | from-font ]'),
  holds('properties.font-style.oblique-angle', 'font-style', 'oblique <angle>'),
  holds('properties.transform-origin.three_value_syntax', 'transform-origin', '[ <ident> | <length-percentage> ]{3}'),
  holds(
    'properties.contain-intrinsic-size.auto_none',
    [
      'contain-intrinsic-size',
      'contain-intrinsic-width',
      'contain-intrinsic-height',
      'contain-intrinsic-block-size',
      'contain-intrinsic-inline-size',
    ],
    'auto none',
  ),
  holds('types.position.four_value_syntax', '<position-four>', '<declaration-value>'),
  {
    ...beyond(
      'properties.white-space.shorthand_values',
      'white-space',
      'normal | pre | nowrap | pre-wrap | pre-line | break-spaces',
    ),
    since: { safari: 17.4 },
    reason: 'WebKit made it a shorthand when it shipped the longhands.',
  },
  beyond('properties.text-decoration.includes_color-and-style', 'text-decoration', "<'text-decoration-line'>"),
  beyond('properties.font-variant.css_fonts_shorthand', 'font-variant', 'normal | small-caps'),
  ...Object.entries({
    'column-rule': '<line-width> || <line-style> || <color>',
    'column-rule-color': '<color>',
    'column-rule-style': '<line-style>',
    'column-rule-width': '<line-width>',
  }).map(([property, syntax]) => beyond('properties.column-rule-color.multiple_colors', property, syntax)),
  { of: 'mask', beyond: 'none | <url>', ...fromData('properties.mask-image') },
  beyond(
    'properties.display.grid-lanes',
    'repeat()',
    '<integer> <comma-token> <declaration-value> | auto <comma-token> <declaration-value> | <ident> , [ <line-names> | <fixed-size> ]+',
  ),
  {
    of: 'font-weight',
    words: '<number>',
    ...because('The feature of that name is the weights between the hundreds.', always),
  },
  beyond('properties.font-weight.number', 'font-weight', ['<ident>', ...hundreds].join(' | ')),
  beyond('properties.offset-position', 'offset', "<'offset-path'> <declaration-value>?"),
  { of: 'vertical-align', beyond: '<ident> | <length-percentage>', ...onlyIn({ firefox: 149 }) },
  { of: 'text-emphasis-position', beyond: '<ident>{2}', ...unlisted({ firefox: 108 }) },
  { of: '<paint>', holds: '[ context-fill | context-stroke ] [ none | <color> ]', ...onlyIn({ firefox: 0 }) },
  {
    of: 'align-content',
    holds: 'last baseline',
    ...because('Chromium does not align content to a last baseline.', { chrome: [57, 108] }),
  },
  {
    of: 'color-mix()',
    beyond: '<color-interpolation-method> <comma-token> <declaration-value>',
    ...unlisted({ chrome: 145, firefox: 146, safari: 26.2 }),
  },
];
