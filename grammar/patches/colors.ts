import type { Patch } from './patch.js';

const link = 'https://drafts.csswg.org/css-color-5/#relative-colors';
const reason = 'Prose lets a relative colour use the channels of its origin, alone and in math.';

const channelKeywords = {
  rgb: 'r | g | b',
  hsl: 'h | s | l',
  hwb: 'h | w | b',
  lab: 'l | a | b',
  lch: 'l | c | h',
  xyz: 'x | y | z',
  ictcp: 'i | ct | cp',
  jzazbz: 'jz | az | bz | j | a | b',
  jzczhz: 'jz | cz | hz | j | c | h',
};
type Model = keyof typeof channelKeywords;

const amount = (model: Model): string => `[ <number> | <percentage> | none | <${model}-channel> ]`;
const hue = (model: Model): string => `[ <hue> | none | <${model}-channel> ]`;

function relative(name: string, model: Model, channels = `${amount(model)}{3}`): Patch {
  return { of: `<${name}()>`, syntax: `| ${name}( from <color> ${channels} [ / ${amount(model)} ]? )`, reason, link };
}

const hueFirst = (name: string, model: Model): Patch => relative(name, model, `${hue(model)} ${amount(model)}{2}`);
const hueLast = (name: string, model: Model): Patch => relative(name, model, `${amount(model)}{2} ${hue(model)}`);

export const colorPatches: Patch[] = [
  ...Object.entries(channelKeywords).map(([model, keywords]): Patch => ({
    of: `<${model}-channel>`,
    syntax: `${keywords} | alpha`,
    operand: 'number',
    reason,
    link,
  })),
  relative('rgb', 'rgb'),
  relative('rgba', 'rgb'),
  hueFirst('hsl', 'hsl'),
  hueFirst('hsla', 'hsl'),
  hueFirst('hwb', 'hwb'),
  relative('lab', 'lab'),
  relative('oklab', 'lab'),
  hueLast('lch', 'lch'),
  hueLast('oklch', 'lch'),
  relative('ictcp', 'ictcp'),
  relative('jzazbz', 'jzazbz'),
  hueLast('jzczhz', 'jzczhz'),
  relative('color', 'rgb', `<predefined-rgb> ${amount('rgb')}{3}`),
  relative('color', 'xyz', `<xyz-space> ${amount('xyz')}{3}`),
  { of: '<custom-channel>', syntax: '<ident>', operand: 'number', reason, link },
  {
    of: '<color()>',
    syntax:
      '| color( from <color> <dashed-ident> [ <number> | <percentage> | <custom-channel> ]+ [ / [ <alpha-value> | <custom-channel> ] ]? )',
    reason,
  },
  { of: '<alpha-channel>', syntax: 'alpha', operand: 'number', reason, link },
  { of: '<alpha()>', syntax: 'alpha( from <color> [ / [ <alpha-value> | none | <alpha-channel> ] ]? )', reason },
  {
    of: '<contrast-color()>',
    syntax: '| contrast-color( <color> )',
    reason: 'The extraction picks level 6, which lacks the form that engines ship.',
    link: 'https://drafts.csswg.org/css-color-5/#contrast-color',
  },
];
