/** What there is to say about a stylesheet. Nothing is changed: stylelint decides which fixes apply. */
import type { Declaration } from 'postcss';
import { applied } from '../engine/diagnose/repairs/trials.js';
import type { Problem } from '../engine/model/problem.js';
import type { Range } from '../engine/syntax/component-values.js';
import { hostOf, spellIn } from '../stylesheet/host.js';
import { writtenValue } from '../stylesheet/nodes/declarations.js';
import { isInProperty } from '../stylesheet/nodes/source-text.js';
import type { StylesheetCheck } from '../stylesheet/stylesheet-check.js';
import type { DeclarationTest } from './css-tree.js';

/** A message is one short line, even for a data URL. */
const MAX_QUOTE_LENGTH = 100;

/** The range is in the value, unless it is `inProperty`. */
export interface Complaint extends Range {
  declaration: Declaration;
  message: string;
  inProperty?: boolean;
  fixedValue?: string;
  /** The value with the problem's suggestion in place. It is for editors to offer, and `--fix` never applies it. */
  repairedValue?: string;
}

export function lint(check: StylesheetCheck, isExcused: DeclarationTest): Complaint[] {
  const spellings = check.reviewAll().map(([declaration, text]) => aboutSpelling(declaration, text));
  // Names are left to property-no-unknown and at-rule-descriptor-no-unknown, which pass over those with a prefix.
  const findings = check
    .findings()
    .filter(({ declaration, problem }) => problem.code !== 'unknown-property' || declaration.prop.startsWith('-'))
    .filter(
      ({ declaration: { prop, parent }, value }) =>
        !isExcused(prop, value, parent?.type === 'atrule' ? parent.name : undefined),
    );
  return [...spellings, ...findings.map(({ declaration, problem }) => aboutProblem(declaration, problem))];
}

const aboutProblem = (declaration: Declaration, problem: Problem): Complaint => ({
  declaration,
  message: problem.message,
  start: problem.start,
  end: problem.end,
  inProperty: isInProperty(problem),
  repairedValue: repairOf(declaration, problem),
});

function repairOf(declaration: Declaration, problem: Problem): string | undefined {
  if (problem.suggestion === undefined || isInProperty(problem)) return undefined;
  const value = writtenValue(declaration);
  return spellIn(hostOf(declaration.root()), value, applied(value, problem, problem.suggestion));
}

function aboutSpelling(declaration: Declaration, fixedValue: string): Complaint {
  const isBrief = fixedValue.length <= MAX_QUOTE_LENGTH;
  const message = `Expected the value of "${declaration.prop}" to be ${isBrief ? `"${fixedValue}"` : 'respelled'}.`;
  return { declaration, message, start: 0, end: writtenValue(declaration).length, fixedValue };
}
