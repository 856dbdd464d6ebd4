/** What `calc-size()` takes depends on its property, which only prose says. */
import type { Patch } from './patch.js';

const link = 'https://drafts.csswg.org/css-values-5/#calc-size';

const sizes = ['width', 'height', 'inline-size', 'block-size'];
const prefixed = (prefix: string): string[] => sizes.map((size) => prefix + size);

/** `keywords` are the property's own, and `lengths` is what stands for a length in it. */
function calcSize(of: string, keywords: string, lengths: string): Patch {
  const basis = `[ ${keywords} | ${of} | ${lengths} ]`;
  return {
    of,
    syntax: `calc-size( any , [ ${lengths} ] | ${basis} , [ ${lengths} | <calc-size-operand> ] )`,
    reason: 'The basis is a value of the property, and `size` stands for it unless it is `any`.',
    link,
  };
}

const anchored = '<calc-sum> | <anchor-size()>';
const ownForm = 'Each kind of size has its own calc-size().';

export const calcSizePatches: Patch[] = [
  {
    of: '<size-keyword>',
    syntax: 'min-content | max-content | fit-content | stretch | contain',
    reason: 'Only prose defines it. These are the keywords that all sizes share.',
    link,
  },
  { of: '<calc-size-operand>', syntax: 'size', operand: 'length', reason: 'Prose allows it in the calculation.', link },
  calcSize('<calc-size()>', 'auto | <size-keyword>', anchored),
  calcSize('<max-calc-size>', '<size-keyword>', anchored),
  calcSize('<flex-calc-size>', 'auto | content | <size-keyword>', '<calc-sum>'),
  { of: '<box-size>', replace: [' | <calc-size()>', ''], reason: ownForm },
  { of: [...sizes, ...prefixed('min-')], syntax: '| <calc-size()>', reason: ownForm },
  { of: prefixed('max-'), syntax: '| <max-calc-size>', reason: ownForm },
  {
    of: 'flex-basis',
    replace: ["<'width'>", 'auto | <box-size> | <flex-calc-size>'],
    reason: 'It has its own calc-size(), and prose does not list it among the properties that take anchor-size().',
  },
];
