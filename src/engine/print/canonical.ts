/** Values as a browser writes them. https://drafts.csswg.org/cssom/#serialize-a-css-component-value */
import type { Numeric, Rgb, Text, Value } from '../model/value.js';
import { printCalculation } from './math.js';
import { Escaper, printNumber } from './text.js';

export interface PrintOptions {
  /** The text that the values came from. */
  source?: string;
  precision?: number;
  /** Whether to write a numeric as the source has it. */
  keeps?: (value: Numeric) => boolean;
}

export class CanonicalPrinter {
  private knownEscaper: Escaper | undefined = undefined;

  constructor(protected readonly options: PrintOptions = {}) {}

  /** What follows a comma and surrounds `*` and `/`. */
  get gap(): string {
    return ' ';
  }

  protected get escaper(): Escaper {
    return (this.knownEscaper ??= new Escaper(this.options.source));
  }

  list(values: Value[]): string {
    if (values.length === 1 && values[0]) return this.value(values[0]);
    let text = '';
    let space = '';
    for (const value of values) {
      if (value.kind === 'separator') {
        text += value.text === ',' || text === '' ? value.text : this.gap + value.text;
        space = this.gap;
      } else {
        text += space + this.value(value);
        space = ' ';
      }
    }
    return text;
  }

  value(value: Value): string {
    switch (value.kind) {
      case 'keyword':
        return value.name;
      case 'identifier':
        return this.escaper.identifier(value.name, value.from);
      case 'numeric':
        return this.written(value) ?? this.numeric(value);
      case 'rgb':
        return this.color(value);
      case 'string':
        return this.string(value);
      case 'url':
        return this.url(value);
      case 'math':
        return printCalculation(value, this);
      case 'function':
        return `${value.name}(${this.list(value.values)})`;
      case 'block':
        return value.opener === '[' ? `[${this.list(value.values)}]` : `(${this.list(value.values)})`;
      case 'separator':
      case 'verbatim':
        return value.text;
    }
  }

  number(value: number): string {
    return printNumber(value, this.options.precision);
  }

  written(value: Numeric): string | undefined {
    const { source, keeps } = this.options;
    return keeps?.(value) && value.from?.number === value.value
      ? source?.slice(value.from.start, value.from.end)
      : undefined;
  }

  protected numeric({ value, unit }: Numeric): string {
    return this.number(value) + unit;
  }

  protected color({ red, green, blue, alpha }: Rgb): string {
    const channels = `${String(red)},${this.gap}${String(green)},${this.gap}${String(blue)}`;
    const opacity = this.number(alpha);
    return opacity === '1' ? `rgb(${channels})` : `rgba(${channels},${this.gap}${opacity})`;
  }

  protected string({ text, from }: Text): string {
    return this.escaper.string(text, from);
  }

  protected url({ text, from }: Text): string {
    return `url(${this.escaper.string(text, from)})`;
  }
}

export const printCanonical = (values: Value[], options?: PrintOptions): string =>
  new CanonicalPrinter(options).list(values);

const plainPrinter = new CanonicalPrinter();

export const printColor = (color: Rgb): string => plainPrinter.value(color);
