/** The checks, and the rules by which their findings become reports. */
import type { Declaration } from 'postcss';
import { reportOf } from '../diagnostic.js';
import type { Report } from '../diagnostic.js';
import type { Finding, Subjects } from '../finding.js';
import type { Diagnostic, Severity } from '../nodes/diagnostic.js';
import { nameOf, writtenValue } from '../nodes/written-text.js';
import type { Stylesheet } from '../stylesheet.js';
import { checkIgnoredDeclarations } from './at-rules/ignored-declarations.js';
import { checkIgnoredRules } from './at-rules/ignored-rules.js';
import { checkPreludes } from './at-rules/preludes.js';
import { checkRegisteredValues } from './registered-values.js';
import { checkTargets } from './targets/check.js';
import { checkValues } from './values.js';
import { checkVariables } from './variables/check.js';
import type { OtherFiles } from './variables/check.js';

type Check = (subjects: Subjects, otherFiles: OtherFiles) => Iterable<Finding>;

/** A check whose option is off finds nothing. */
const checks: Check[] = [
  checkValues,
  checkRegisteredValues,
  checkPreludes,
  checkIgnoredRules,
  checkIgnoredDeclarations,
  checkTargets,
  checkVariables,
];

/** What tells one accepted problem from another. */
export type Identity = Pick<Diagnostic, 'code' | 'property' | 'value' | 'start'>;

export interface Policy {
  /** That of a problem whose code has none in the options. */
  severity: Severity;
  /** Knows the problems that the project has accepted. */
  acceptance?: { accepts(problem: Identity, path: string | undefined, isInObject?: boolean): boolean } | undefined;
  /** Whether to report each finding of a cause, and not only the first. */
  repeats?: boolean;
}

/** What is wrong with a stylesheet as it stands now, in source order. Nothing in it is changed. */
export function check(stylesheet: Stylesheet, otherFiles: OtherFiles, policy: Policy): Report[] {
  if (stylesheet.configuration.strictness === 'off') return [];
  const subjects = { stylesheet, ...stylesheet.nodes() };
  const { settings, severityOf } = stylesheet.configuration;
  const reports: Report[] = [];
  const causes = new Set<string | undefined>();
  const badValues = new Set<Finding['node']>();
  for (const find of checks) {
    for (const finding of find(subjects, otherFiles)) {
      const { node, cause } = finding;
      // A value that no browser takes needs no word on which of them lack it.
      if (badValues.has(node) || (cause !== undefined && causes.has(cause)) || !holds(finding, stylesheet)) continue;
      if (find === checkValues) badValues.add(node);
      const severity = severityOf(finding.problem.code, finding.isGuess ? 'warning' : policy.severity);
      if (!severity) continue;
      const report = reportOf(finding, severity, stylesheet);
      // A script's author may name a property to ignore as the script spells it.
      const names = [nameOf(node), report.diagnostic.property ?? ''];
      if (names.some((name) => settings.ignores?.(name, finding.value)) || stylesheet.isDisabled(node)) continue;
      if (policy.acceptance?.accepts(report.diagnostic, stylesheet.pathOf(node), stylesheet.around(node).host.isObject))
        continue;
      if (!policy.repeats) causes.add(cause);
      reports.push(report);
    }
  }
  return inSourceOrder(reports);
}

/** Whether the node is ours to judge, and a browser would meet the problem too. */
function holds(finding: Finding, stylesheet: Stylesheet): boolean {
  const { node, value, entry } = finding;
  // In an object, a name is what it is whatever its value comes to.
  const isAboutName = stylesheet.around(node).host.isObject && finding.problem.code === 'unknown-property';
  if (!stylesheet.isOurs(node, isAboutName ? '' : value)) return false;
  return (
    node.type !== 'decl' || finding.isCertain || stylesheet.around(node).isReal(finding.problem, node, value, entry)
  );
}

/** File by file, as each first comes up. */
function inSourceOrder(reports: Report[]): Report[] {
  const fileOf = ({ node }: Report): string | undefined => node.source?.input.file;
  const ranks = new Map([...new Set(reports.map(fileOf))].map((file, rank) => [file, rank]));
  const rankOf = (report: Report): number => ranks.get(fileOf(report)) ?? 0;
  return reports.sort((a, b) => rankOf(a) - rankOf(b) || a.diagnostic.start - b.diagnostic.start);
}

/** Whether a declaration gets a verdict, or is skipped. */
export function isChecked(node: Declaration, stylesheet: Stylesheet): boolean {
  const value = writtenValue(node);
  const outcome = stylesheet.outcomeOf(node, value);
  const hasVerdict =
    'problem' in outcome
      ? holds({ node, value, status: outcome.status, problem: outcome.problem }, stylesheet)
      : (outcome.status === 'valid' || (outcome.reason === 'substitution' && !!stylesheet.configuration.variables)) &&
        stylesheet.isOurs(node, value);
  return hasVerdict && !stylesheet.around(node).directives.covering(node);
}
