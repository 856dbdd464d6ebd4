import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import canonicalValues from 'postcss-canonical-values';
import rule from 'postcss-canonical-values/stylelint';
import html from 'postcss-html';
import scss from 'postcss-scss';
import postcss from 'postcss';
import stylelint from 'stylelint';
import { run } from './run.js';

const options = { variables: true, output: 'source' };

/** A row is a stylesheet, and a pattern for each of its reports. Nothing is ever changed. */
const reports = test.macro(async (t, rows, setup) => {
  for (const [input, ...patterns] of rows.map((row) => [row].flat())) {
    const { css, warnings } = await run(input, { from: 'a.css', options, ...setup });
    const texts = warnings.map(({ text }) => text);
    t.is(css, input);
    t.is(texts.length, patterns.length, `${input}\n${texts.join('\n')}`);
    patterns.forEach((pattern, index) => t.regex(texts[index], pattern));
  }
});

test('a report names the variable, its value, where it got it, and the fix', reports, [
  [
    ':root {\n--a: 0;\n--b: var(--a) } a { top: calc(1em + var(--b)) }',
    /"--b" holds "0" \(a\.css:2\)\..*Did you mean "0px"/,
  ],
  [':root { --ink: #036 } a { color: rgba(var(--ink), .5) }', /needs channels.*color-mix/],
  ['a { --g: linear-gradient(red, blue); background-color: var(--g) }', /belongs to "background-image"/],
  ['a { --n: 5; @media print { top: var(--n) } }', /Did you mean "5px"/],
]);

test('a variable is known only where a definition is sure to reach', reports, [
  ['@layer a { :where(html), .dark { --a: red } } a { top: var(--a) }', /"--a" holds "red"/],
  '@media print { :root { --a: red } } a { top: var(--a) }',
  'b { --a: red } a { top: var(--a) }',
  ':root { --a: red } b { --a: ; } a { top: var(--a) }',
  ':root { --a: red } b { --a: inherit } a { top: var(--a) }',
  ':root { --a: var(--unknown) } a { top: var(--a) }',
]);

test('an open variable is a wildcard, and the rest of the value is still checked', reports, [
  ['a { transform: translateX(var(--x)) rotate(45) }', /Did you mean "45deg"/],
  ['a { top: var(--n)px }', /Did you mean "calc\(var\(--n\) \* 1px\)"/],
  ['a { padding: env(safe-area-inset-top) red }', /"red" is not allowed/],
  ['a { top: calc(var(--a) + 1) }', /"1" needs a unit/],
  ['a { margin: 0 0 0 0 0 var(--a) }', /variable-type/],
  ['a { color: calc(var(--a)) }', /variable-type/],
  'a { margin: 0 0 0 0 var(--a); font: var(--a) serif; transition: top var(--a) left 1s; top: var(--a) inherit }',
  'a { color: rgb(var(--a) / 50%); color: rgb(var(--a), 1); color: oklch(from var(--a) calc(l * var(--b)) c h) }',
  'a { top: calc(var(--a) 2); top: round(var(--a), 1px); top: calc((var(--a) + 1) * 1px); grid: var(--a) / 1fr }',
  'a { display: -webkit-box var(--a); top: theme(a) var(--a); top: calc(var(--a) + 1rpx); -webkit-flex: a b var(--a) }',
]);

test('tokens are substituted, and not text', reports, [
  [':root { --n: 5; --u: px } a { top: var(--n)var(--u) }', /variable-type/],
  ':root { --c: 1, 2; --d: 3 } a { color: rgb(var(--c),var(--d)) }',
]);

test('a written fallback must suit, each by itself', reports, [
  ['a { top: var(--a, var(--b, 5)) }', /The fallback of "--b" is "5"/],
  [':root { --a: var(--theme, #fff) } a { color: rgba(var(--a), 0) }', /"--a" holds "#fff"/],
  ':root { --a: var(--light, #fff) var(--dark, #000) } a { color: var(--a); top: var(--b,); left: 0 var(--c, initial) }',
]);

