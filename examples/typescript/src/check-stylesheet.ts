import postcss from 'postcss';
import canonicalValues, { canonicalize } from 'postcss-canonical-values';
import type { Options, Outcome } from 'postcss-canonical-values';

const options: Options = { strictness: 'report', colors: 'rgb' };
const result = await postcss([canonicalValues(options)]).process('a { color: teal; width: 10 }', { from: undefined });
console.log(result.css);
for (const { line, column, text } of result.warnings()) console.log(`${line}:${column} ${text}`);

function describe(outcome: Outcome): string {
  switch (outcome.status) {
    case 'valid':
      return outcome.value;
    case 'skipped':
      return `skipped: ${outcome.reason}`;
    default:
      return `${outcome.status}: try ${outcome.problem.suggestion ?? 'another value'}`;
  }
}

console.log(describe(canonicalize('flex', '1')));
console.log(describe(canonicalize('display', 'flx')));
console.log(describe(canonicalize('color', 'var(--accent)')));

// @ts-expect-error The types list each option's values.
export const mistaken: Options = { strictness: 'delete' };
