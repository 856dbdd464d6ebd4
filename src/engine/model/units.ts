import type { dimensions } from '../../../grammar/terms/terms.js';

export type Dimension = (typeof dimensions)[number];

/** Lower-case units, and the dimension that each measures. */
export type Units = ReadonlyMap<string, Dimension>;

/** The size of each absolute unit in the canonical unit. https://drafts.csswg.org/css-values-4/#compat */
const absoluteUnits: [Dimension, string, Record<string, number>][] = [
  ['length', 'px', { px: 1, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, in: 96, pt: 96 / 72, pc: 16 }],
  ['angle', 'deg', { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }],
  ['time', 's', { s: 1, ms: 0.001 }],
  ['frequency', 'hz', { hz: 1, khz: 1000 }],
  ['resolution', 'dppx', { dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }],
];

const relativeLengths = [
  ...['em', 'ex', 'cap', 'ch', 'ic', 'lh'].flatMap((unit) => [unit, `r${unit}`]),
  ...['v', 'sv', 'lv', 'dv', 'cq'].flatMap((box) => ['w', 'h', 'i', 'b', 'min', 'max'].map((side) => box + side)),
];

export const standardUnits: Units = new Map<string, Dimension>([
  ...absoluteUnits.flatMap(([dimension, , sizes]) => Object.keys(sizes).map((unit) => [unit, dimension] as const)),
  ...relativeLengths.map((unit) => [unit, 'length'] as const),
  ['fr', 'flex'],
  ['db', 'decibel'],
  ['st', 'semitones'],
]);

export const conversions = new Map(
  absoluteUnits.flatMap(([, canonical, sizes]) =>
    Object.entries(sizes).map(([unit, size]) => [unit, { canonical, size }] as const),
  ),
);

export const inCanonicalUnit = ({ value, unit }: { value: number; unit: string }): number =>
  value * (conversions.get(unit)?.size ?? 1);

/** Drops the noise of binary arithmetic from a computed number, and keeps twelve significant digits. */
export const tidy = (value: number): number =>
  Number.isInteger(value) || Math.abs(value) >= 1e12 ? value : Number(value.toPrecision(12));

/** Lengths of mini-programs, uni-app, Weex, HarmonyOS and Android, whose own tools turn them into pixels. */
export const platformUnits: ReadonlySet<string> = new Set('rpx upx wx vp fp lpx ppx dp dip sp'.split(' '));
