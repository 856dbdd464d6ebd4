/** The legacy notations, which all come down to 8-bit sRGB. https://drafts.csswg.org/css-color-4/#resolving-sRGB-values */
import type { ComponentValue } from '../syntax/component-values.js';
import { hexDigit } from '../syntax/escapes.js';
import type { Rgb } from './value.js';

export type Triple = [number, number, number];

/** NaN becomes the lower bound. */
export const clamp = (value: number, min: number, max: number): number =>
  value > max ? max : value > min ? value : min;

/** A half rounds up, and so does what is a half in the 32-bit arithmetic of engines. */
const toByte = (channel: number): number => Math.round(clamp(channel, 0, 255) + 1e-5);

export function rgb([red, green, blue]: Triple, alpha: number, from?: ComponentValue): Rgb {
  return { kind: 'rgb', red: toByte(red), green: toByte(green), blue: toByte(blue), alpha: clamp(alpha, 0, 1), from };
}

export const bytesOf = (color: number): Triple => [color >> 16, (color >> 8) & 255, color & 255];

/** Two decimals if they paint the same 8-bit alpha, or else three. https://drafts.csswg.org/css-color-4/#serializing-alpha-values */
export function shortAlpha(alpha: number): number {
  const byte = toByte(alpha * 255);
  // Engines remember that such a colour is not opaque.
  if (byte === 255) return alpha;
  const [hundredths, thousandths] = [Math.round(alpha * 100) / 100, Math.round(alpha * 1000) / 1000];
  if (toByte(hundredths * 255) === byte) return hundredths;
  return toByte(thousandths * 255) === byte ? thousandths : alpha;
}

export const hexAlpha = (byte: number): number => shortAlpha(byte / 255);

export function readHexColor(text: string, from?: ComponentValue): Rgb | undefined {
  if (![3, 4, 6, 8].includes(text.length)) return undefined;
  const byte = (index: number): number =>
    text.length > 4
      ? hexDigit(text.charCodeAt(2 * index)) * 16 + hexDigit(text.charCodeAt(2 * index + 1))
      : hexDigit(text.charCodeAt(index)) * 17;
  const red = byte(0);
  const green = byte(1);
  const blue = byte(2);
  const alpha = text.length % 4 === 0 ? hexAlpha(byte(3)) : 1;
  return Number.isNaN(red + green + blue + alpha) ? undefined : { kind: 'rgb', red, green, blue, alpha, from };
}

export const normalHue = (degrees: number): number =>
  Number.isFinite(degrees) ? (degrees < 0 ? (degrees % 360) + 360 : degrees) % 360 : 0;

/** The fully saturated colour of a hue, from 0 to 1: each channel falls off with its distance round the wheel. */
function pureHue(degrees: number): Triple {
  const channel = (peak: number): number =>
    clamp(Math.abs(((normalHue(degrees) - peak + 360) % 360) - 180) / 60 - 1, 0, 1);
  return [channel(0), channel(120), channel(240)];
}

const scaled = ([red, green, blue]: Triple, span: number, floor: number): Triple => [
  255 * (red * span + floor),
  255 * (green * span + floor),
  255 * (blue * span + floor),
];

export function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const light = clamp(lightness / 100, 0, 1);
  const chroma = clamp(saturation / 100, 0, 1) * (1 - Math.abs(2 * light - 1));
  return scaled(pureHue(hue), chroma, light - chroma / 2);
}

export function fromHwb([hue, whiteness, blackness]: Triple): Triple {
  const [white, black] = [clamp(whiteness / 100, 0, 1e30), clamp(blackness / 100, 0, 1e30)];
  return white + black >= 1
    ? scaled([0, 0, 0], 0, white / (white + black))
    : scaled(pureHue(hue), 1 - white - black, white);
}
