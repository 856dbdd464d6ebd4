/**
 * The spellings that mean the same, though a browser prints them apart. Each rule takes a production's canonical values,
 * and gives the one spelling that stands for them all. They serve comparisons, and are never written to a stylesheet.
 */
import { join, same, split } from '../canonical/lists.js';
import type { Rulebook } from '../canonical/production.js';
import { forEach } from '../canonical/rule.js';
import { tidy } from '../model/units.js';
import { call, comma, isZero, keyword, numeric, wordOf } from '../model/value.js';
import type { Value } from '../model/value.js';
import { isPlainIdentifier } from '../print/text.js';
import { rules } from './rulebook.js';
import { percentageAsNumber } from './types/number.js';

type Meaning = (values: Value[]) => Value[];

const replacing = (table: Record<string, Value>): Meaning => {
  const replacements = new Map(Object.entries(table));
  return (values) => values.map((value) => replacements.get(wordOf(value)) ?? value);
};

const percent = (amount: number): Value => numeric(amount, '%');
const withCommas = (values: Value[]): Value[] =>
  join(
    values.map((value) => [value]),
    comma,
  );
const spelledOut: Meaning = (values) => values.map((value) => ({ ...value, implied: false }));

/** For a function: a rule on its arguments, which have no commas between them. */
const ofArguments =
  (rewrite: (values: Value[], name: string) => Value): Meaning =>
  (values) =>
    values.map((value) =>
      value.kind === 'function'
        ? rewrite(spelledOut(value.values.filter(({ kind }) => kind !== 'separator')), value.name)
        : value,
    );

const edges = new Map(Object.entries({ left: 0, top: 0, center: 50, right: 100, bottom: 100 }));

/** One axis of a position, counted from its start wherever that takes no math. */
function axis(values: Value[]): Value[] {
  const [first, offset] = values;
  const edge = edges.get(wordOf(first));
  if (edge === undefined) return values.length === 1 && isZero(first) ? [percent(0)] : values;
  if (!offset || isZero(offset)) return [percent(edge)];
  if (edge === 0) return [offset];
  return offset.kind === 'numeric' && offset.unit === '%' ? [percent(tidy(100 - offset.value))] : values;
}

function position(values: Value[]): Value[] {
  if (values.length % 2 > 0 || values.some((value) => value.kind === 'keyword' && !edges.has(value.name)))
    return values;
  const half = values.length / 2;
  return spelledOut([...axis(values.slice(0, half)), ...axis(values.slice(half))]);
}

/** Where all positions are percentages, every stop gets its own. https://drafts.csswg.org/css-images-4/#color-stop-fixup */
function colorStops(values: Value[]): Value[] {
  const stops = split(spelledOut(values)).map((stop) => stop.map((value) => (isZero(value) ? percent(0) : value)));
  const [first, last] = [stops[0], stops.at(-1)];
  if (first?.length === 1 && first !== last) first.push(percent(0));
  if (last?.length === 1 && first !== last) last.push(percent(100));
  const isHint = ([value]: Value[]): boolean => value?.kind === 'numeric' || value?.kind === 'math';
  const isPlain = stops.every(
    (stop) => !isHint(stop) && (!stop[1] || (stop[1].kind === 'numeric' && stop[1].unit === '%')),
  );
  let from = { index: 0, amount: -Infinity };
  for (const [index, stop] of isPlain ? stops.entries() : []) {
    if (stop[1]?.kind !== 'numeric') continue;
    const amount = Math.max(stop[1].value, from.amount);
    stop[1] = percent(amount);
    for (const [step, between] of stops.slice(from.index + 1, index).entries())
      between.push(percent(tidy(from.amount + ((step + 1) * (amount - from.amount)) / (index - from.index))));
    from = { index, amount };
  }
  return join(stops, comma);
}

/** Where a percentage is of a size that is always known, none of it is no length. */
const withZeroLengths: Meaning = (values) =>
  values.map((value) => {
    if (value.kind === 'function' && value.name === 'polygon') return call(value.name, withZeroLengths(value.values));
    return isZero(value) ? numeric(0, 'px') : value;
  });

const boxSides = ['top', 'right', 'bottom', 'left', 'block-start', 'block-end', 'inline-start', 'inline-end'];

/** A name of several words, or of one that is no plain word, means the same with quotes. */
function familyName(values: Value[]): Value[] {
  const words = values.flatMap((value) => (value.kind === 'identifier' ? value.name : []));
  const isKeywordLike = words.length === 0 || (words.length === 1 && isPlainIdentifier(words.join()));
  return isKeywordLike ? values : [{ kind: 'string', text: words.join(' ') }];
}

const sideAngles = new Map(Object.entries({ top: 0, right: 90, left: 270 }));

function linearGradient(values: Value[]): Value[] {
  const isOneSide = wordOf(values[0]) === 'to' && !edges.has(wordOf(values[2]));
  const angle = isOneSide ? sideAngles.get(wordOf(values[1])) : undefined;
  return angle === undefined ? values : [numeric(angle, 'deg'), ...values.slice(2)];
}

const [zero, one, noLength] = [numeric(0), numeric(1), numeric(0, 'px')];
const curve = (...points: number[]): Value => call('cubic-bezier', withCommas(points.map((point) => numeric(point))));

