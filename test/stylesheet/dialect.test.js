import test from 'ava';
import postcss from 'postcss';
import html from 'postcss-html';
import less from 'postcss-less';
import scss from 'postcss-scss';
import { checkRows, run } from './run.js';

const product = 'a { top: 10px * 2 }';

test('each block of a component has its own dialect', checkRows, { from: 'a.vue', syntax: html }, [
  `<style lang="scss">${product}</style><style lang="less">${product}</style>`,
  [`<style>${product}</style>`, '<style>a { }</style>', 'top: 10px * 2'],
]);

test('a custom syntax alone does not make a dialect', async (t) => {
  const custom = { parse: (css, options) => postcss.parse(css, options), stringify: postcss.stringify };
  for (const setup of [{ syntax: custom }, { syntax: scss, from: 'a.css' }])
    t.deepEqual((await run(product, setup)).reported, ['top: 10px * 2']);
});

test("a root that was parsed beforehand has its file's dialect, or that of its nodes", async (t) => {
  for (const root of [
    scss.parse(product, { from: 'a.scss' }),
    less.parse(product, { from: 'a.less' }),
    scss.parse(`$a: 1; ${product}`),
    less.parse(`@a: 1; ${product}`),
  ]) {
    t.deepEqual((await run(root)).reported, []);
  }
});

for (const [name, syntax] of Object.entries({ scss, less })) {
  test(`what ${name} passes through is checked, and what it computes is not`, async (t) => {
    const isReported = async (text) => (await run(`a { ${text} }`, { syntax, from: `a.${name}` })).reported.length > 0;
    for (const text of [
      'transform: rotate(45)',
      'filter: blur(2)',
      'background: linear-gradient(top, rgba(#000, .5), blue)',
      'transform: translate((1px + 2px), 0) rotate(45)',
      'padding: rgba(0, 0, 0, .5)',
    ]) {
      t.true(await isReported(text), text);
    }
    for (const text of [
      'color: hsl(10, 20, 30)',
      'transform: rotate(45deg * 2)',
      'box-shadow: 0 0 (2px * 2) rgba(red, .5)',
      'font-size: scale(2)',
      'width: min(1px, 2)',
      'background: linear-gradient(red, blue,)',
      'color: saturate(red, 10%)',
    ]) {
      t.false(await isReported(text), text);
    }
  });
}

test("a function that the Sass file defines is not CSS's", checkRows, { syntax: scss, from: 'a.scss' }, [
  '@function blur($a) { @return none } a { filter: blur(2); backdrop-filter: blur(0) }',
  '@function env($a) { @return 0 } a { top: env("gap") }',
]);
