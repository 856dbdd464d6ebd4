import { chmodSync, statSync } from 'node:fs';
import test from 'ava';
import { placesIn, sandbox } from './sandbox.js';

/** A row is an extension, an input and its output. With no output, it has a problem and must stay as it is. */
function fixes(title, rows, flags = '') {
  test(title, async (t) => {
    const names = rows.map(([extension], index) => `${index}.${extension}`);
    const box = sandbox(t, Object.fromEntries(rows.map(([, input], index) => [names[index], input])));
    const run = async () => JSON.parse((await box.run(`--fix --recommended --format json ${flags}`)).stdout);
    const { files } = await run();
    for (const [index, [, input, output]] of rows.entries()) {
      const name = names[index];
      t.deepEqual((typeof input === 'string' ? box.text : box.bytes)(name), output ?? input);
      t.is(files.find(({ file }) => file === name).reports.length > 0, output === undefined, String(input));
    }
    t.like((await run()).summary, { fixed: 0, written: 0 });
  });
}

fixes('a sure repair is made in each kind of source, and no other byte changes', [
  ['css', 'a { color : #F00; width: 10 ; display: flx }', 'a { color : #F00; width: 10px ; display: flex }'],
  ['css', 'a { margin: 1 /* a */ 2 !important }', 'a { margin: 1px /* a */ 2px !important }'],
  ['css', 'a { widht: 10px; colr: red !imporant }', 'a { width: 10px; color: red !important }'],
  ['css', '@meida (min-width: 768) { a { top: 0 } }', '@media (min-width: 768px) { a { top: 0 } }'],
  ['css', '@keyframes a { 50 { top: 0 !important } }', '@keyframes a { 50% { top: 0 } }'],
  ['css', 'a { margin: 1em 1.5 }', 'a { margin: 1em 1.5em }'],
  ['css', 'a { top: var(--n)px }'.repeat(12), 'a { top: calc(var(--n) * 1px) }'.repeat(12)],
  [
    'scss',
    "a { // it's\n top: 1; colr: $a; grid-column: 1 3 }",
    "a { // it's\n top: 1px; color: $a; grid-column: 1 / 3 }",
  ],
  ['less', '.a() { top: 1 } b { .a(); left: 2 }', '.a() { top: 1 } b { .a(); left: 2px }'],
  ['html', '<p style="content: a">é<p style=top:1>', `<p style="content: 'a'">é<p style=top:1px>`],
  ['vue', `<template><p :style="{ top: 1 }" /></template>`, `<template><p :style="{ top: '1px' }" /></template>`],
  ['twig', '{% if a %}<p style="top: 1; left: 1{{ u }}">', '{% if a %}<p style="top: 1px; left: 1{{ u }}">'],
  ['js', 'css`top: 1; left: 1${unit};`', 'css`top: 1px; left: 1${unit};`'],
  ['jsx', `<p style={{ fontSise: '1px' }} />`, `<p style={{ fontSize: '1px' }} />`],
]);

fixes('a repair that is a guess is only suggested', [
  ['css', 'a { padding: auto }'],
  ['css', 'a { font-size: 1.2 }'],
  ['css', ':root { --own-ink: red } a { color: var(--own-inc) }'],
  ['css', 'a { color: red; font-color: blue }'],
]);

fixes('a repair that would harm what is around it is not made', [
  ['css', 'a { margin: 1px, /* why */ 2px }'],
  ['scss', 'a { margin: 1 // why\n 2 }'],
  ['js', 'css`margin: 1 // why\n 2;`'],
  ['less', 'a { grid-column: 1 3 }'],
  ['less', '.a { colr: red } b { color: .a[colr] }'],
  ['jsx', `const colr = 'red'; <p style={{ colr }} />`],
  ['jsx', `const own = { colr: 'red' }; <p style={own}>{own.colr}</p>`],
  ['jsx', `<p style={{ color: 'red', colr: 'blue' }} />`],
  ['svelte', `<script>let colr;</script><p style:colr />`],
  ['css', 'a { top: 1; left 1 }'],
  ['vue', '<style>a { top: 1 }</style><style lang="stylus">a</style>'],
]);

const encodings = [
  (css) => Buffer.from(`\uFEFF/* é😀 */\r\n${css}\r\n`),
  (css) => Buffer.from(`\uFEFF/* é😀 */\r\n${css}\n`, 'utf16le'),
  (css) => Buffer.from(`\uFEFF/* é😀 */${css}`, 'utf16le').swap16(),
  (css) => Buffer.from(`@charset "windows-1252";/* \x80é */\r${css}`, 'latin1'),
];

fixes(
  'the encoding, the byte-order mark and the line ends are kept',
  encodings.map((encode) => ['css', encode('a{margin:1\r\n2;content:é}'), encode('a{margin:1px\r\n2px;content:"é"}')]),
);

test('each fix is listed, and what is left is reported at its new place', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:1;colr:red;padding:auto}' });
  chmodSync(box.path('a.css'), 0o640);
  const { mode } = statSync(box.path('a.css'));
  const { code, stderr } = await box.run('--fix');
  t.is(code, 1);
  t.deepEqual(stderr.match(/^a\.css\S+ (?:fixed.*|error)|^1 file.*?\./gm), [
    'a.css:1:7: fixed: "1" is now "1px" in "top". (missing-unit)',
    'a.css:1:9: fixed: "colr" is now "color". (unknown-property)',
    'a.css:1:29: error',
    '1 file: 1 problem, 2 fixed, 1 written.',
  ]);
  t.is(statSync(box.path('a.css')).mode, mode);
});

test('a suppressed problem is mended, and a disabled one, or one that is off, is not', async (t) => {
  const css = 'a{top:1;colr:red;/* canonical-values-disable-next */left:1}';
  const box = sandbox(t, { 'a.css': css });
  await box.run('--suppress-all');
  const { stdout } = await box.run('--fix --severity unknown-property=off --format json');
  t.deepEqual([box.text('a.css'), placesIn(stdout)], [css.replace('top:1', 'top:1px'), []]);
});

test('nothing but the flag turns it on, and it goes with no other writing', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:1}', 'fix.json': '{ "fix": true }' });
  for (const args of ['--lint --config fix.json', '--fix --write', '--fix --watch', '--fix -'])
    t.is((await box.run(args)).code, 2, args);
  await box.run('a.css --write --recommended');
  t.is(box.text('a.css'), 'a{top:1}');
});
