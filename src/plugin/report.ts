/** Diagnostics as PostCSS's warnings, or as one error that fails the build. */
import type { Position, Result, Warning } from 'postcss';
import type { Problem } from '../engine/model/problem.js';
import type { Report } from '../stylesheet/diagnostic.js';
import { headOf } from '../stylesheet/nodes/written-text.js';
import type { Subject } from '../stylesheet/nodes/written-text.js';
import { remove } from '../stylesheet/removal.js';
import { placeUnderVite, viteUrlRewriter } from './vite.js';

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

export function report(reports: Report[], result: Result): void {
  const distinct = withoutCopies(reports);
  const isVite = viteUrlRewriter(result) !== undefined;
  const errors = distinct.filter(({ diagnostic }) => diagnostic.severity === 'error');
  failOnce(errors, isVite ? placeUnderVite : placeOf);
  for (const each of distinct) {
    const { node, value, status, problem, diagnostic } = each;
    const { message, code, property, removed } = diagnostic;
    const positions = positionsOf(each);
    const place = isVite ? placeUnderVite(node, positions.start) : '';
    const warning = result.warn(`${place}${message} (${code})`, { node, plugin: PLUGIN_NAME, ...positions });
    Object.assign(warning, { property, value, status, problem, removed });
  }
  for (const { node, diagnostic } of reports) if (diagnostic.removed && node.type === 'decl') remove(node);
}

/** Nothing once another plugin has changed the text, so that the warning covers the whole node. */
function positionsOf({ node, value, rangeInNode }: Report): { start?: Position; end?: Position } {
  const start = node.source?.start;
  if (!start || !rangeInNode) return {};
  const positionAt = (index: number): Position => {
    const lines = (headOf(node) + value).slice(0, index).split('\n');
    const column = (lines.length > 1 ? 1 : start.column) + (lines.at(-1)?.length ?? 0);
    return { line: start.line + lines.length - 1, column, offset: start.offset + index };
  };
  return { start: positionAt(rangeInNode.start), end: positionAt(rangeInNode.end) };
}

/** Copies that other plugins made of a node share its `source`. */
function withoutCopies(reports: Report[]): Report[] {
  const messages = new Map<object, Set<string>>();
  return reports.filter(({ node, problem }) => {
    const origin = node.source ?? node;
    const seen = messages.get(origin) ?? new Set();
    messages.set(origin, seen);
    return !seen.has(problem.message) && seen.add(problem.message);
  });
}

const placeOf = ({ source }: Subject, start = source?.start): string =>
  start ? `${source?.input.file ?? '<css input>'}:${String(start.line)}:${String(start.column)}: ` : '';

function failOnce(errors: Report[], locate: typeof placeOf): void {
  const [first] = errors;
  if (!first) return;
  const lines = errors.map(
    (each) => `  ${locate(each.node, positionsOf(each).start)}${each.problem.message} (${each.problem.code})`,
  );
  const heading = errors.length === 1 ? '1 problem:' : `${String(errors.length)} problems:`;
  throw first.node.error([heading, ...lines].join('\n'), { plugin: PLUGIN_NAME, ...positionsOf(first) });
}
