/**
 * Engines print a colour as 8-bit `rgb()` wherever it stands, but a function around it computes with the colour as it
 * was written, and can magnify the difference at will. These tell where the printed form would be painted differently.
 */
import type { Triple } from '../../../model/srgb.js';
import type { ComponentValue } from '../../../syntax/component-values.js';

/** A legacy colour, before it is rounded. */
export interface WrittenColor {
  /** From 0 to 255, unless it is out of range. */
  srgb: Triple;
  alpha: number;
  /** The two percentages of `hsl()` or `hwb()`. */
  shares?: number[];
  hasNone: boolean;
}

const isGradient = ({ name }: ComponentValue): boolean => name.endsWith('-gradient');

/** Whether the function gives a colour that it computes from those in it. */
export function derivesColor(within: ComponentValue | undefined): boolean {
  if (!within || isGradient(within)) return false;
  return within.name === 'color-mix' || within.name === 'contrast-color' || within.children[0]?.name === 'from';
}

export const isByte = (channel: number): boolean =>
  channel > -1e-9 && channel < 255 + 1e-9 && Math.abs(channel - Math.round(channel)) < 1e-9;

/** A gradient's direction, size, place and space take no more than this many component values. */
const PRELUDE_LENGTH = 16;

const isPolar = ({ children }: ComponentValue): boolean =>
  children.slice(0, PRELUDE_LENGTH).some(({ kind, name }) => kind === 'ident' && /^(hsl|hwb|lch|oklch)$/.test(name));

/** Whether `within` could tell the colour from its `rgb()`. */
export function losesInRgb({ srgb, alpha, shares, hasNone }: WrittenColor, within: ComponentValue): boolean {
  const isDerived = derivesColor(within);
  if (!isDerived && !isGradient(within)) return false;
  // Engines clamp the percentages when they print them, but not all do before they compute.
  if (hasNone || shares?.some((share) => share < 0 || share > 100)) return true;
  // Along straight lines, a gradient is never further off than its stops.
  if (!isDerived && !isPolar(within)) return false;
  const isGreyWithHue = shares !== undefined && Math.max(...srgb) - Math.min(...srgb) < 1e-9;
  return isGreyWithHue || !srgb.every(isByte) || (isDerived && !isByte(alpha * 255));
}
