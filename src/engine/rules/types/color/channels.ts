/** The colour functions, by what their channels mean. https://drafts.csswg.org/css-color-4/#serializing-color-values */
import { has, join } from '../../../canonical/lists.js';
import type { Production, Rule } from '../../../canonical/production.js';
import type { Rules } from '../../../canonical/rule.js';
import { clamp, fromHsl, fromHwb, normalHue, rgb, shortAlpha } from '../../../model/srgb.js';
import type { Triple } from '../../../model/srgb.js';
import { inCanonicalUnit, tidy } from '../../../model/units.js';
import { comma, isQuantity, isSeparator, numeric, slash, wordOf } from '../../../model/value.js';
import type { Numeric, Value } from '../../../model/value.js';
import type { ComponentValue } from '../../../syntax/component-values.js';
import { simplify } from '../math/simplify.js';
import { losesInRgb } from './mixing.js';

/** Gives a channel's number from a number, a percentage or an angle. */
type Channel = (quantity: Numeric) => number;

const amount =
  (hundredPercent: number, min = -Infinity, max = Infinity): Channel =>
  ({ value, unit }) =>
    clamp(unit === '%' ? tidy((value * hundredPercent) / 100) : value, min, max);

function hue(quantity: Numeric): number {
  const degrees = normalHue(inCanonicalUnit(quantity));
  return degrees === quantity.value ? degrees : normalHue(tidy(degrees));
}

const alpha = amount(1, 0, 1);
const isRelative = (values: Value[]): boolean => wordOf(values[0]) === 'from';
const channelsOf = (values: Value[]): Value[] => values.filter(({ kind }) => kind !== 'separator');

function resolve(value: Value): Numeric | undefined {
  if (wordOf(value) === 'none') return numeric(0);
  const result = value.kind === 'math' ? simplify(value.root, { comparesPercentages: true }) : value;
  return result.kind === 'numeric' ? result : undefined;
}

/** Above 100%, Firefox clamps these channels before it converts them, and the other engines do not. */
function isDisputed(name: string, [, second, third]: Triple, values: Value[]): boolean {
  if (name === 'hwb') return Math.max(second, third) > 100 && Math.min(second, third) > 0;
  return (
    name === 'hsl' && second > 100 && (!isSeparator(values[1], comma) || values.some(({ kind }) => kind === 'math'))
  );
}

/** A function that browsers turn into `rgb()`, unless a channel has to wait for the element. */
function legacyFunction(name: string, [first, rest]: [Channel, Channel], toRgb: (channels: Triple) => Triple): Rule {
  return ({ values, from, context: { within } }) => {
    if (isRelative(values)) return [{ kind: 'function', name, values, from }];
    const quantities = channelsOf(values).map(resolve);
    const [a, b, c, opacity = numeric(1)] = quantities;
    if (!a || !b || !c || quantities.includes(undefined)) return [unresolved(name, values, from)];
    const channels: Triple = [first(a), rest(b), rest(c)];
    const srgb = toRgb(channels);
    const shares = first === hue ? channels.slice(1) : undefined;
    const isLost = within && losesInRgb({ srgb, alpha: alpha(opacity), shares, hasNone: has(values, 'none') }, within);
    return isLost || isDisputed(name, channels, values)
      ? [{ kind: 'function', name: from?.name ?? name, values, from }]
      : [rgb(srgb, shortAlpha(alpha(opacity)), from)];
  };
}

/** What only the element can resolve is younger than the syntax without commas, in which engines write it. */
const waitsForElement = (value: Value): boolean => value.kind === 'math' && !resolve(value);

function unresolved(name: string, values: Value[], from: ComponentValue | undefined): Value {
  const channels = channelsOf(values);
  // Commas clamp the saturation and the lightness.
  const isInRange = (share: Value): boolean => share.kind === 'numeric' && share.value >= 0 && share.value <= 100;
  const needsCommas = name === 'hsl' && isSeparator(values[1], comma) && !channels.slice(1, 3).every(isInRange);
  if (needsCommas || !values.some(waitsForElement)) return { kind: 'function', name: from?.name ?? name, values, from };
  return { kind: 'function', name, values: join([channels.slice(0, 3), channels.slice(3)], slash), from };
}

/** Safari 15 takes a lightness only as a percentage. */
const keepsLightness = (lightness: Value, { context }: Production): boolean =>
  context.settings.output === 'shortest' && lightness.kind === 'numeric' && lightness.unit === '%';

/** A function that keeps its space. Its literal channels become plain numbers; math stays as it is. */
function modernFunction(channels: Channel[]): Rule {
  return (production) => {
    const { values } = production;
    if (isRelative(values)) return production.wrap(values);
    const slashAt = values.findIndex(({ kind }) => kind === 'separator');
    const plain = (value: Value, channel: Channel = amount(1)): Value =>
      value.kind === 'numeric' ? numeric(channel(value)) : value;
    const color = (slashAt < 0 ? values : values.slice(0, slashAt)).map((value, index) =>
      index === 0 && keepsLightness(value, production) ? value : plain(value, channels[index]),
    );
    const opacity = slashAt < 0 ? [] : values.slice(-1).map((value) => plain(value, alpha));
    return production.wrap(opacity.length === 0 || isQuantity(opacity[0], 1) ? color : [...color, slash, ...opacity]);
  };
}

const rgbRule = legacyFunction('rgb', [amount(255), amount(255)], (channels) => channels);
const hslRule = legacyFunction('hsl', [hue, amount(100)], fromHsl);

export const channelRules: Rules = {
  'rgb()': rgbRule,
  'rgba()': rgbRule,
  'hsl()': hslRule,
  'hsla()': hslRule,
  'hwb()': legacyFunction('hwb', [hue, amount(100)], fromHwb),
  'lab()': modernFunction([amount(100, 0, 100), amount(125), amount(125)]),
  'oklab()': modernFunction([amount(1, 0, 1), amount(0.4), amount(0.4)]),
  'lch()': modernFunction([amount(100, 0, 100), amount(150, 0), hue]),
  'oklch()': modernFunction([amount(1, 0, 1), amount(0.4, 0), hue]),
  'color()': modernFunction([]),
};
