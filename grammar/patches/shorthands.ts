/** Shorthands: the longhands that engines give them, and grammars that name those longhands. */
import type { Patch } from './patch.js';
import { sides } from './sides.js';

const namesLonghands = 'The same grammar, with each part under the name of its longhand.';
const asShipped = 'These are the longhands that engines give it.';

const animationLonghands = [
  'duration',
  'timing-function',
  'delay',
  'iteration-count',
  'direction',
  'fill-mode',
  'play-state',
  'name',
].map((name) => `animation-${name}`);

const backgroundLayer = [
  "<'background-image'>",
  "<'background-position'> [ / <'background-size'> ]?",
  "<'background-repeat'>",
  "<'background-attachment'>",
  "<'background-origin'>",
  "<'background-clip'>",
].join(' || ');

export const shorthandPatches: Patch[] = [
  ...['rule-inset-cap', 'rule-inset-junction', 'rule-visibility-items'].map((name) => ({
    of: name,
    longhands: [`column-${name}`, `row-${name}`],
    reason: asShipped,
    link: 'https://drafts.csswg.org/css-gaps-1/',
  })),
  {
    of: [
      'box-shadow',
      'text-align',
      'vertical-align',
      'animation-delay',
      'overflow-clip-margin',
      'text-decoration-skip',
      'line-clamp',
      'text-spacing',
    ],
    longhands: undefined,
    reason: 'Only a draft splits it; engines keep it whole.',
  },
  {
    of: 'animation-delay',
    syntax: '<time>#',
    initial: '0s',
    reason: 'A second time is only in a draft, and would be ambiguous in `animation`.',
  },
  {
    of: 'animation',
    longhands: animationLonghands,
    resetLonghands: ['animation-timeline', 'animation-range'],
    reason: asShipped,
  },
  {
    of: '<single-animation>',
    syntax: [...animationLonghands, 'animation-timeline'].map((name) => `<'${name}'>`).join(' || '),
    reason: namesLonghands,
  },
  {
    of: '<single-transition>',
    syntax: ['property', 'duration', 'timing-function', 'delay', 'behavior']
      .map((name) => `<'transition-${name}'>`)
      .join(' || '),
    reason: namesLonghands,
  },
  {
    of: 'transition-property',
    syntax: '[ none | <single-transition-property> ]#',
    reason: 'As a plain list it can be a part of `transition`. A rule keeps `none` out of longer lists.',
  },
  { of: '<bg-layer>', syntax: backgroundLayer, reason: namesLonghands },
  { of: '<final-bg-layer>', syntax: `${backgroundLayer} || <'background-color'>`, reason: namesLonghands },
  { of: 'background', resetLonghands: undefined, reason: 'No engine resets background-blend-mode.' },
  {
    of: '<mask-layer>',
    syntax:
      "<'mask-image'> || <'mask-position'> [ / <'mask-size'> ]? || <'mask-repeat'> || <'mask-origin'> || <'mask-clip'> || <'mask-composite'> || <'mask-mode'>",
    reason: namesLonghands,
  },
  {
    of: ['mask-origin', 'mask-clip'],
    replace: ['<coord-box>', '<geometry-box>'],
    reason: 'The shorthand takes every geometry box.',
  },
  { of: 'mask', resetLonghands: undefined, reason: 'Only WebKit has mask-border.' },
  { of: 'font', replace: ["<'font-family'>#", '<font-family-list>'], reason: 'Its families are one part.' },
  {
    of: '<font-family-list>',
    syntax: "<'font-family'>#",
    reason: 'The families of `font`, as one part.',
    link: 'https://drafts.csswg.org/css-fonts-4/#font-prop',
  },
  { of: 'contain-intrinsic-size', syntax: "<'contain-intrinsic-width'>{1,2}", reason: namesLonghands },
  {
    of: 'view-timeline',
    longhands: ['view-timeline-name', 'view-timeline-axis', 'view-timeline-inset'],
    reason: asShipped,
  },
  { of: 'text-box', longhands: ['text-box-trim', 'text-box-edge'], reason: asShipped },
  { of: 'page-break-before', longhands: ['break-before'], reason: 'Prose makes it a legacy shorthand.' },
  { of: 'page-break-after', longhands: ['break-after'], reason: 'Prose makes it a legacy shorthand.' },
  { of: 'page-break-inside', longhands: ['break-inside'], reason: 'Prose makes it a legacy shorthand.' },
  {
    of: [
      ...sides.flatMap((side) => [`border-${side}-radius`, `corner-${side}`]),
      ...[
        'top-left',
        'top-right',
        'bottom-left',
        'bottom-right',
        'start-start',
        'start-end',
        'end-start',
        'end-end',
      ].map((corner) => `corner-${corner}`),
      ...[
        'border-clip',
        'border-block-clip',
        'border-inline-clip',
        'overflow-clip-margin-block',
        'overflow-clip-margin-inline',
      ],
      ...[
        'block-step',
        'caret',
        'corner',
        'cue',
        'max-size',
        'min-size',
        'size',
        'pause',
        'pointer-timeline',
        'rest',
        'timeline-trigger-range',
      ],
    ],
    unshipped: true,
    reason: 'Only a draft has it.',
  },
  {
    of: 'outline',
    longhands: ['outline-color', 'outline-style', 'outline-width'],
    reason: 'Engines have them in this order.',
  },
  {
    of: 'list-style',
    longhands: ['list-style-position', 'list-style-image', 'list-style-type'],
    reason: 'Engines have them in this order.',
  },
];
