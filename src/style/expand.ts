/** From a declaration to the longhands that it sets. */
import { isProperty } from '../../grammar/terms/terms.js';
import type { Definition } from '../../grammar/terms/terms.js';
import { Production } from '../engine/canonical/production.js';
import { judge } from '../engine/judge.js';
import { BrokenRule } from '../engine/model/problem.js';
import { cssWideKeywords } from '../engine/model/reserved-words.js';
import type { Value } from '../engine/model/value.js';
import { readOptions } from '../engine/options.js';
import { printCanonical } from '../engine/print/canonical.js';
import { initialValue, rules, shorthandOf } from '../engine/rules/rulebook.js';
import type { Specified } from './block.js';
import { isCustom, leavesOf, longhandsOf } from './longhands.js';
import { isAcceptedUnchecked, isTokenSequence } from './unchecked.js';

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
    const production = Production.of(verdict.match, { rules, settings, source: written, within: undefined });
    return spread(production, entry.definition) ?? unspread(property, text);
  } catch (error) {
    // The parts of a value that stays as written are first looked at here.
    if (error instanceof BrokenRule) return undefined;
    throw error;
  }
}

function spread(production: Production, definition: Definition): Expansion | undefined {
  const shorthand = shorthandOf(production.name, definition);
  const longhands = shorthand?.family.expand(production, shorthand);
  const parts =
    longhands &&
    longhandsOf(production.name)?.map((name, index) =>
      longhands[index] ? expand(name, print(longhands[index])) : reset(name),
    );
  const expansion = parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
  // If a part cannot be spread, only the whole can be read back.
  return expansion?.some(([, { pendingFrom }]) => pendingFrom) ? undefined : expansion;
}

const reset = (property: string): Expansion =>
  leavesOf(property).map((name) => [name, { text: print(initialValue(name)) }]);

const unspread = (property: string, text: string): Expansion =>
  leavesOf(property).map((name) => [name, name === property ? { text } : { text, pendingFrom: property }]);
