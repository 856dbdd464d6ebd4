/** Each value against the grammar of its property. */
import type { Finding, Subjects } from '../finding.js';
import { writtenValue } from '../nodes/written-text.js';

export function* checkValues({ stylesheet, declarations }: Subjects): Generator<Finding> {
  for (const node of declarations) {
    if (stylesheet.rewriteOf(node)) continue;
    const value = writtenValue(node);
    const outcome = stylesheet.outcomeOf(node, value);
    if (!('problem' in outcome)) continue;
    const { status, problem } = outcome;
    // A file for another platform has its unit in thousands of values, and one option answers them all.
    const isPlatformUnit = status === 'unknown' && problem.code === 'unknown-unit';
    yield { node, value, status, problem, cause: isPlatformUnit ? `units of ${node.source?.input.file}` : undefined };
  }
}
