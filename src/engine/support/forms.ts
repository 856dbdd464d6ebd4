/** Finds the features that are told by a syntax, with the matcher that reads the grammar. */
import { Analyzer } from '../../../grammar/terms/analyze.js';
import { readSyntax } from '../../../grammar/terms/read-syntax.js';
import type { Term } from '../../../grammar/terms/terms.js';
import { standardGrammar } from '../match/grammar.js';
import { matchWhole, stepsOf } from '../match/matcher.js';
import type { Matcher } from '../match/matcher.js';
import { Run } from '../match/run.js';
import type { Units } from '../model/units.js';
import { rangeOf } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { supportTable } from './features.js';
import type { Form } from './features.js';

export interface Text {
  source: string;
  units: Units;
}

const matchers = new Map<string, Matcher>();
let analyzer: Analyzer | undefined;

/** For the syntaxes that the table and this stage hold, of which there are few. */
export function matcherOf(syntax: string): Matcher {
  let matcher = matchers.get(syntax);
  if (matcher) return matcher;
  const compiled = supportTable().terms[syntax];
  const term = compiled === undefined ? readSyntax(syntax) : (JSON.parse(compiled) as Term);
  if (compiled === undefined) (analyzer ??= new Analyzer((key) => standardGrammar.find(key)?.definition)).analyze(term);
  matchers.set(syntax, (matcher = standardGrammar.build(term)));
  return matcher;
}

/** Where the parts of a scope have this form, if they do. */
export function findForm({ kind, syntax }: Form, parts: ComponentValue[], { source, units }: Text): Range | undefined {
  const matcher = matcherOf(syntax);
  const run = new Run(source, units);
  if (kind === 'beyond') return matchWhole(matcher, parts, run) === false ? rangeOf(parts) : undefined;
  for (let at = 0; at < parts.length; at++) {
    const end = stepsOf(matcher, parts, at, run)?.end ?? at;
    if (end > at) return rangeOf(parts.slice(at, end));
  }
  return undefined;
}
