import test from 'ava';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';

test('a diagnostic has its code, its place, its repair and its data', (t) => {
  const text = '\uFEFF<p style="top: 1;\n  height: 1dvh; left: 0">';
  const { diagnostics, edits, declarations } = createLinter({ targets: 'safari 15' }).lint(text, 'a.html');
  t.like(diagnostics, [
    {
      code: 'missing-unit',
      severity: 'error',
      start: 16,
      end: 17,
      line: 1,
      column: 16,
      endLine: 1,
      endColumn: 17,
      property: 'top',
      value: '1',
      status: 'invalid',
    },
    { code: 'unsupported', line: 2, column: 11, browsers: ['safari 15'], edits: [] },
    undefined,
  ]);
  t.is(applyEdits(text, diagnostics[0].edits), text.replace('top: 1', 'top: 1px'));
  t.is(applyEdits(text, edits), text.replace('left: 0', 'left: 0px'));
  t.deepEqual(declarations, { checked: 3, skipped: 0 });
});

test('a repair is spelled for its host', (t) => {
  const text = '<p style="content: hello">';
  t.is(applyEdits(text, createLinter().lint(text, 'a.html').diagnostics[0].edits), `<p style="content: 'hello'">`);
});

test('a removal is an edit, and takes along the comments about it', (t) => {
  const text = 'a {\n  // stylelint-disable-next-line\n  top: red;\n  left: 0px;\n}';
  const { diagnostics, edits } = createLinter({ strictness: 'remove' }).lint(text, 'a.scss');
  t.true(diagnostics[0].removed);
  t.is(applyEdits(text, edits), 'a {\n  left: 0px;\n}');
});

test('a defined file gives its variables to the others, and a newer text of it counts', (t) => {
  const linter = createLinter({ variables: true });
  const codes = (text, file) => linter.lint(text, file).diagnostics.map(({ code }) => code);
  linter.define(':root { --a: red } a { top: var(--a) }', 'tokens.css');
  t.deepEqual(codes('css`top: var(--a);`', 'a.js'), ['variable-type']);
  t.deepEqual(codes(':root { --a: red } a { top: var(--a) }', 'tokens.css'), ['variable-type']);
  t.deepEqual(codes(':root { --b: red } a { top: var(--a) }', 'tokens.css'), []);
});

test('what cannot be checked never looks like a pass', (t) => {
  t.like(createLinter().lint('a\n  top: 1', 'a.sass').diagnostics, [{ code: 'not-checked' }]);
  t.like(createLinter({ targets: 'op_mini all' }).lint('').diagnostics, [{ code: 'not-checked' }]);
});

test('bad arguments are errors that name the cause', (t) => {
  t.throws(() => createLinter({ target: 'any' }), { message: /Did you mean "targets"/ });
  t.throws(() => createLinter().lint(Buffer.of()), { message: /both strings/ });
  const edit = { start: 0, end: 2, text: '' };
  t.throws(() => applyEdits('abc', [edit, { ...edit, start: 1 }]), { message: /overlap/ });
});

test('a file with a syntax error has nothing removed, and every report has a range', (t) => {
  const { diagnostics, edits } = createLinter({ strictness: 'remove' }).lint('a { top: red; : }');
  t.like(diagnostics, [{ removed: false }, { code: 'syntax-error', start: 13, end: 14 }]);
  t.deepEqual(edits, []);
});
