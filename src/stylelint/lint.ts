/** What there is to say about a stylesheet. Nothing is changed: stylelint decides which fixes apply. */
import type { Declaration } from 'postcss';
import type { Problem } from '../engine/model/problem.js';
import type { Range } from '../engine/syntax/component-values.js';
import { writtenValue } from '../stylesheet/declarations.js';
import type { StylesheetCheck } from '../stylesheet/stylesheet-check.js';

/** A message is one short line, even for a data URL. */
const MAX_QUOTE_LENGTH = 100;

/** The range is in the value. */
export interface Complaint extends Range {
  declaration: Declaration;
  message: string;
  fixedValue?: string;
}

export function lint(check: StylesheetCheck): Complaint[] {
  const spellings = check.reviewAll().map(([declaration, text]) => aboutSpelling(declaration, text));
  // Names are left to property-no-unknown and at-rule-descriptor-no-unknown.
  const findings = check.findings().filter(({ problem }) => problem.code !== 'unknown-property');
  return [...spellings, ...findings.map(({ declaration, problem }) => aboutProblem(declaration, problem))];
}

const aboutProblem = (declaration: Declaration, { message, start, end }: Problem): Complaint => ({
  declaration,
  message,
  start,
  end,
});

function aboutSpelling(declaration: Declaration, fixedValue: string): Complaint {
  const isBrief = fixedValue.length <= MAX_QUOTE_LENGTH;
  const message = `Expected the value of "${declaration.prop}" to be ${isBrief ? `"${fixedValue}"` : 'respelled'}.`;
  return { declaration, message, start: 0, end: writtenValue(declaration).length, fixedValue };
}
