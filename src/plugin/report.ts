/** What each strictness does with the findings. */
import type { Result } from 'postcss';
import type { Finding } from '../stylesheet/finding.js';
import { positionsOf } from '../stylesheet/nodes/source-text.js';
import { canRemove, remove } from '../stylesheet/removal.js';

export const strictnesses = ['report', 'remove', 'error', 'off'] as const;
export type Strictness = (typeof strictnesses)[number];

const plugin = 'postcss-canonical-values';

export function report(findings: Finding[], strictness: Strictness, result: Result): void {
  const distinct = withoutCopies(findings);
  if (strictness === 'error') failOnce(distinct);
  const removes = ({ declaration, status }: Finding): boolean =>
    strictness === 'remove' && status === 'invalid' && canRemove(declaration);
  for (const finding of distinct) {
    const { declaration, value, status, problem } = finding;
    const removed = removes(finding);
    const text = `${problem.message}${removed ? ' It was removed.' : ''} (${problem.code})`;
    const warning = result.warn(text, { node: declaration, plugin, ...positionsOf(declaration, problem, value) });
    Object.assign(warning, { property: declaration.prop, value, status, problem, removed });
  }
  for (const { declaration } of findings.filter(removes)) remove(declaration);
}

/** Copies that other plugins made of a declaration share its `source`. */
function withoutCopies(findings: Finding[]): Finding[] {
  const messages = new Map<object, Set<string>>();
  return findings.filter(({ declaration, problem }) => {
    const origin = declaration.source ?? declaration;
    const seen = messages.get(origin) ?? new Set();
    messages.set(origin, seen);
    return !seen.has(problem.message) && seen.add(problem.message);
  });
}

function failOnce(findings: Finding[]): void {
  const [first] = findings;
  if (!first) return;
  const lines = findings.map(({ declaration, value, problem }) => {
    const { start = declaration.source?.start } = positionsOf(declaration, problem, value);
    const place = start
      ? `${declaration.source?.input.file ?? '<css input>'}:${String(start.line)}:${String(start.column)}: `
      : '';
    return `  ${place}${problem.message} (${problem.code})`;
  });
  const heading = findings.length === 1 ? '1 problem:' : `${String(findings.length)} problems:`;
  throw first.declaration.error([heading, ...lines].join('\n'), {
    plugin,
    ...positionsOf(first.declaration, first.problem, first.value),
  });
}
