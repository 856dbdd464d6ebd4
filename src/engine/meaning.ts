/** What a valid value means, as a text that is equal for two values only if a browser does the same with both. */
import { canonicalValues } from './canonical/production.js';
import { defaultSettings } from './canonical/settings.js';
import type { Settings } from './canonical/settings.js';
import type { Valid } from './judge.js';
import { conversions, inCanonicalUnit, standardUnits, tidy } from './model/units.js';
import type { Numeric, Rgb, Value } from './model/value.js';
import { CanonicalPrinter } from './print/canonical.js';
import { printTokens, storedNumber } from './print/tokens.js';
import { meaningRules } from './rules/meanings.js';

/** The rules for the shortest text already resolve named colours and math, and mark the parts that are implied. */
const settings: Settings = { ...defaultSettings, output: 'shortest', lengths: 'px' };

class MeaningPrinter extends CanonicalPrinter {
  override list(values: Value[]): string {
    return super.list(values.filter(({ implied }) => !implied));
  }

  override value(value: Value): string {
    return value.kind === 'verbatim' ? printTokens(value.text) : super.value(value);
  }

  override number(value: number): string {
    return storedNumber(value);
  }

  protected override numeric(quantity: Numeric): string {
    const { value, unit } = quantity;
    if (value === 0 && standardUnits.get(unit) === 'length') return `${storedNumber(0)}px`;
    return storedNumber(tidy(inCanonicalUnit(quantity))) + (conversions.get(unit)?.canonical ?? unit);
  }

  /** Such a colour is painted with 8 bits of alpha too. Only engines' flags for "opaque" and "invisible" look closer. */
  protected override color({ red, green, blue, alpha }: Rgb): string {
    const byte = alpha > 0 && alpha < 1 ? Math.min(Math.max(Math.round(alpha * 255), 0.5), 254.5) : alpha * 255;
    return `rgb(${[red, green, blue].join()},${storedNumber(byte / 255)})`;
  }
}

const printer = new MeaningPrinter();

export function meaningOf({ match, values }: Valid, source: string): string {
  const staysAsWritten = values.every(({ kind }) => kind === 'verbatim');
  return printer.list(
    staysAsWritten ? values : canonicalValues(match, { rules: meaningRules, settings, source, within: undefined }),
  );
}
