/** The same values in the fewest characters, and in no syntax newer than the source's. */
import { colorNames } from '../model/named-colors.js';
import { hexAlpha } from '../model/srgb.js';
import { standardUnits, tidy } from '../model/units.js';
import type { Numeric, Rgb, Text, Value } from '../model/value.js';
import { CanonicalPrinter } from './canonical.js';
import type { PrintOptions } from './canonical.js';

export interface ShortestOptions extends PrintOptions {
  /** Whether a zero length loses its unit. */
  bareZeros: boolean;
  /** Whether the parts that a browser would fill in are left out. */
  dropsImplied: boolean;
}

const shorter = (preferred: string, other: string | undefined): string =>
  other && other.length < preferred.length ? other : preferred;

function hex(bytes: number[]): string {
  const isDoubled = bytes.every((byte) => byte % 17 === 0);
  return `#${bytes.map((byte) => (isDoubled ? (byte / 17).toString(16) : byte.toString(16).padStart(2, '0'))).join('')}`;
}

export class ShortestPrinter extends CanonicalPrinter {
  constructor(protected override readonly options: ShortestOptions) {
    super(options);
  }

  override get gap(): string {
    return '';
  }

  override list(values: Value[]): string {
    return super.list(this.options.dropsImplied ? values.filter(({ implied }) => !implied) : values);
  }

  override value(value: Value): string {
    const wasTransparentHex = value.kind === 'keyword' && value.from?.kind === 'hash';
    return wasTransparentHex ? '#0000' : super.value(value);
  }

  override number(value: number): string {
    return super.number(value).replace(/^(-?)0\./, '$1.');
  }

  protected override numeric(quantity: Numeric): string {
    const { value, unit, from, keepsUnit } = quantity;
    const wasBare = from?.kind === 'numeric' && from.name === '';
    const mayBeBare = wasBare || (!keepsUnit && standardUnits.get(unit) === 'length');
    if (value === 0 && this.options.bareZeros && mayBeBare) return '0';
    if (unit !== 's') return super.numeric(quantity);
    const milliseconds = `${this.number(tidy(value * 1000))}ms`;
    return Number(this.number(value)) === value ? shorter(super.numeric(quantity), milliseconds) : milliseconds;
  }

  protected override color(color: Rgb): string {
    const { red, green, blue, alpha, from } = color;
    if (alpha === 1) return shorter(hex([red, green, blue]), colorNames().get((red << 16) | (green << 8) | blue));
    const byte = Math.round(alpha * 255);
    if (from?.kind === 'hash' && hexAlpha(byte) === alpha) return hex([red, green, blue, byte]);
    return super.color(color);
  }

  protected override string({ text, mayBeBare, from }: Text): string {
    if (mayBeBare) return text;
    return shorter(
      this.escaper.string(text, from),
      text.includes('"') ? this.escaper.string(text, from, "'") : undefined,
    );
  }

  protected override url(url: Text): string {
    // Besides what CSS forbids, quotes stay on what tools with simpler tokenizers would misread.
    const needsQuotes = /[^!-~]|["'()\\<{}]|\/\*|^[$@]/.test(url.text);
    return `url(${needsQuotes ? this.string(url) : url.text})`;
  }
}
