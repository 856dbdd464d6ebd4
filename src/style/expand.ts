/** From a declaration to the longhands that it sets. */
import { isProperty } from '../../grammar/terms/terms.js';
import { judge } from '../engine/judge.js';
import type { Valid } from '../engine/judge.js';
import type { Entry } from '../engine/match/grammar.js';
import { BrokenRule } from '../engine/model/problem.js';
import { cssWideKeywords } from '../engine/model/reserved-words.js';
import type { Value } from '../engine/model/value.js';
import { readOptions } from '../engine/options.js';
import { printCanonical } from '../engine/print/canonical.js';
import { initialValue } from '../engine/rules/rulebook.js';
import type { Specified } from './block.js';
import { isCustom, leavesOf, spreadOver } from '../engine/longhands.js';
import { isAcceptedUnchecked, isTokenSequence } from '../engine/unchecked.js';

export type Expansion = [longhand: string, specified: Specified][];

/** CSSOM rounds to six decimals. */
export const settings = readOptions({ precision: 6 });

export const print = (values: Value[]): string => printCanonical(values, { precision: settings.precision });

/** Nothing if a browser would ignore the declaration. */
export function expand(property: string, value: string): Expansion | undefined {
  const written = value.replace(/^[ \t\n\r\f]+|(?<![\\ \t\n\r\f])[ \t\n\r\f]+$/g, '');
  if (isCustom(property)) return isTokenSequence(written) ? [[property, { text: written }]] : undefined;
  const entry = isProperty(property) ? settings.grammar.find(property) : undefined;
  if (!entry) return undefined;

  const verdict = judge(entry, written, settings);
  if (verdict.status !== 'valid') {
    return verdict.status === 'skipped' && isAcceptedUnchecked(written, verdict.reason)
      ? unspread(property, written)
      : undefined;
  }
  const text = print(verdict.values);
  if (cssWideKeywords.has(text)) return leavesOf(property).map((name) => [name, { text }]);

  try {
    return spread(entry, verdict, written) ?? unspread(property, text);
  } catch (error) {
    // The parts of a value that stays as written are first looked at here.
    if (error instanceof BrokenRule) return undefined;
    throw error;
  }
}

function spread(entry: Entry, verdict: Valid, written: string): Expansion | undefined {
  const parts = spreadOver(entry, verdict, written, settings)?.map(([name, values]) =>
    values ? expand(name, print(values)) : reset(name),
  );
  const expansion = parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
  // If a part cannot be spread, only the whole can be read back.
  return expansion?.some(([, { pendingFrom }]) => pendingFrom) ? undefined : expansion;
}

const reset = (property: string): Expansion =>
  leavesOf(property).map((name) => [name, { text: print(initialValue(name)) }]);

const unspread = (property: string, text: string): Expansion =>
  leavesOf(property).map((name) => [name, name === property ? { text } : { text, pendingFrom: property }]);
