/** The longhands, and their small types, whose canonical form is more than their grammar's order. */
import { collapseSides, inWrittenOrder, join, split, withCommas, without } from '../../canonical/lists.js';
import { forEach, omitting, respelling, rewriting, rewritingEach, whenShortest } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import {
  comma,
  implied,
  isOnly,
  isQuantity,
  isSeparator,
  isZero,
  keyword,
  numeric,
  slash,
  withUnits,
  wordOf,
} from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { numbersOnly } from '../types/number.js';

/** No engine takes `baseline last`, so the words keep their order. */
function baseline(values: Value[]): Value[] {
  const written = inWrittenOrder(values);
  return wordOf(written[0]) === 'first' ? written.slice(1) : written;
}

/** What is left out is painted last, in the order fill, stroke, markers. */
function paintOrder(values: Value[]): Value[] {
  if (isOnly(values, 'normal')) return values;
  const [first = '', second] = inWrittenOrder(values).map(wordOf);
  const impliedSecond = first === 'fill' ? 'stroke' : 'fill';
  return (second && second !== impliedSecond ? [first, second] : [first]).map(keyword);
}

/** Zeros at the end, after the two offsets, are implied. More lengths than engines take are left alone. */
const shadow =
  (maxLengths: number) =>
  (values: Value[]): Value[] => {
    const lengths = values.filter(({ kind }) => kind === 'numeric' || kind === 'math');
    const needed = Math.max(2, lengths.findLastIndex((length) => !isZero(length)) + 1);
    if (lengths.length > maxLengths || values.some(({ kind }) => kind === 'verbatim')) return values;
    return values.flatMap((value) => (lengths.includes(value, needed) ? implied([value]) : [value]));
  };

function overflowClipMargin(values: Value[]): Value[] {
  // Chromium takes math only after a box.
  if (values[1]?.from?.kind === 'function') return values;
  const rest = without(values, 'padding-box');
  // Chromium rejects a bare `0` here, so no printer may drop the unit.
  if (rest.every((value) => isQuantity(value, 0, 'px'))) return [{ kind: 'verbatim', text: '0px' }];
  return rest.length === 2 && isZero(rest[1]) ? rest.slice(0, 1) : rest;
}

function sliceOffsets(values: Value[]): Value[] {
  return [...collapseSides(without(values, 'fill')), ...values.filter((value) => wordOf(value) === 'fill')];
}

export function checkNoneIsAlone(properties: Value[]): Value[] {
  const isList = properties.some((value) => isSeparator(value, comma));
  const none = isList ? properties.find((value) => wordOf(value) === 'none') : undefined;
  if (none) throw new BrokenRule('is allowed only as the one item of the list', none.from);
  return properties;
}

function limitMix(values: Value[]): Value[] {
  const items = split(values);
  if (items.every((item) => isZero(item.at(-1)))) throw new BrokenRule('has percentages that add up to zero');
  return join(items.map(inWrittenOrder), comma);
}

const ratio = (values: Value[]): Value[] =>
  values.length === 1 || isQuantity(values[2], 1) ? [...values.slice(0, 1), ...implied([slash, numeric(1)])] : values;

export const longhandRules: Rules = {
  '<opacity-value>': numbersOnly,
  '<ratio>': rewriting(ratio),
  '<baseline-position>': rewriting(baseline),
  // Chromium takes their parts in one order only.
  'scroll-marker-group': rewriting(inWrittenOrder),
  'dynamic-range-limit-mix()': rewriting(limitMix),
  '<try-tactic>': rewriting(inWrittenOrder),
  '<spread-shadow>': whenShortest(rewriting(shadow(4))),
  ...forEach(['<shadow>', 'drop-shadow()'], whenShortest(rewriting(shadow(3)))),
  ...forEach(
    [
      '<legacy-border-radius-syntax>',
      'border-spacing',
      'border-image-width',
      'border-image-outset',
      'border-image-repeat',
      'scroll-snap-align',
      'view-timeline-inset',
      '<text-edge>',
    ],
    rewritingEach(collapseSides),
  ),
  'border-image-slice': rewriting(sliceOffsets),
  'overflow-clip-margin': rewriting(overflowClipMargin),
  'paint-order': rewriting(paintOrder),
  'stroke-dasharray': rewriting(withCommas),
  'scroll-snap-type': omitting('proximity'),
  // WebKit rejects a bare `0` as the fallback.
  ...forEach(['anchor()', 'anchor-size()'], whenShortest(rewriting(withUnits))),
  'margin-trim': respelling(new Map([['block-start block-end', 'block']])),

  'transition-property': rewriting(checkNoneIsAlone),
};
