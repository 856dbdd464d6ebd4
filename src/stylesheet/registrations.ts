/** What an `@property` rule registers. Every check reads such a rule through this file. */
import type { AtRule, Declaration } from 'postcss';
import { entryOfSyntax, faultOfInitialValue, readSyntaxString } from '../engine/at-rules/registration.js';
import type { RegisteredSyntax } from '../engine/at-rules/registration.js';
import type { Entry } from '../engine/match/grammar.js';
import type { Fault } from '../engine/model/problem.js';
import { descriptorOf } from './nodes/declarations.js';
import { writtenValue } from './nodes/written-text.js';
import type { Stylesheet } from './stylesheet.js';

export const REGISTRATION_LINK = 'https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule';

export interface Registration {
  syntax: RegisteredSyntax;
  /** The grammar of the syntax, unless that takes anything. */
  entry: Entry | undefined;
  inherits: boolean;
  initial: Declaration | undefined;
}

/** A rule registers its names, or browsers ignore it: for want of a descriptor, or for a fault in one. */
export type PropertyRule = Registration | { missing: string } | { descriptor: Declaration; fault: Fault };

export function readPropertyRule(rule: AtRule, stylesheet: Stylesheet): PropertyRule {
  const isFinal = (descriptor: Declaration): boolean => stylesheet.around(rule).isFinal(descriptor, descriptor.value);
  const [written, inherits, initial] = ['syntax', 'inherits', 'initial-value'].map((name) => descriptorOf(rule, name));
  if (!written || !inherits) return { missing: written ? 'inherits' : 'syntax' };
  // A syntax that a compiler has yet to make may be any.
  const syntax = isFinal(written) ? readSyntaxString(writtenValue(written)) : [];
  if (!Array.isArray(syntax)) return { descriptor: written, fault: syntax };
  if (!initial && syntax.length > 0) return { missing: 'initial-value' };
  if (initial && isFinal(initial)) {
    const fault = faultOfInitialValue(syntax, writtenValue(initial), stylesheet.configuration.settings);
    if (fault) return { descriptor: initial, fault };
  }
  return { syntax, entry: entryOfSyntax(syntax), inherits: inherits.value.toLowerCase() !== 'false', initial };
}

/** By the name of the custom property. Of several rules for one name, the last that browsers take wins. */
export function registrationsIn(atRules: AtRule[], stylesheet: Stylesheet): Map<string, Registration> {
  const registrations = new Map<string, Registration>();
  for (const rule of atRules) {
    const read = rule.name.toLowerCase() === 'property' ? readPropertyRule(rule, stylesheet) : undefined;
    if (read && 'syntax' in read) registrations.set(rule.params.trim(), read);
  }
  return registrations;
}
