import test from 'ava';
import postcss from 'postcss';
import mixins from 'postcss-mixins';
import nested from 'postcss-nested';
import presetEnv from 'postcss-preset-env';
import scss from 'postcss-scss';
import { checkRows, run } from './run.js';

const next = '/* canonical-values-disable-next */';
const off = '/* canonical-values-disable */';

test('a disable comment holds wherever its declaration is moved or copied', async (t) => {
  for (const [other, css] of [
    [nested(), `a { b { top: 0px } ${next} top: huge; left: big }`],
    [nested(), `a { ${next} b:hover { top: huge } left: big }`],
    [mixins(), `@define-mixin m { ${next} top: huge } z { left: big } a { @mixin m; } b { @mixin m; }`],
    [presetEnv({ browsers: 'chrome 70' }), `y { left: big } ${off} z { top: 0 } :is(a, b) c { top: huge }`],
  ]) {
    t.deepEqual((await run(css, { before: [other] })).reported, ['left: big'], css);
  }
});

test('the next declaration is found past strings, URLs and at-rules', checkRows, {}, [
  `${next} @import url(//a/b;c:d); a[b=";c:"] { top: huge }`,
  [`a { content: "${off}"; top: 0 }`, `a { content: "${off}"; top: 0px }`],
]);

test('a line comment is a directive too', checkRows, { syntax: scss, from: 'a.scss' }, [
  'a {\n // canonical-values-disable-next\n top: huge\n}',
]);

test("a region covers what is imported into it, and an import's own ends with it", async (t) => {
  const files = { plain: 'b { top: huge }', closed: `${off} b { top: huge }` };
  const importer = {
    postcssPlugin: 'importer',
    AtRule: (rule) => void rule.replaceWith(postcss.parse(files[rule.params], { from: `${rule.params}.css` })),
  };
  for (const css of [`${off} @import plain; /* canonical-values-enable */`, '@import closed;'])
    t.deepEqual((await run(`${css} a { left: big }`, { before: [importer] })).reported, ['left: big']);
});

test("a removal takes along another tool's comment about the declaration", checkRows, {}, [
  ['a { /*rtl:ignore*/ float: lft; left: 4px }', 'a { left: 4px }', 'float: lft'],
  ['a { /* autoprefixer: ignore next */ /* Why. */ top: x; left: 4px }', 'a { /* Why. */ left: 4px }', 'top: x'],
  ['a { left: 4px; top: x; /* no */ }', 'a { left: 4px; }', 'top: x'],
  ['a { /*rtl:begin:ignore*/ top: x; left: 4px }', 'a { /*rtl:begin:ignore*/ left: 4px }', 'top: x'],
]);

test('a value from which another tool makes its own is not removed', checkRows, {}, [
  'a { transform: /*rtl:scaleX(-1)*/; top: 1px }',
  ['a { float: lft /*rtl:right*/; }', undefined, 'float: lft /*rtl:right*/'],
]);

test('a unit of another platform is one doubt a file, which names the option', async (t) => {
  const input = 'a { width: 20rpx; margin: 0 8upx; height: calc(100% - 88rpx) }';
  const { css, warnings } = await run(input);
  t.is(css, input);
  t.like(warnings, [{ status: 'unknown', problem: { code: 'unknown-unit' } }, undefined]);
  t.regex(warnings[0].text, /units: \{ length: \['rpx'\] \}/);
});

test('a root can be processed again and again, and keeps no mark', async (t) => {
  const root = postcss.parse('a { top: 0 }');
  for (let round = 0; round < 5; round++) {
    root.first.first.value = '0';
    t.is((await run(root, { after: [nested()] })).css, 'a { top: 0px }');
  }
  t.deepEqual(root.first.first.raws, { before: ' ', between: ': ' });
});

test('every copy of a declaration is rewritten', async (t) => {
  const { css } = await run(`@define-mixin m { top: 0 } ${'a { @mixin m; }'.repeat(9)}`, { before: [mixins()] });
  t.is(css.match(/0px/g).length, 9);
});

test('what an earlier plugin adds as it exits is checked', async (t) => {
  const late = { postcssPlugin: 'late', OnceExit: (root) => void root.append('b { top: huge }') };
  t.deepEqual((await run('', { before: [late] })).reported, ['top: huge']);
});

test('ignoreFiles takes globs, folders and regular expressions', async (t) => {
  const isIgnored = async (ignoreFiles, from) =>
    (await run('a { top: 0; top: x }', { from, options: { ignoreFiles } })).css.includes('0; top: x');
  for (const pattern of ['node_modules', '**/node_modules/**', 'node_modules/.b/', '*.min.css', [/\.min\./]])
    t.true(await isIgnored(pattern, 'node_modules/.b/c.min.css?used'), String(pattern));
  t.true(await isIgnored('node_modules', '../node_modules/a.css'));
  t.false(await isIgnored(['node_modules', 'a/*.css'], 'src/a/b.css'));
  await t.throwsAsync(isIgnored(1), { message: /ignoreFiles/ });
});

test("ignoreFiles goes by each declaration's own file, through a source map too", async (t) => {
  const bundle = postcss
    .parse('a { top: x }', { from: 'a.css' })
    .append(postcss.parse('b { top: y }', { from: 'vendor/b.css' }));
  const options = { ignoreFiles: 'vendor' };
  const { css } = bundle.toResult({ to: 'all.css', map: true });
  t.deepEqual((await run(css, { from: 'all.css', options })).reported, ['top: x']);
  t.deepEqual((await run(bundle, { options })).reported, ['top: x']);
});
