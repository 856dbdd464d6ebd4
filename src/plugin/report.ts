/** What each strictness does with the findings. */
import type { Declaration, Result } from 'postcss';
import type { Finding } from '../stylesheet/finding.js';
import { positionsOf } from '../stylesheet/nodes/source-text.js';
import { canRemove, remove } from '../stylesheet/removal.js';
import { placeUnderVite, viteUrlRewriter } from '../stylesheet/vite.js';

export const strictnesses = ['report', 'remove', 'error', 'off'] as const;
export type Strictness = (typeof strictnesses)[number];

const plugin = 'postcss-canonical-values';

export function report(findings: Finding[], strictness: Strictness, result: Result): void {
  const distinct = withoutCopies(findings);
  const isVite = viteUrlRewriter(result) !== undefined;
  if (strictness === 'error') failOnce(distinct, isVite ? placeUnderVite : placeOf);
  const removes = ({ declaration, status }: Finding): boolean =>
    strictness === 'remove' && status === 'invalid' && canRemove(declaration);
  for (const finding of distinct) {
    const { declaration, value, status, problem } = finding;
    const removed = removes(finding);
    const positions = positionsOf(declaration, problem, value);
    const place = isVite ? placeUnderVite(declaration, positions.start) : '';
    const text = `${place}${problem.message}${removed ? ' It was removed.' : ''} (${problem.code})`;
    const warning = result.warn(text, { node: declaration, plugin, ...positions });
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

const placeOf = ({ source }: Declaration, start = source?.start): string =>
  start ? `${source?.input.file ?? '<css input>'}:${String(start.line)}:${String(start.column)}: ` : '';

function failOnce(findings: Finding[], locate: typeof placeOf): void {
  const [first] = findings;
  if (!first) return;
  const lines = findings.map(({ declaration, value, problem }) => {
    const place = locate(declaration, positionsOf(declaration, problem, value).start);
    return `  ${place}${problem.message} (${problem.code})`;
  });
  const heading = findings.length === 1 ? '1 problem:' : `${String(findings.length)} problems:`;
  throw first.declaration.error([heading, ...lines].join('\n'), {
    plugin,
    ...positionsOf(first.declaration, first.problem, first.value),
  });
}
