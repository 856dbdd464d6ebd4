/** What there is to say about a stylesheet. Nothing is changed: stylelint decides which fixes apply. */
import { applied } from '../engine/diagnose/repairs/trials.js';
import { isInProperty } from '../engine/model/problem.js';
import type { Range } from '../engine/syntax/component-values.js';
import type { Project } from '../linter/project.js';
import { check } from '../stylesheet/checks/index.js';
import type { Policy } from '../stylesheet/checks/index.js';
import type { Report } from '../stylesheet/diagnostic.js';
import type { Severity } from '../stylesheet/nodes/diagnostic.js';
import { headOf, nameOf, rangeInFile, writtenValue } from '../stylesheet/nodes/written-text.js';
import type { Subject } from '../stylesheet/nodes/written-text.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';
import type { Configured } from './settings.js';

/** A message is one short line, even for a data URL. */
const MAX_QUOTE_LENGTH = 100;

export interface Complaint {
  node: Subject;
  message: string;
  severity: Severity;
  /** For a custom `message`: the property, and the reported text. */
  messageArgs: string[];
  /** It counts from the start of the node. Without it, all of the node is marked. */
  range: Range | undefined;
  fixedValue?: string;
  /** The value with the problem's suggestion in place. It is for editors to offer, and `--fix` never applies it. */
  repairedValue?: string | undefined;
}

/** The policy's severity is that of the rule, which the codes have that are given no other. */
export function lint(stylesheet: Stylesheet, project: Project, { isExcused }: Configured, policy: Policy): Complaint[] {
  const ofSpelling = stylesheet.configuration.severityOf('not-canonical', policy.severity);
  const isAccepted = (node: Subject): boolean | undefined =>
    policy.acceptance?.accepts(
      { code: 'not-canonical', property: nameOf(node), value: writtenValue(node), ...rangeInFile(node) },
      stylesheet.path,
    );
  const spellings = stylesheet.subjects().flatMap((node) => {
    const text = stylesheet.respelling(node);
    return text === undefined || !ofSpelling || isAccepted(node) ? [] : aboutSpelling(node, text, ofSpelling);
  });
  const isOurs = ({ node, value, problem }: Report): boolean => {
    if (node.type !== 'decl') return true;
    // Names are left to property-no-unknown and at-rule-descriptor-no-unknown, which pass over those with a prefix.
    if (problem.code === 'unknown-property' && !node.prop.startsWith('-')) return false;
    return !isExcused(node.prop, value, node.parent?.type === 'atrule' ? node.parent.name : undefined);
  };
  const reports = check(stylesheet, project, policy);
  return [...spellings, ...reports.filter(isOurs).map(aboutProblem)];
}

function aboutProblem({ node, value, problem, diagnostic }: Report): Complaint {
  const [before, text] = isInProperty(problem) ? ['', nameOf(node)] : [headOf(node), value];
  const { start, end } = problem;
  const [edit] = isInProperty(problem) || value !== writtenValue(node) ? [] : diagnostic.edits;
  return {
    node,
    message: diagnostic.message,
    severity: diagnostic.severity,
    messageArgs: [nameOf(node), text.slice(start, end)],
    // Another rule's fix may have changed the node, so the range is in its text as it stands, and not in its source.
    range: start < end ? { start: before.length + start, end: before.length + end } : undefined,
    repairedValue: edit && applied(value, problem, edit.text),
  };
}

function aboutSpelling(node: Subject, fixedValue: string, severity: Severity): Complaint {
  const [name, value, start] = [nameOf(node), writtenValue(node), headOf(node).length];
  const wanted = fixedValue.length <= MAX_QUOTE_LENGTH ? `"${fixedValue}"` : 'respelled';
  const message = `Expected ${name ? `the value of "${name}"` : 'the keyframe selector'} to be ${wanted}.`;
  return {
    node,
    message,
    severity,
    messageArgs: [name, value],
    range: { start, end: start + value.length },
    fixedValue,
  };
}
