/**
 * Engines print a colour as 8-bit `rgb()` wherever it stands, but a function around it computes with the colour as it
 * was written. These tell where the printed form would be painted differently.
 */
import { clamp } from '../../../model/srgb.js';
import type { Triple } from '../../../model/srgb.js';
import type { ComponentValue } from '../../../syntax/component-values.js';

export const interpolates = ({ name }: ComponentValue): boolean => name === 'color-mix' || name.endsWith('-gradient');

export const isComputedWith = (within: ComponentValue | undefined): boolean =>
  within?.name === 'color-mix' || within?.children[0]?.name === 'from';

/** Engines clamp the percentages of `hsl()` and `hwb()` when they print them, but not all do before they compute. */
export const losesRange = ([, ...percentages]: Triple, within: ComponentValue): boolean =>
  (isComputedWith(within) || interpolates(within)) && percentages.some((share) => share < 0 || share > 100);

/** A gradient's direction, size, place and space take no more than this many component values. */
const PRELUDE_LENGTH = 16;

/** The space with a hue that a relative colour, a mix or a gradient works in. */
function polarSpaceOf(within: ComponentValue): string | undefined {
  const words = within.children.slice(0, PRELUDE_LENGTH).filter(({ kind }) => kind === 'ident');
  return [within, ...words].find(({ name }) => /^(hsla?|hwb|lch|oklch)$/.test(name))?.name;
}

/** The share of its chroma by which rounding may move a colour. */
const MAX_DRIFT = 0.04;

/** Near grey, half a step of a channel is a large turn of the hue. A grey has a hue only if one was written. */
export function losesHue(channels: Triple, hasWrittenHue: boolean, within: ComponentValue): boolean {
  const exact = channels.map((channel) => clamp(channel, 0, 255));
  const chroma = Math.max(...exact) - Math.min(...exact);
  const drift = Math.max(...exact.map((channel) => Math.abs(channel - Math.round(channel))));
  if (chroma === 0) return hasWrittenHue && polarSpaceOf(within)?.startsWith('h') === true;
  return drift > MAX_DRIFT * chroma && polarSpaceOf(within) !== undefined;
}
