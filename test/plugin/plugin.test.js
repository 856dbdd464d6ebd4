import test from 'ava';
import postcss from 'postcss';
import plugin, { isProblemWarning } from 'postcss-canonical-values';

const run = (css, options, processOptions) =>
  postcss([plugin(options)]).process(css, { from: 'a.css', ...processOptions });
const sheet = 'a { top: 0; padding: auto; colr: red; left: var(--a) }';
const kept = 'a { top: 0px; padding: auto; colr: red; left: var(--a) }';

for (const [strictness, css, codes] of [
  ['off', kept, []],
  [undefined, kept, ['unexpected-value', 'unknown-property']],
  ['remove', 'a { top: 0px; colr: red; left: var(--a) }', ['unexpected-value', 'unknown-property']],
]) {
  test(`strictness ${strictness} settles the four outcomes`, async (t) => {
    const result = await run(sheet, { strictness });
    t.is(result.css, css);
    t.deepEqual(
      result.warnings().map(({ problem }) => problem.code),
      codes,
    );
  });
}

test('strictness error fails once, with every problem', async (t) => {
  await t.throwsAsync(async () => run(sheet, { strictness: 'error' }), {
    name: 'CssSyntaxError',
    message: /2 problems:\n.*a\.css:1:22: .*"padding: auto".*\n.*a\.css:1:28: Unknown property "colr"/,
  });
});

test('a warning has the property, the value and the range of the wrong part', async (t) => {
  const [value, property] = (await run('a {\n  margin :\n    0 /* b */\n    12 !important;\n  colr: red }')).warnings();
  t.like(value, { property: 'margin', value: '0 /* b */\n    12', line: 4, column: 5, endLine: 4, endColumn: 7 });
  t.like(property, { line: 5, column: 3, endLine: 5, endColumn: 7 });
});

const rewrites = [
  ['!important and white space survive', 'a{ TOP :  0  ! IMPORTANT ; }', 'a{ TOP :  0px  ! IMPORTANT ; }'],
  ['a value with a comment is not rewritten', 'a { margin: 0 /*rtl:1px*/ 0 }'],
  ['hacks stay', 'a { *top: 0; _top: 1 }'],
  ['a declaration in a group rule is a property', 'a { @media print { top: 0 } }', 'a { @media print { top: 0px } }'],
  ['a group rule in @function holds descriptors', '@function --f() { @media print { result: 0 } }'],
  ['a descriptor has its own grammar', '@font-face { font-weight: 1 2 }'],
  [
    'CSS Modules keep their names and data',
    '@value a, b as Gap from "c"; @value Ink: red; a { top: Gap; color: Ink } :export { top: 1 }',
  ],
  [
    'a comment switches off the next declaration',
    'a { /* canonical-values-disable-next */ top: 1; left: 0 }',
    'a { /* canonical-values-disable-next */ top: 1; left: 0px }',
  ],
  [
    'comments switch off a region',
    '/* canonical-values-disable */ a { top: 1; left: 0 } /* canonical-values-enable */ b { top: 0 }',
    '/* canonical-values-disable */ a { top: 1; left: 0 } /* canonical-values-enable */ b { top: 0px }',
  ],
];

for (const [title, css, expected = css] of rewrites) {
  test(title, async (t) => {
    const result = await run(css, { strictness: 'remove' });
    t.is(result.css, expected);
    t.deepEqual(result.warnings(), []);
  });
}

test('a source map leads from a rewritten declaration to its source', async (t) => {
  const { css, map } = await run('a { color: #fff;\n top: 0 }', {}, { to: 'b.css', map: { inline: false } });
  const { source } = postcss.parse(css, { from: 'b.css', map: { prev: map.toJSON() } }).first.last;
  t.like(source.input.origin(source.start.line, source.start.column), { line: 2 });
});

test('a custom property that contradicts @property is reported, and kept', async (t) => {
  const css =
    'a { --a: 1px; --a: 1deg; --a: var(--b); --b: 1px } @property --a { syntax: "<angle>"; inherits: true; initial-value: 0deg }';
  const result = await run(css, { strictness: 'remove' });
  t.is(result.css, css);
  t.deepEqual(
    result.warnings().map(({ value, problem }) => [value, problem.code]),
    [['1px', 'registered-syntax']],
  );
});

test('a value that a later plugin repairs or removes is not reported', async (t) => {
  const later = {
    postcssPlugin: 'later',
    Declaration: {
      top: (node) => void (node.value = node.value.replace('zero', '0')),
      left: (node) => void node.parent.remove(),
    },
  };
  const result = await postcss([plugin({ strictness: 'remove' }), later]).process('a { top: zero } b { left: zero }', {
    from: undefined,
  });
  t.is(result.css, 'a { top: 0px }');
  t.deepEqual(result.warnings(), []);
});

test('one instance keeps no findings from one stylesheet to the next', async (t) => {
  const processor = postcss([plugin]);
  const results = await Promise.all(
    ['a { top: 1 }', 'a { top: 0 }'].map((css) => processor.process(css, { from: undefined })),
  );
  t.deepEqual(
    results.map((result) => result.warnings().length),
    [1, 0],
  );
});

test('a stray declaration that kills the next rule is reported, and kept', async (t) => {
  const css = '@media print { top: 1; a { color: red } }';
  const result = await run(css, { strictness: 'remove' });
  t.is(result.css, css);
  t.like(result.warnings(), [{ removed: false }]);
});

test("isProblemWarning tells a report from another plugin's warning", async (t) => {
  const other = { postcssPlugin: 'other', Once: (_, { result }) => void result.warn('a', { problem: {} }) };
  const result = await postcss([other, plugin]).process('a { top: red }', { from: undefined });
  t.deepEqual(result.warnings().map(isProblemWarning), [false, true]);
});
