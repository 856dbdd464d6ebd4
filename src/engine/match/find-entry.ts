import { hasDescriptors, takesProperties } from '../model/at-rules.js';
import { asciiLowerCase } from '../syntax/escapes.js';
import { reasonToSkipProperty } from './foreign.js';
import type { SkipReason } from './foreign.js';
import type { Entry, Grammar } from './grammar.js';

/** The property or descriptor that a name is in this at-rule, or why it is not ours to judge. Nothing if it is unknown. */
export function findEntry(
  property: string,
  grammar: Grammar,
  atRule: string | undefined,
): Entry | SkipReason | undefined {
  // Nearly always, it is a standard property, spelled as the tables have it.
  const plain = atRule === undefined && property.charCodeAt(0) >= 0x61 ? grammar.find(property) : undefined;
  if (plain) return plain;
  const name = asciiLowerCase(property);
  const descriptor = atRule === undefined ? undefined : grammar.find(`@${atRule} ${name}`);
  if (descriptor) return descriptor;
  const reason = grammar.addedKeys.has(name) ? undefined : reasonToSkipProperty(name);
  if (reason) return reason;
  if (atRule === undefined || takesProperties(atRule)) return grammar.find(name);
  return hasDescriptors(atRule) ? undefined : 'foreign-at-rule';
}