/** A transform becomes the general function of its kind. Flat ones stay flat, since engines composite the others apart. */
const transforms: Record<string, (first: Value, second: Value | undefined) => [name: string, ...values: Value[]]> = {
  translate: (x, y = noLength) => ['translate', x, y],
  translateX: (x) => ['translate', x, noLength],
  translateY: (y) => ['translate', noLength, y],
  translateZ: (z) => ['translate3d', noLength, noLength, z],
  scale: (x, y = x) => ['scale', x, y],
  scaleX: (x) => ['scale', x, one],
  scaleY: (y) => ['scale', one, y],
  scaleZ: (z) => ['scale3d', one, one, z],
  rotateX: (angle) => ['rotate3d', one, zero, zero, angle],
  rotateY: (angle) => ['rotate3d', zero, one, zero, angle],
  rotateZ: (angle) => ['rotate', angle],
  skew: (x, y = numeric(0, 'deg')) => ['skew', x, y],
  skewX: (x) => ['skew', x, numeric(0, 'deg')],
  skewY: (y) => ['skew', numeric(0, 'deg'), y],
};

const transform = ofArguments((values, name) => {
  const [first, second] = values;
  const [general, ...all] = (first && transforms[name]?.(first, second)) ?? [name, ...values];
  // In a translation, no percentage of a box is more than none.
  const isMove = general.startsWith('translate');
  return call(general, withCommas(all.map((value) => (isMove && isZero(value) ? noLength : value))));
});

/** A list that is shorter than its leading list is repeated, so only its shortest period counts. */
function period(values: Value[]): Value[] {
  const items = split(values);
  const repeatsAfter = (length: number): boolean =>
    items.length % length === 0 && items.every((item, index) => same(item, items[index % length]));
  return join(items.slice(0, items.findIndex((_, index) => repeatsAfter(index + 1)) + 1), comma);
}

const repeatedLists = Object.entries({
  transition: 'duration timing-function delay behavior',
  animation: 'duration timing-function delay iteration-count direction fill-mode play-state',
  background: 'size repeat attachment origin clip',
  mask: 'position size repeat origin clip composite mode',
}).flatMap(([shorthand, longhands]) => longhands.split(' ').map((longhand) => `${shorthand}-${longhand}`));

const lightness =
  (full: number): Meaning =>
  (values) =>
    values.map((value) => {
      const [first, ...rest] = value.kind === 'function' ? value.values : [];
      if (value.kind !== 'function' || first?.kind !== 'numeric' || first.unit !== '%') return value;
      return call(value.name, [numeric(tidy((Math.min(Math.max(first.value, 0), 100) * full) / 100)), ...rest]);
    });

const meanings = new Map<string, Meaning>(
  Object.entries({
    '<font-weight-absolute>': replacing({ normal: numeric(400), bold: numeric(700) }),
    '<line-width>': replacing({ thin: numeric(1, 'px'), medium: numeric(3, 'px'), thick: numeric(5, 'px') }),
    '<cubic-bezier-easing-function>': replacing({
      ease: curve(0.25, 0.1, 0.25, 1),
      'ease-in': curve(0.42, 0, 1, 1),
      'ease-out': curve(0, 0, 0.58, 1),
      'ease-in-out': curve(0.42, 0, 0.58, 1),
    }),
    'cubic-bezier()': (values) => (same(values, [curve(0, 0, 1, 1)]) ? [keyword('linear')] : values),
    'steps()': ofArguments((values) =>
      call('steps', withCommas(replacing({ 'jump-start': keyword('start') })(values))),
    ),
    '<position>': position,
    'transform-origin': (values) => [...position(values.slice(0, 2)), ...values.slice(2)],
    ...forEach(['background-position-x', 'background-position-y'], (values: Value[]) =>
      period(join(split(spelledOut(values)).map(axis), comma)),
    ),
    '<linear-gradient-syntax>': linearGradient,
    '<color-stop-list>': colorStops,
    '<angular-color-stop-list>': spelledOut,
    '<transform-function>': transform,
    '<font-family-name>': familyName,
    ...forEach(['polygon()', ...boxSides.flatMap((side) => [`margin-${side}`, `padding-${side}`])], withZeroLengths),
    ...forEach(
      ['brightness', 'contrast', 'grayscale', 'invert', 'opacity', 'saturate', 'sepia'].map((name) => `${name}()`),
      ofArguments(([amount = one], name) => call(name, [percentageAsNumber(amount)])),
    ),
    'blur()': ofArguments(([radius = noLength]) => call('blur', [radius])),
    'hue-rotate()': ofArguments(([angle = numeric(0, 'deg')]) => call('hue-rotate', [angle])),
    ...forEach(['lab()', 'lch()'], lightness(100)),
    ...forEach(['oklab()', 'oklch()'], lightness(1)),
    ...forEach(['box-shadow', 'text-shadow'], (values: Value[]) =>
      values.filter((value) => wordOf(value) !== 'currentcolor'),
    ),
    ...forEach(['stroke-width', 'stroke-dashoffset', 'stroke-dasharray'], (values: Value[]) =>
      values.map((value) => (value.kind === 'numeric' && value.unit === '' ? numeric(value.value, 'px') : value)),
    ),
    '<font-format>': (values) =>
      values.map((value) =>
        value.kind === 'string' && /^(?:woff2?|truetype|opentype)$/.test(value.text) ? keyword(value.text) : value,
      ),
    ...forEach(repeatedLists, period),
  } satisfies Record<string, Meaning>),
);

export const meaningRules: Rulebook = {
  leaf: rules.leaf,
  ruleFor(name) {
    const [canonical, meaning] = [rules.ruleFor(name), meanings.get(name)];
    return meaning ? (production) => meaning(canonical?.(production) ?? production.wrap(production.values)) : canonical;
  },
};
