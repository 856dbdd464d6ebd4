/** What docs/pipelines.md says about the order of plugins, where test/stylesheet does not show it already. */
import tailwind from '@tailwindcss/postcss';
import test from 'ava';
import cssnano from 'cssnano';
import postcss from 'postcss';
import presetEnv from 'postcss-preset-env';
import reporter from 'postcss-reporter';
import canonicalValues from '../../dist/index.js';

async function run(plugins, input) {
  const result = await postcss(plugins).process(input, { from: undefined });
  return [result.css, ...result.warnings().map(({ property, value }) => `${property}: ${value}`)];
}

const remover = canonicalValues({ strictness: 'remove' });
const inHook = (hook, work) => ({ postcssPlugin: hook, [hook]: work });
const fillGutter = (root) => root.walkDecls((node) => void (node.value = node.value.replace('gutter', '1PX')));
const addRule = (root) => void root.append('b { top: 0; left: red }');

test('the work of a plugin in Once is checked and rewritten, in either order', async (t) => {
  const other = inHook('Once', fillGutter);
  t.deepEqual(await run([other, remover], 'a { top: gutter }'), ['a { top: 1px }']);
  t.deepEqual(await run([remover, other], 'a { top: gutter }'), ['a { top: 1px }']);
});

test('the work of an earlier plugin in OnceExit is checked, but not rewritten', async (t) => {
  t.deepEqual(await run([inHook('OnceExit', fillGutter), remover], 'a { top: gutter }'), ['a { top: 1PX }']);
  t.deepEqual(await run([inHook('OnceExit', addRule), remover], ''), ['b { top: 0 }', 'left: red']);
});

test('the work of a later plugin in OnceExit is not seen', async (t) => {
  const filler = inHook('OnceExit', fillGutter);
  t.deepEqual(await run([remover, filler], 'a { top: gutter }'), ['a { }', 'top: gutter']);
  t.deepEqual(await run([remover, inHook('OnceExit', addRule)], ''), ['b { top: 0; left: red }']);
  const patient = canonicalValues({ strictness: 'remove', ignoreValues: /gutter/ });
  t.deepEqual(await run([patient, filler], 'a { top: gutter }'), ['a { top: 1PX }']);
});

test("cssnano's spelling wins in either order, but only a plugin before it sees each mistake", async (t) => {
  const css = 'a { color: #F00; top: 0 }';
  t.deepEqual(await run([canonicalValues(), cssnano()], css), ['a{color:red;top:0}']);
  t.deepEqual(await run([cssnano(), canonicalValues()], css), ['a{color:red;top:0}']);
  const mistake = 'a { z-index: 1; flex-grow: 0px; width: calc(1px +2px) }';
  t.is((await run([canonicalValues(), cssnano()], mistake)).length, 3);
  t.true((await run([cssnano(), canonicalValues()], mistake)).length < 3);
});

test('postcss-preset-env repeats names in its fallback for system-ui only when it comes later', async (t) => {
  const count = async (plugins) => (await run(plugins, 'a { font-family: system-ui }'))[0].split('Segoe UI').length - 1;
  t.is(await count([presetEnv({ browsers: 'chrome 45' }), canonicalValues()]), 1);
  t.true((await count([canonicalValues(), presetEnv({ browsers: 'chrome 45' })])) > 1);
});

test('postcss-reporter gets the reports only when it comes later', async (t) => {
  const reportsSeen = async (order) => {
    let seen = 0;
    // The formatter's empty text keeps the reporter quiet.
    const counting = reporter({ formatter: ({ messages }) => ((seen += messages.length), '') });
    await run(order(counting), 'a { top: red }');
    return seen;
  };
  t.is(await reportsSeen((counting) => [canonicalValues(), counting]), 1);
  t.is(await reportsSeen((counting) => [counting, canonicalValues()]), 0);
});

test("Tailwind's optimizer repairs a missing unit before the plugin sees it", async (t) => {
  const reports = async (optimize) => {
    const css = '@tailwind utilities source(none); a { letter-spacing: .4 }';
    const result = await postcss([tailwind({ optimize }), canonicalValues()]).process(css, { from: `${optimize}.css` });
    return result.warnings().length;
  };
  t.deepEqual([await reports(false), await reports(true)], [1, 0]);
});
