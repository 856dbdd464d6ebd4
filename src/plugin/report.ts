/** Diagnostics as PostCSS's warnings, or as one error that fails the build. */
import type { Position, Result, Warning } from 'postcss';
import type { Problem } from '../engine/model/problem.js';
import { shownPath } from '../platform/files.js';
import type { UnusedDisable } from '../stylesheet/checks/unused-disables.js';
import { fileOfId } from '../stylesheet/ignored-files.js';
import { headOf, positionAfter, positionsIn } from '../stylesheet/nodes/written-text.js';
import { remove } from '../stylesheet/removal.js';
import type { PlacedReport } from './neighbours/neighbour.js';
import { isUnderVite, placeUnderVite } from './neighbours/vite.js';

export const PLUGIN_NAME = 'postcss-canonical-values';

/** A warning of this plugin, among those of `result.warnings()`. */
export interface ProblemWarning extends Warning {
  /** The property, or the name of an at-rule with its `@`. */
  property: string;
  /** The text that the problem's range is in. */
  value: string;
  status: 'invalid' | 'unknown';
  problem: Problem;
  removed: boolean;
}

/** Whether a warning is one of this plugin's reports, and not another plugin's or a word about the options. */
export const isProblemWarning = (warning: Warning): warning is ProblemWarning =>
  warning.plugin === PLUGIN_NAME && 'problem' in warning;

export function report(reports: PlacedReport[], result: Result): void {
  const distinct = withoutCopies(reports);
  const isVite = isUnderVite(result);
  const errors = distinct.filter(({ diagnostic }) => diagnostic.severity === 'error');
  failOnce(errors, result);
  for (const each of distinct.filter(({ isRepeat }) => !isRepeat)) {
    const { node, shownAt = node, value, status, problem, diagnostic } = each;
    const { message, code, property, removed } = diagnostic;
    const text = `${isVite ? placeOf(each, result) : ''}${message} (${code})`;
    const warning = result.warn(text, { node: shownAt, plugin: PLUGIN_NAME, ...positionsOf(each) });
    Object.assign(warning, { property, value, status, problem, removed });
  }
  for (const { node, diagnostic } of reports) if (diagnostic.removed && node.type === 'decl') remove(node);
}

export function reportComments(comments: UnusedDisable[], result: Result): void {
  for (const { root, diagnostic } of comments) {
    const message = `${diagnostic.message} (${diagnostic.code})`;
    const options = { plugin: PLUGIN_NAME, ...positionsIn(root, diagnostic) };
    if (diagnostic.severity === 'error') throw root.error(message, options);
    result.warn(message, { node: root, ...options });
  }
}

/** Nothing once another plugin has changed the text, so that the warning covers the whole node. */
function positionsOf({ node, value, rangeInNode, shownAt }: PlacedReport): { start?: Position; end?: Position } {
  const start = node.source?.start;
  if (!start || !rangeInNode || shownAt) return {};
  const positionAt = (index: number): Position => positionAfter(start, (headOf(node) + value).slice(0, index));
  return { start: positionAt(rangeInNode.start), end: positionAt(rangeInNode.end) };
}

/** Copies that other plugins made of a node share its `source`. */
function withoutCopies(reports: PlacedReport[]): PlacedReport[] {
  const messages = new Map<object, Set<string>>();
  return reports.filter(({ node, shownAt = node, diagnostic }) => {
    const origin = shownAt.source ?? shownAt;
    const seen = messages.get(origin) ?? new Set();
    messages.set(origin, seen);
    return !seen.has(diagnostic.message) && seen.add(diagnostic.message);
  });
}

/** Such as `src/a.css:3:7: `. What no stylesheet has a line for is put down to the file of the run. */
function placeOf(report: PlacedReport, result: Result): string {
  const { node, shownAt = node, isGenerated } = report;
  const { start = shownAt.source?.start } = positionsOf(report);
  const { from } = result.opts;
  if (isGenerated) return from === undefined ? '' : `${shownPath(fileOfId(from))}: `;
  if (isUnderVite(result)) return placeUnderVite(shownAt, start);
  return start ? `${shownAt.source?.input.file ?? '<css input>'}:${String(start.line)}:${String(start.column)}: ` : '';
}

function failOnce(errors: PlacedReport[], result: Result): void {
  const [first] = errors;
  if (!first) return;
  const lines = errors.map((each) => `  ${placeOf(each, result)}${each.diagnostic.message} (${each.problem.code})`);
  const heading = errors.length === 1 ? '1 problem:' : `${String(errors.length)} problems:`;
  const { node, shownAt = node } = first;
  throw shownAt.error([heading, ...lines].join('\n'), { plugin: PLUGIN_NAME, ...positionsOf(first) });
}
