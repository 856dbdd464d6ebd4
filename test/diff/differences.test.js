import test from 'ava';
import { diffStylesheets } from 'postcss-canonical-values/diff';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import { drawDeclarations } from '../random/declarations.js';
import { Random } from '../random/random.js';
import { drawStylesheet, editStylesheet, printStylesheet } from '../random/stylesheets.js';

const summaryOf = ({ kind, conditions, selector, property, before, after }) =>
  [kind, ...conditions, selector, property, before?.value, after?.value].filter(Boolean).join(' | ');

test('a difference has both values as written, and its place in each text', (t) => {
  const shared = { conditions: ['@media print'], selector: '.a', property: 'color' };
  t.deepEqual(diffStylesheets('@media print{.a{color:RED}}', '@media print {\n  .a {\n    color: #00F;\n  }\n}'), [
    {
      kind: 'changed',
      ...shared,
      before: { ...shared, value: 'RED', line: 1, column: 17, endLine: 1, endColumn: 26 },
      after: { ...shared, value: '#00F', line: 3, column: 5, endLine: 3, endColumn: 17 },
    },
  ]);
});

test('one edit is one difference, however many longhands and selectors it touches', (t) => {
  for (const [before, after, expected] of [
    ['a,b{margin:0}', 'a,b{margin:1px}', 'changed | a,b | margin | 0 | 1px'],
    ['a,b{top:0}', 'a,b{top:0;border:solid}', 'added | a,b | border | solid'],
    ['a{top:0}', 'a{top:0!important}', 'changed | a | top | 0 | 0 !important'],
    ['a{background-color:red}', 'a{background:red}', 'changed | a | background | red | red'],
    ['a{top:0}b{top:0;left:0}', 'a{top:0}', 'removed | b | top: 0; left: 0'],
    ['a{top:0;left:0}', 'a,b{top:0;left:0}', 'added | b | top: 0; left: 0'],
    ['a{top:0;left:0}', 'b{top:0;left:0}', 'changed | b | top: 0; left: 0 | top: 0; left: 0'],
    [
      '@media print{a{top:0}b{left:0}}',
      '@media screen{a{top:0}b{left:0}}',
      'changed | @media screen | a, b | a { top: 0 } b { left: 0 } | a { top: 0 } b { left: 0 }',
    ],
    ['.a{top:0}.b{top:1px}.c{top:2px}', '.b{top:1px}.c{top:2px}.a{top:0}', 'reordered | .a | top | 0 | 0'],
    ['@keyframes a{to{top:0}}', '@keyframes a{to{top:1px}}', 'changed | @keyframes a | to | top | 0 | 1px'],
    ['', '@keyframes a{to{top:0}}', 'added | @keyframes a | to { top: 0 }'],
    ['@layer a,b;', '@layer b,a;', 'reordered | @layer | a, b | b, a'],
  ])
    t.deepEqual(diffStylesheets(before, after).map(summaryOf), [expected]);
});

test('a reordering names what it has passed', (t) => {
  t.like(diffStylesheets('.a{top:0}.b{top:1px}', '.b{top:1px}\n.a{top:0}'), [
    { after: { selector: '.a', line: 2 }, past: { selector: '.b', value: '1px', line: 1 } },
  ]);
});

test('a far move does not hide a near one', (t) => {
  const sheet = (names) => [...names].map((name) => `.${name}{content:"${name}"}`).join('');
  t.deepEqual(
    diffStylesheets(sheet('abcde'), sheet('bdcea')).map(({ selector }) => selector),
    ['.c', '.a'],
  );
});

test('bad input is refused with its cause', (t) => {
  t.like(
    t.throws(() => diffStylesheets('a{}', '\na{')),
    { name: 'CssSyntaxError', file: 'after', line: 2 },
  );
  t.like(
    t.throws(() => diffStylesheets('a{content:"b\n"}', '')),
    { reason: 'Unclosed string', file: 'before' },
  );
  t.throws(() => diffStylesheets('a{'.repeat(5000) + '}'.repeat(5000), ''), { message: /nested more than/ });
  t.throws(() => diffStylesheets(Buffer.from(''), ''), { instanceOf: TypeError, message: /both strings/ });
  t.throws(() => diffStylesheets('', '', { presicion: 2 }), { message: /precision/ });
  t.throws(() => diffStylesheets('', '', { precision: -1 }), { message: /precision/ });
});

test('thousands of rules that set one property may all move', (t) => {
  const rules = (selectorOf) => Array.from({ length: 5000 }, (_, index) => `${selectorOf(index)}{order:${index}}`);
  const reversed = (list) => diffStylesheets(list.join(''), list.toReversed().join(''));
  t.deepEqual(reversed(rules((index) => `#a${index}`)), []);
  t.like(reversed(rules((index) => `.a${index}`)), [{ kind: 'reordered' }]);
});

test('a random stylesheet equals itself, and equality goes both ways', (t) => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const sheet = drawStylesheet(random);
    const [before, after] = [sheet, editStylesheet(random, sheet)].map(printStylesheet);
    t.deepEqual(diffStylesheets(before, before), []);
    t.is(
      diffStylesheets(before, after).length === 0,
      diffStylesheets(after, before).length === 0,
      `${before}\n${after}`,
    );
  }
});

test('nearly every random declaration equals its canonical text', (t) => {
  const linter = createLinter();
  const unequal = drawDeclarations(new Random(1), 1000, { mutatedShare: 0 })
    .map(({ property, atRule, value }) => `${atRule ? `@${atRule}` : 'a'} { ${property}: ${value} }`)
    .filter((css) => diffStylesheets(css, applyEdits(css, linter.lint(css).edits)).length > 0);
  // A few values that only drafts take apart, such as those of `mask-border`, are compared as wholes.
  t.true(unequal.length <= 5, unequal.join('\n'));
});
