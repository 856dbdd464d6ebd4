/** What some engine takes against the grammar. Such a value is valid, and is left as it was written. */
import { toleratedKey } from '../../../grammar/terms/terms.js';
import type { Match } from '../model/value.js';
import { production } from '../model/match.js';
import type { Units } from '../model/units.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Entry, Grammar } from './grammar.js';
import { matchWhole } from './matcher.js';
import { Run } from './run.js';

/** The grammars to try when the standard one fails. `alias` is the name that the property was written with. */
export const toleratedEntries = ({ key }: Entry, grammar: Grammar, alias = key): Entry[] =>
  [...new Set([alias, key])].flatMap((name) => grammar.find(toleratedKey(name)) ?? []);

/** The first match among these grammars, with the math that only one engine does. */
export function matchTolerantly(
  entries: Entry[],
  components: ComponentValue[],
  source: string,
  units: Units,
): Match | undefined {
  for (const { key, matcher } of entries) {
    const body = matchWhole(matcher, components, new Run(source, units, true));
    if (body !== false) return production(key, body);
  }
  return undefined;
}
