/** Types that the specifications define in prose, and grammars that the extraction gets wrong. */
import type { Patch } from './patch.js';
import { logicalInsets, physicalSides } from './sides.js';

const inProse = 'Only prose defines it.';
const anchorPositioning = 'https://drafts.csswg.org/css-anchor-position-1/';

export const proseTypePatches: Patch[] = [
  { of: '<age>', syntax: 'child | young | old', reason: inProse },
  { of: '<gender>', syntax: 'male | female | neutral', reason: inProse },
  { of: '<voice-family-name>', syntax: '<string> | <custom-ident>+', reason: inProse },
  {
    of: '<animation-action>',
    syntax: 'none | play | play-once | play-forwards | play-backwards | pause | reset | replay',
    reason: inProse,
  },
  { of: ['<top>', '<right>', '<bottom>', '<left>'], syntax: '<length> | auto', reason: inProse },
  { of: '<id>', syntax: '<hash-token>', reason: inProse },
  { of: '<ident-token>', syntax: '<ident>', reason: inProse },
  { of: '<target-name>', syntax: '<string>', reason: inProse },
  {
    of: '<timeline-range-name>',
    syntax: 'cover | contain | entry | exit | entry-crossing | exit-crossing | scroll',
    reason: inProse,
  },
  { of: '<timeline-range-center-subject>', syntax: 'source | subject | <timeline-range-name>', reason: inProse },
  {
    of: ['<url()>', '<src()>'],
    replace: [
      '<url-modifier>*',
      '[ <cross-origin-modifier> || <integrity-modifier> || <referrer-policy-modifier> || <param()>+ ]? <param()>*',
    ],
    reason: 'Only prose says which modifiers there are, and that those of a request come once each.',
    link: 'https://drafts.csswg.org/css-values-5/#request-url-modifiers',
  },
  {
    of: '<url-set>',
    syntax: 'image-set( [ [ <url> | <string> ] [ <resolution [0,∞]> || type( <string> ) ]? ]# )',
    reason: inProse,
  },
  {
    of: '<anchor()>',
    replace: ['<length-percentage>?', '[ <length-percentage> | <anchor()> | <inset-anchor-size> ]?'],
    operand: 'length',
    reason: 'It resolves to a length, so it may stand in math and in a fallback.',
  },
  {
    of: '<anchor-size()>',
    replace: ['<length-percentage>?', '[ <length-percentage> | <anchor-size()> ]?'],
    operand: 'length',
    reason: 'It resolves to a length, so it may stand in math and in a fallback.',
  },
  {
    of: '<anchor()>',
    replace: ['<anchor-name>? && <anchor-side>', '[ <anchor-name>? && <anchor-side> ]'],
    reason: 'Without brackets, the fallback would bind to the side.',
  },
  {
    of: '<inset-anchor-size>',
    syntax:
      'anchor-size( [ <anchor-name> || <anchor-size> ]? , [ <length-percentage> | <anchor()> | <inset-anchor-size> ]? )',
    operand: 'length',
    reason: 'In an inset property, the fallback of anchor-size() may use anchor().',
    link: `${anchorPositioning}#anchor-size-fn`,
  },
  {
    of: physicalSides,
    replace: ['<anchor-size()>', '<inset-anchor-size>'],
    reason: 'These are inset properties.',
  },
  {
    of: logicalInsets,
    syntax: "<'top'>",
    reason: 'The anchor functions apply to logical insets too.',
    link: `${anchorPositioning}#anchor-pos`,
  },
  {
    of: '<paint>',
    syntax: '| <color> | <url> [ none | <color> ] | context-fill | context-stroke',
    reason: 'The extraction picks a draft that lacks the paint of SVG 2.',
    link: 'https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint',
  },
  {
    of: 'glyph-orientation-vertical',
    syntax: 'auto | <angle> | <number>',
    reason: 'Its grammar lists numbers as if they were keywords, and WebKit takes any angle.',
  },
  {
    of: ['<circle()>'],
    replace: ['<radial-size>', '[ <radial-extent> | <length-percentage [0,∞]> ]'],
    reason: 'Prose allows one radius, which may be a percentage.',
  },
  {
    of: ['<ellipse()>'],
    replace: ['<radial-size>', '[ [ <radial-extent> | <length-percentage [0,∞]> ]{2} | <radial-extent> ]'],
    reason: 'Prose allows two radii, each of which may be a keyword.',
  },
  {
    of: '<arc-command>',
    syntax:
      'arc [ <command-end-point> && [ of <length-percentage>{1,2} ] && <arc-sweep>? && <arc-size>? && [ rotate <angle> ]? ]',
    reason: 'Engines take its parts in any order.',
  },
  {
    of: 'column-width',
    syntax: 'auto | <length [0,∞]> | min-content | max-content | fit-content( <length-percentage> )',
    reason: 'A column has no percentage width.',
  },
  {
    of: ['page-break-after', 'page-break-before', 'page-break-inside', 'z-index'],
    replace: [' | inherit', ''],
    reason: 'CSS 2 spells out a CSS-wide keyword.',
  },
  {
    of: '<content-list>',
    replace: ['<string()>', '<string()> | element( <custom-ident> , [ first | start | last | first-except ]? )'],
    reason: 'The extraction has only the element() of images, and not that of running elements.',
    link: 'https://drafts.csswg.org/css-gcpm-3/#element-syntax',
  },
  {
    of: 'string-set',
    replace: ['<string>+', '<content-list>'],
    reason: 'Paged media sets it from any content.',
    link: 'https://drafts.csswg.org/css-gcpm-3/#setting-named-strings-the-string-set-pro',
  },
];
