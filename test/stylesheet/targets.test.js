import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import rule from 'postcss-canonical-values/stylelint';
import scss from 'postcss-scss';
import stylelint from 'stylelint';
import { checkRows, run } from './run.js';

const old = { options: { targets: 'chrome 80', output: 'source' } };
const reportedOnce = (css, declaration) => [css, css, declaration];

test('what a target lacks is reported in its source, kept and rewritten', async (t) => {
  const { css, warnings } = await run('a { margin: 0 1DVH !important }', { options: { targets: 'chrome 80' } });
  t.is(css, 'a { margin: 0px 1dvh !important }');
  t.like(warnings, [{ column: 15, endColumn: 19, removed: false, problem: { code: 'unsupported' } }]);
});

test('what the rewrite does away with is not reported', checkRows, { options: { targets: 'ie 11' } }, [
  ['a { color: #f008 }', 'a { color: rgba(255, 0, 0, 0.533) }'],
]);

test('another declaration that the target takes provides for it', checkRows, old, [
  'a { height: 100vh; height: 100dvh } b { height: 100dvh; height: 100vh }',
  'a { margin: 0; margin-top: 1dvh }',
  'a { -webkit-mask-image: none; mask-image: none }',
  'a { top: 0; right: 0; bottom: 0; left: 0; inset: 0 }',
  reportedOnce('a { top: 0; inset: 0 }', 'inset: 0'),
  reportedOnce('a { height: 100vh } a { height: 100dvh }', 'height: 100dvh'),
  reportedOnce('a { *height: 1px; width: 1px; height: 100dvh }', 'height: 100dvh'),
]);

test('a fallback before a value with var() provides only for a browser that lacks var() or the property', async (t) => {
  const mix = 'color: color-mix(in srgb, var(--a), white)';
  for (const [targets, block, count] of [
    ['chrome 100', `color: red; ${mix}`, 1],
    ['chrome 100', `${mix}; color: red`, 0],
    ['chrome 100', `color: red !important; ${mix}`, 0],
    ['ie 11', `color: red; ${mix}`, 0],
    ['safari 15', '-webkit-backdrop-filter: var(--a); backdrop-filter: var(--a)', 0],
  ]) {
    const { warnings } = await run(`a { ${block} }`, { options: { targets } });
    t.deepEqual(
      warnings.map(({ text }) => text.includes('@supports')),
      Array(count).fill(true),
      block,
    );
  }
});

test('targets with no browser that we know get one warning', async (t) => {
  const processor = postcss([canonicalValues({ targets: 'op_mini all' })]);
  const warnings = ['a {}', 'b {}'].flatMap((css) => processor.process(css, { from: undefined }).warnings());
  t.regex(warnings.map(({ text }) => text).join('\n'), /^[^\n]*op_mini all[^\n]*$/);
});

test('a twin provides under a name that is more than a prefix', async (t) => {
  for (const [targets, twin, declaration] of [
    ['ie 11', '-ms-grid-columns: 1fr', 'grid-template-columns: 1fr'],
    ['ie 10', '-ms-flex-positive: 1', 'flex-grow: 1'],
    ['ie 10', '-MS-FLEX-PACK: center', 'justify-content: center'],
    ['safari 14', 'scroll-snap-margin: 1px', 'scroll-margin: 1px'],
    ['chrome 100', '-webkit-mask-box-image: none', 'mask-border: none'],
  ]) {
    const reportedIn = async (block) =>
      (await run(`a { ${block} }`, { options: { targets, output: 'source' } })).reported;
    t.deepEqual(await reportedIn(declaration), [declaration]);
    t.false((await reportedIn(`${twin}; ${declaration}`)).includes(declaration), twin);
  }
});

test('a twin provides only for the browsers that take it', checkRows, old, [
  reportedOnce('a { -ms-flex-pack: center; justify-content: flow-start }', 'justify-content: flow-start'),
]);

test('only the targets that are not provided for are named', async (t) => {
  const options = { targets: 'chrome 60, chrome 80, firefox 70' };
  const { warnings } = await run('a { width: min(1px, 1%); width: 1dvw }', { options });
  t.deepEqual(warnings.at(-1).problem.browsers, ['chrome 60', 'firefox 70']);
});

test('a target is reported inside an @supports only if it enters it', async (t) => {
  for (const [condition, enters] of [
    ['(display: grid)', true],
    ['(inset: 0)', false],
    ['not (inset: 0)', true],
    ['(display: grid) and (not (color: red))', false],
    ['(inset: 0) or (color: red !important)', true],
    ['selector(:has(a))', false],
    ['(color: oklch(var(--l) 0 0))', true],
    ['(inset: var(--a))', false],
  ]) {
    const css = `@supports ${condition} { @media print { a { height: 1dvh } } }`;
    t.is((await run(css, old)).reported.length, Number(enters), condition);
  }
});

test('a browser without @supports enters none', async (t) => {
  const options = { targets: 'ie 11, safari 8, safari 9' };
  for (const condition of ['(color: red)', 'not (inset: 0)']) {
    const { warnings } = await run(`@supports ${condition} { a { height: 1dvh } }`, { options });
    t.deepEqual(
      warnings.map(({ problem }) => problem.browsers),
      [['safari 9']],
      condition,
    );
  }
});

test('what is switched off, or lowered by Sass, is not reported', async (t) => {
  const css = 'a { color: rgb(0 0 0 / 50%); top: 1dvh; /* canonical-values-disable-next */ left: 1dvh }';
  const { reported } = await run(css, {
    syntax: scss,
    from: 'a.scss',
    options: { targets: 'ie 11', output: 'source' },
  });
  t.deepEqual(reported, ['top: 1dvh']);
});

test("`true` finds each stylesheet's own configuration", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'canonical-values-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  for (const [version, count] of [
    [80, 1],
    [120, 0],
  ]) {
    mkdirSync(join(folder, `${version}`));
    writeFileSync(join(folder, `${version}/.browserslistrc`), `chrome ${version}`);
    const from = join(folder, `${version}/src/a.vue?type=style`);
    t.is((await run('a { top: 1dvh }', { from, options: { targets: true } })).reported.length, count);
  }
});

test('the table and browserslist are loaded only for the option', (t) => {
  function loadedFor(targets) {
    const script = `const plugin = require('postcss-canonical-values')({ targets: ${JSON.stringify(targets)} });
      require('postcss')([plugin]).process('a { top: 1dvh; left: red }', { from: undefined }).sync();
      console.log(Object.keys(require.cache).join())`;
    const files = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { encoding: 'utf8' });
    return ['support.json', 'browserslist'].filter((name) => files.includes(name));
  }
  t.deepEqual([false, 'any', 'chrome 80'].map(loadedFor), [[], ['support.json'], ['support.json', 'browserslist']]);
});

test('a bad query is an error that names the option', (t) => {
  t.throws(() => canonicalValues({ targets: 'chrom 80' }), { instanceOf: TypeError, message: /option targets/ });
});

test('the stylelint rule marks the property or the part that is lacking', async (t) => {
  const config = { plugins: [rule], rules: { 'canonical-values/check': [true, { targets: 'chrome 80' }] } };
  const { results } = await stylelint.lint({ code: 'a { inset: 0; margin: 0 1dvh }', config });
  t.like(results[0].warnings, [
    { column: 5, endColumn: 10 },
    { column: 25, endColumn: 29 },
  ]);
});
