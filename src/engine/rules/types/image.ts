/** URLs, images, and the ways in which they are tiled and filtered. */
import { collapseSides } from '../../canonical/lists.js';
import { forEach, respelling, rewriting, rewritingEach } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { implied, keyword, numeric, wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';

const asUrl = (value: Value): Value =>
  value.kind === 'string' ? { kind: 'url', text: value.text, from: value.from } : value;

/** A string is a URL, and the resolution is always written. */
function imageSetOption([image, ...rest]: Value[]): Value[] {
  if (image?.kind === 'function' && image.name === 'image-set')
    throw new BrokenRule('may not be inside another image-set()', image.from);
  const hasResolution = rest[0] !== undefined && rest[0].kind !== 'function';
  return image ? [asUrl(image), ...(hasResolution ? [] : implied([numeric(1, 'x')])), ...rest] : [];
}

const oneAxisRepeats = new Map([
  ['repeat no-repeat', 'repeat-x'],
  ['no-repeat repeat', 'repeat-y'],
]);

/** An `auto` height is written after a width, and only then. */
function backgroundSize(values: Value[]): Value[] {
  const [width, height] = values;
  if (!width || (height && wordOf(height) !== 'auto')) return values;
  return width.kind === 'keyword' ? [width] : [width, ...implied([keyword('auto')])];
}

/** These filters do all that they can at 100%. */
const atMostAll = (amount: Value): Value =>
  amount.kind === 'numeric' ? { ...amount, value: Math.min(amount.value, amount.unit ? 100 : 1) } : amount;

export const imageRules: Rules = {
  'url()': (production) =>
    production.values.length === 1 ? production.values.map(asUrl) : production.wrap(production.values),
  'image-set()': rewritingEach(imageSetOption),
  '<repeat-style>': respelling(oneAxisRepeats, collapseSides),
  '<bg-size>': rewriting(backgroundSize),
  ...forEach(
    ['grayscale()', 'invert()', 'opacity()', 'sepia()'],
    rewriting((values) => values.map(atMostAll)),
  ),
};