test('a variable that may come out undefined leaves the use to its fallback', reports, [
  [':root { --a: red } a { top: var(--a, 1px) }', /"--a" holds "red"/],
  [':root { --a: var(--unknown) red } a { top: var(--a) }', /"--a" holds/],
  ['body { --a: red } a { top: var(--a) }', /"--a" holds "red"/],
  ['b { --a: 1px } a { --a: var(--unknown) red; top: var(--a, 1px) }', /^Doubtful "--a: var/],
  ':root { --a: var(--unknown) red } a { top: var(--a, 1px) }',
  ':root { --a: env(unknown) red; --b: var(--a, 1px) } a { top: var(--b) }',
  'body { --a: red } :root { --b: var(--a, 1px) } a { top: var(--b) }',
  'body { --a: red } :root { --b: var(--a) } a { top: var(--b, 1px) }',
]);

test('a definition that its own rule overrides is no mistake', reports, [
  'a { --a: red; --a: 1px; top: var(--a) }',
  'a { --a: 1px !important; --a: red; top: var(--a) }',
  ['a { --a: 1px; --a: red; top: var(--a) }', /"--a" holds "red"/],
]);

test('a registered syntax gives the type', reports, [
  [
    '@property --a { syntax: "<length>"; inherits: true; initial-value: 0px } a { color: var(--a) }',
    /registered as a length/,
  ],
  '@property --a { syntax: "<length>+"; inherits: true; initial-value: 0px } a { box-shadow: var(--a) }',
  '@property --a { syntax: "<color>"; inherits: true } a { top: var(--a) }',
]);

test('a variable that is registered to take anything is judged by its values', reports, [
  ['@property --a { syntax: "*"; inherits: true } :root { --a: red } a { top: var(--a) }', /"--a" holds "red"/],
  ['@property --a { syntax: "*"; inherits: false; initial-value: red } a { top: var(--a) }', /"--a" holds "red"/],
  '@property --a { syntax: "*"; inherits: false } :root { --a: red } a { top: var(--a, 1px) }',
  '@property --a { syntax: "*"; inherits: false } b { --a: red } a { top: var(--a) }',
]);

test('a fallback inside a definition must suit the use', reports, [
  [':root { --l: hsl(0 0% 90%); --s: 0 0 var(--open, hsl(var(--l))) } a { box-shadow: var(--s) }', /"--s" holds/],
  [':root { --s: var(--x, 0) var(--y, 0) var(--c, 1s); --t: var(--s) } a { box-shadow: var(--t) }', /"--t" holds/],
  ':root { --s: var(--x, 0) var(--y, 0) var(--c, red) } a { box-shadow: var(--s) }',
]);

test('no report depends on the order of rules, however long a chain is', async (t) => {
  const tokens = `:root { --v0: red; ${chain(40, (link) => link)} }`;
  const uses = ['b { color: var(--v40) }', 'a { top: var(--v20) }', 'i { order: var(--v40) }'];
  for (const rules of [uses, uses.toReversed()]) {
    const { reported } = await run(tokens + rules.join(''), { options });
    t.deepEqual(reported.sort(), ['order: var(--v40)', 'top: var(--v20)']);
  }
});

test('a definition that suits no use is reported, where another suits some', reports, [
  [':root { --a: 1px } b { --a: 2 } a { top: var(--a) }', /^Doubtful "--a: 2".*Did you mean "2px"/],
  [':root { --a: 1px; --b: var(--a) 0 } b { --a: red } a { margin: var(--b) }', /^Doubtful "--a: red"/],
  ['b { --a: 1px } a { --a: red; top: var(--a) }', /^Doubtful "top: var\(--a\)"\. "--a" holds "red"/],
  ':root { --a: 1px; --b: var(--a) } b { --a: red } a { top: var(--a); border: var(--b) }',
]);

test('values that look alike are each judged by themselves', reports, [
  ['a { --a: digits 3; text-combine-upright: var(--a) } b { --b: digits 5; text-combine-upright: var(--b) }', /"--b"/],
  ['a { --a: 1px; padding: var(--a) } b { --b: -1rem; padding: var(--b) }', /"--b" holds "-1rem"/],
  ['a { --a: 1px; top: var(--a) } b { --b: 1pxx; top: var(--b) }', /"--b" holds "1pxx"/],
  ['a { --a: 1px; top: var(--a) } b { --b: 1s; top: var(--b) }', /"--b" holds "1s"/],
  ['a { --a: 0; top: var(--a) } b { --b: 3; top: var(--b) }', /"--b" holds "3"/],
  ['a { --a: 3; z-index: var(--a) } b { --b: 3.5; z-index: var(--b) }', /"--b" holds "3.5"/],
  ['a { --a: #123; color: var(--a) } b { --b: #12345; color: var(--b) }', /"--b" holds "#12345"/],
  ['a { --a: rgb(1, 2, 3); color: var(--a) } b { --b: rgb(1, 2%, 3); color: var(--b) }', /"--b" holds "rgb/],
  ['a { --a: hsl(1deg 2% 3%); color: var(--a) } b { --b: hsl(1px 2% 3%); color: var(--b) }', /"--b" holds "hsl/],
  ['a { --a: #123; color: var(--a) } b { --b: color(nowhere 1 2 3); color: var(--b) }', /"--b" holds "color/],
  ['a { --a: #123; color: var(--a) } b { --b: light-dark(#123, #12); color: var(--b) }', /"--b" holds "light/],
  ['a { --a: #123; color: var(--a) } b { --b: light-dark(#123); color: var(--b) }', /"--b" holds "light/],
  ['a { --a: rgb($a); top: var(--a) } b { --b: rgb(1 2 3); top: var(--b) }', /"--b" holds "rgb\(1/],
  ['a { color: rgb(var(--a) 1 1); top: rgb(var(--a) 1 1); fill: hsl(var(--a) 1 1 1 1) }', /"top/, /"fill/],
]);

test('each unsuited definition is reported, however like another it is', reports, [
  [':root { --a: 1px } b { --a: #123 } c { --a: rgb(1 2 3) } a { top: var(--a) }', /"--a: #123"/, /"--a: rgb/],
  [':root { --a: 1px } b { --a: 3; --a: 1px } c { --a: 4 } a { top: var(--a) }', /"--a: 4"/],
  [':root { --a: 1px } b { --a: 3 } c { --a: 3 } a { top: var(--a) }', /"--a: 3"/],
]);

test('a cycle in one rule is reported once, on its first definition', reports, [
  ['a { --x: var(--b); --a: var(--b); --b: var(--c); --c: var(--a) }', /^Doubtful "--a: .*variable-cycle/],
  '@theme inline { --a: var(--a) }',
  'a { --a: var(--a); --a: 1px } b { --a: var(--b, var(--a)) } c { --b: var(--a) }',
]);

test('one cause gets one report, unless that one is switched off', reports, [
  [
    ':root { --a: 1px } a { color: var(--a); background-color: var(--a); transition-delay: var(--a) }',
    /"color/,
    /"transition-delay/,
  ],
  [':root { --a: 1px } a { /* canonical-values-disable-next */ color: var(--a) } b { color: var(--a) }', /"color/],
]);

test(
  'in Sass, what the compiler makes is open',
  reports,
  [
    ':root { --a: #{$a} } a { top: var(--a); color: rgba(#fff, var(--b)); left: $a var(--a) }',
    ':root { --my-a: red; --#{$prefix}a: 1px } a { top: var(--my-a) }',
    [':root { --a: #036 } a { color: rgba(var(--a), .5) }', /needs channels/],
  ],
  { syntax: scss, from: 'a.scss' },
);

test(
  'the blocks of a component share their variables',
  reports,
  [
    ['<style>:root { --a: red }</style><p style="top: var(--a)">', /"--a" holds "red" \(a\.html:1\)/],
    '<style>:root { --a: red }</style><p style="--a: {{ a }}; top: var(--a)">',
  ],
  { syntax: html, from: 'a.html' },
);

const chain = (count, link) =>
  Array.from({ length: count }, (_, n) => `--v${n + 1}: ${link(`var(--v${n})`)};`).join('');

test('long, doubling and circular chains end', reports, [
  `:root { --v0: 1px; ${chain(10_000, (link) => link)} } a { top: var(--v10000) }`,
  `:root { --v0: 1px; ${chain(60, (link) => `calc(${link} + ${link})`)} } a { top: var(--v60) }`,
  [`:root { --v0: var(--v10000); ${chain(10_000, (link) => link)} } a { top: var(--v1) }`, /variable-cycle/],
  `:root { --a: 1px } b { --a: 1em } a { top: calc(${'var(--a) + '.repeat(5000)} 1px) }`,
]);

test(
  'it works together with targets',
  reports,
  [[':root { --a: red } a { top: var(--a); left: calc(1dvh + var(--b)) }', /variable-type/, /unsupported/]],
  { options: { ...options, targets: 'chrome 80' } },
);

function project(t, files) {
  const folder = mkdtempSync(join(tmpdir(), 'canonical-values-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  return path;
}

test('files are read in their own dialect, again after a change, and are dependencies', async (t) => {
  const path = project(t, { 'tokens.scss': '// Tokens\n:root { --gap: 8px; --ink: #{$ink} }' });
  const processor = postcss([canonicalValues({ variables: { files: [path('*.scss')] } })]);
  const check = () => processor.process('a { color: var(--gap); top: var(--ink) }', { from: path('a.css') });
  const first = await check();
  t.regex(first.warnings().join(), /^[^\n]*"8px" \(tokens\.scss:2\)[^\n]*variable-type\)$/);
  t.like(first.messages, [
    { type: 'dependency', file: path('tokens.scss') },
    { type: 'dir-dependency', glob: '*.scss' },
  ]);
  writeFileSync(path('tokens.scss'), ':root { --gap: black; --ink: 0 }');
  t.deepEqual((await check()).warnings(), []);
});

test('with files, a name that nothing defines is reported once, unless it is ignored', async (t) => {
  const variables = { files: project(t, { 'a.css': ':root { --text: black }' })('a.css'), ignore: [/^--js-/] };
  const css = 'a { color: var(--txet); --b: var(--txet); top: var(--js-y); left: var(--x, 0px); fill: var(--b) }';
  const { warnings } = await run(css, { options: { variables } });
  t.like(warnings, [{ column: 16, problem: { code: 'unknown-variable', suggestion: '--text' } }, undefined]);
});

test('a missing file, an empty glob and a bad option are errors that name the cause', async (t) => {
  for (const [variables, message] of [
    [{ files: ['missing.css'] }, /"missing\.css", which is not a file/],
    [{ files: ['missing/*.css'] }, /"missing\/\*\.css", which matches no file/],
    [{ file: [] }, /Did you mean "files"/],
    ['yes', /The option variables takes/],
  ]) {
    await t.throwsAsync(run('a {}', { options: { variables } }), { message });
  }
});

test('the stylelint rule marks the variable', async (t) => {
  const config = { plugins: [rule], rules: { 'canonical-values/check': [true, { variables: true }] } };
  const { results } = await stylelint.lint({ code: ':root { --a: red } a { margin: 0 var(--a) }', config });
  t.like(results[0].warnings, [{ column: 34, endColumn: 42 }]);
});
