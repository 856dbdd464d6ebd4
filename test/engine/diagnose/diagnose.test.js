import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

const cases = [
  // Property, value, code, the text of the range, suggestion, a piece of the message.
  ['padding', '0 auto', 'unexpected-value', 'auto', undefined, '"padding" takes one to four lengths or percentages.'],
  ['width', '10', 'missing-unit', '10', '10px', 'needs a unit'],
  ['transition', 'top 300', 'missing-unit', '300', '300ms', 'needs a unit'],
  ['width', '10pz', 'unknown-unit', '10pz', '10px', 'unknown unit'],
  ['display', 'flx', 'unknown-keyword', 'flx', 'flex', 'Did you mean "flex"?'],
  ['background', 'linear-gradient(to rigth, red)', 'unknown-keyword', 'rigth', 'right', 'not a known keyword'],
  ['grid-auto-rows', 'fit-content', 'unexpected-value', 'fit-content', undefined, 'is a function'],
  ['width', '10 px', 'missing-unit', '10 px', '10px', 'a space before its unit'],
  ['background', '123456', 'unexpected-value', '123456', '#123456', 'needs a "#"'],
  ['color', '#12345', 'unexpected-value', '#12345', undefined, 'hexadecimal digits'],
  ['color', 'rgb(0, 0)', 'missing-value', 'rgb(0, 0)', undefined, 'rgb() takes three channels'],
  [
    'animation-timing-function',
    'steps(a, b, c, d)',
    'unexpected-value',
    'a',
    undefined,
    'steps() takes a whole number',
  ],
  ['font-family', 'Font 5', 'unexpected-value', 'Font 5', '"Font 5"', 'needs quotes'],
  ['font-family', 'Arial,', 'missing-value', ',', '', 'has nothing after it'],
  ['width', 'calc(100%-10px)', 'math-spacing', '-10px', ' - 10px', 'Did you mean " - 10px"?'],
  ['color', 'ff0000', 'unexpected-value', 'ff0000', '#ff0000', 'needs a "#"'],
  ['color', 'rbg(0 0 0)', 'unknown-function', 'rbg', 'rgb', 'Did you mean "rgb"?'],
  ['color', 'rgb(0 0)', 'missing-value', 'rgb(0 0)', undefined, 'ends too early'],
  ['width', 'calc(1px+2px)', 'math-spacing', '+2px', ' + 2px', 'a space on both sides'],
  ['width', 'calc(1px -2px)', 'math-spacing', '-2px', '- 2px', 'a space on both sides'],
  ['width', 'calc(1px-2px)', 'math-spacing', '1px-2px', '1px - 2px', 'a space on both sides'],
  ['width', 'calc(1px + 1s)', 'math-type', '1s', undefined, 'is a time, which does not go with a length'],
  ['padding', '0 -1px', 'out-of-range', '-1px', undefined, 'must not be negative'],
  ['color', 'red margin: 0', 'missing-semicolon', 'margin', undefined, 'a semicolon is missing'],
  ['margin', '0\u00A0auto', 'invisible-character', '\u00A0', ' ', 'no-break space'],
  ['margin', '0 inherit', 'unexpected-value', 'inherit', undefined, 'must be the whole value'],
  ['color', 'var(ink)', 'malformed-substitution', 'ink', '--ink', 'starts with "--"'],
  ['background', 'url(a b)', 'bad-syntax', 'url(a b)', 'url("a b")', 'needs quotes'],
  ['color', '', 'empty-value', '', undefined, 'is empty'],
];

for (const [property, value, code, part, suggestion, wording] of cases) {
  test(`${property}: ${value} is explained as ${code}`, (t) => {
    const { problem } = canonicalize(property, value);
    t.deepEqual([problem.code, value.slice(problem.start, problem.end), problem.suggestion], [code, part, suggestion]);
    t.true(problem.message.includes(wording), problem.message);
    t.regex(problem.link, new RegExp(`^https://.*#propdef-${property}$`));
  });
}

test('an unknown property gets the likely one', (t) => {
  t.like(canonicalize('colr', 'red'), {
    status: 'unknown',
    problem: { code: 'unknown-property', suggestion: 'color' },
  });
});

test('a message stays short for a long value', (t) => {
  t.true(canonicalize('color', `url(${'a'.repeat(10_000)})`).problem.message.length < 400);
});
