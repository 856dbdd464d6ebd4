/** What there is to say about a stylesheet. Nothing is changed: stylelint decides which fixes apply. */
import type { Declaration, Root } from 'postcss';
import type { Config } from 'stylelint';
import type { Settings } from '../engine/canonical/settings.js';
import type { Problem } from '../engine/model/problem.js';
import type { Range } from '../engine/syntax/component-values.js';
import { writtenValue } from '../stylesheet/declarations.js';
import { StylesheetCheck } from '../stylesheet/stylesheet-check.js';

/** A message is one short line, even for a data URL. */
const MAX_QUOTE_LENGTH = 100;

/** The range is in the value. */
export interface Complaint extends Range {
  declaration: Declaration;
  message: string;
  fixedValue?: string;
}

export function lint(root: Root, settings: Settings, { customSyntax }: Config): Complaint[] {
  // Stylelint always passes PostCSS a syntax, so only its configuration tells Sass from plain CSS.
  const check = new StylesheetCheck(settings, root, { syntax: customSyntax ? {} : undefined });
  const complaints: Complaint[] = [];
  root.walkDecls((declaration) => {
    const outcome = check.review(declaration);
    if (!outcome) return;
    if (outcome.status === 'valid') complaints.push(aboutSpelling(declaration, outcome.value));
    // Names are left to property-no-unknown and at-rule-descriptor-no-unknown.
    else if (outcome.problem.code !== 'unknown-property') complaints.push(aboutProblem(declaration, outcome.problem));
  });
  // As nothing went through `rewrite`, these are only the values that contradict an `@property` rule.
  return [...complaints, ...check.findings().map(({ declaration, problem }) => aboutProblem(declaration, problem))];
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
