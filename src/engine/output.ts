/** Writes a valid value in the way that the `output` option asks for. */
import type { Settings } from './canonical/settings.js';
import { judge } from './judge.js';
import type { Valid } from './judge.js';
import type { Entry } from './match/grammar.js';
import type { Numeric, Value } from './model/value.js';
import { printCanonical } from './print/canonical.js';
import type { PrintOptions } from './print/canonical.js';
import { ShortestPrinter } from './print/shortest.js';

function printOptions(source: string, { precision, lengths, units }: Settings): PrintOptions {
  return {
    source,
    precision,
    keeps: lengths === 'keep' ? ({ unit }: Numeric) => units.get(unit) === 'length' : undefined,
  };
}

export function printOutput(entry: Entry, source: string, verdict: Valid, settings: Settings): string {
  if (verdict.hasComment || settings.output === 'source') return source;
  const text = print(entry, source, verdict.values, settings);
  if (settings.precision === undefined || text === source) return text;
  // Rounding can make parts equal, or make one a default.
  const rounded = judge(entry, text, settings);
  return rounded.status === 'valid' ? print(entry, text, rounded.values, settings) : source;
}

function print(entry: Entry, source: string, values: Value[], settings: Settings): string {
  return settings.output === 'shortest'
    ? printShortest(entry, source, values, settings)
    : printCanonical(values, printOptions(source, settings));
}

/** Whether an option made a valid value break a rule, as a number may once it is rounded or has lost its `calc()`. */
export function isInvalidOnlyAsOutput(entry: Entry, source: string, settings: Settings): boolean {
  if (settings.output !== 'shortest' && settings.precision === undefined) return false;
  return judge(entry, source, { ...settings, output: 'source', precision: undefined }).status === 'valid';
}

/** Boldest first. */
const attempts = [
  { bareZeros: true, dropsImplied: true },
  { bareZeros: false, dropsImplied: true },
  { bareZeros: true, dropsImplied: false },
  { bareZeros: false, dropsImplied: false },
];

/**
 * A shorter spelling can be read as something else: the `0` of `flex: 1 0px` would be a shrink factor.
 * So no property needs a rule for it, each spelling is read back, and is used only if it gives the same values.
 */
function printShortest(entry: Entry, source: string, values: Value[], settings: Settings): string {
  const options = printOptions(source, settings);
  const meaningOf = (result: Value[]): string =>
    new ShortestPrinter({ precision: settings.precision, bareZeros: false, dropsImplied: true }).list(result);
  const meaning = meaningOf(values);
  const keepsMeaning = (text: string): boolean => {
    const verdict = judge(entry, text, settings);
    return verdict.status === 'valid' && meaningOf(verdict.values) === meaning;
  };
  const spellings = new Set(attempts.map((attempt) => new ShortestPrinter({ ...options, ...attempt }).list(values)));
  return (
    [...spellings]
      .sort((a, b) => a.length - b.length)
      .find((text) => text.length <= source.length && keepsMeaning(text)) ?? source
  );
}
