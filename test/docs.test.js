import { readFileSync } from 'node:fs';
import test from 'ava';
import postcss from 'postcss';
import canonicalValues, { canonicalize } from 'postcss-canonical-values';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import { outcomeText } from './table.js';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

/** The first two cells of each table row where both are code. */
const rowsOf = (markdown) => [...markdown.matchAll(/^\| `(.+?)` \| `(.+?)` \|/gm)].map(([, ...cells]) => cells);

const [canonical, shortest] = read('docs/canonical-forms.md').split('## The shortest form');

for (const [output, markdown] of Object.entries({ canonical, shortest })) {
  test(`the ${output} forms in the docs are true`, (t) => {
    for (const [declaration, expected] of rowsOf(markdown))
      t.is(outcomeText(declaration, { output }), expected, declaration);
  });
}

test('each example of a problem has its code and status', (t) => {
  const [, , invalid, unknown] = read('docs/problems.md').split(/^## /m);
  for (const [status, markdown] of Object.entries({ invalid, unknown })) {
    for (const [code, declaration] of rowsOf(markdown))
      t.is(outcomeText(declaration), `${status}(${code})`, declaration);
  }
});

test('every problem code and every reason to skip is in the docs', (t) => {
  for (const [start, source, ...pages] of [
    ['const problemCodes', 'src/engine/model/problem.ts', 'problems', 'at-rules'],
    ['type SkipReason', 'src/engine/match/foreign.ts', 'options'],
  ]) {
    const names = new RegExp(`${start} =([^;]+);`).exec(read(source))[1].match(/(?<=')[a-z-]+(?=')/g);
    const text = pages.map((page) => read(`docs/${page}.md`)).join('');
    t.deepEqual(
      names.filter((name) => !text.includes(`\`${name}\``)),
      [],
    );
  }
});

test('each example of at-rules has its code, or its spellings', (t) => {
  const [, reported, rewritten] = read('docs/at-rules.md').split(/^## /m);
  const lint = (css, output) => createLinter({ atRules: true, output }).lint(css);
  for (const [code, css] of rowsOf(reported)) t.like(lint(css).diagnostics, [{ code }, undefined], css);
  for (const [, written, ...spellings] of rewritten.matchAll(/^\| `([@f].+?)` \| `(.+?)` \| `(.+?)` \|/gm)) {
    const sheet = (head) => (head.startsWith('@') ? `${head}{}` : `@keyframes a{${head}{}}`);
    const spell = (output) => applyEdits(sheet(written), lint(sheet(written), output).edits);
    t.deepEqual(['canonical', 'shortest'].map(spell), spellings.map(sheet));
  }
});

test('each message that the docs show is the one that is given', (t) => {
  const shown = [...read('docs/problems.md').matchAll(/(Invalid "([\w-]+): (.*?)"\. .*?) \(.*\)$/gm)];
  t.true(shown.length > 2);
  for (const [, message, property, value] of shown) t.is(canonicalize(property, value).problem.message, message);
});

test("each comment in the README's example says what happens to its declaration", (t) => {
  const [, css] = /```css\n([^]*?)```/.exec(read('README.md'));
  const plugin = canonicalValues({ targets: 'safari 15', variables: true });
  const result = postcss([plugin]).process(css, { from: 'card.css' });
  const messages = new Map(result.warnings().map(({ node, problem }) => [node, problem.message]));
  t.plan(5);
  result.root.walkComments((comment) => {
    const declaration = comment.prev();
    t.is(messages.get(declaration)?.replace(/^.*?"\. /, '') ?? `becomes ${declaration.value}`, comment.text);
  });
});

test("each comment in the linter's example is the value of its line", (t) => {
  const [, example] = /```js\nimport .*\n([^]*?)```/.exec(read('docs/lint.md'));
  t.plan(3);
  const checked = example.replace(/^(.*); \/\/ (.*)$/gm, 't.is($1, $2);');
  new Function('t', 'createLinter', 'applyEdits', checked)(t, createLinter, applyEdits);
});
