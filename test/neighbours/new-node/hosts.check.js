/** Each parser through the plugin and the stylelint rule. `swap-hosts.js` chooses their releases. */
import test from 'ava';
import less from 'less';
import html from 'postcss-html';
import lessSyntax from 'postcss-less';
import scssSyntax from 'postcss-scss';
import * as styledSyntax from 'postcss-styled-syntax';
import stylelint from 'stylelint';
import plugin from '../../../dist/stylelint.js';
import { run } from '../../stylesheet/run.js';

const htmlSyntax = html({ less: lessSyntax, scss: scssSyntax });
const isNewest = process.env.HOSTS === 'newest';

async function lint(code, customSyntax, codeFilename, fix) {
  const config = { plugins: [plugin], rules: { 'canonical-values/check': [true, fix ? { output: 'canonical' } : {}] } };
  const linted = await stylelint.lint({ code, codeFilename, customSyntax, config, fix });
  return { code: linted.code, warnings: linted.results[0].warnings };
}

test('the releases that were asked for are the ones that load', (t) => {
  for (const name of ['stylelint', 'postcss-html', 'postcss-less', 'postcss-scss', 'postcss-styled-syntax'])
    t.true(import.meta.resolve(name).includes(`/${name}-${process.env.HOSTS}/`), name);
});

/** In each text, `left: 0` is to be rewritten, `top: red;` is the one mistake, and all else must stay. */
const computed = 'a {\n  width: 10px * 2;\n  left: 0;\n  top: red;\n}\n';
const commented = 'a {\n  margin: 0 // note\n    0;\n  left: 0;\n  top: red;\n}\n';
const sources = [
  ...[computed, commented].flatMap((text) => [
    ['postcss-less', lessSyntax, 'a.less', text],
    ['postcss-less', lessSyntax, undefined, text],
    ['postcss-scss', scssSyntax, 'a.scss', text],
    ['postcss-scss', scssSyntax, undefined, text],
    ['postcss-html', htmlSyntax, 'a.vue', `<template><p /></template>\n<style lang="less">\n${text}</style>\n`],
    ['postcss-html', htmlSyntax, 'a.vue', `<template><p /></template>\n<style lang="scss">\n${text}</style>\n`],
  ]),
  ['postcss-html', htmlSyntax, 'a.html', '<p style="left: 0; top: red; right: {{ a }}">\n'],
  ['postcss-html', htmlSyntax, 'a.svelte', '<p>{a}</p>\n<style>\n  p { left: 0; top: red; }\n</style>\n'],
  [
    'postcss-styled-syntax',
    styledSyntax,
    'a.js',
    'const A = styled.a`\n  width: ${a}px;\n  left: 0;\n  top: red;\n`;\n',
  ],
];

for (const [index, [name, module, from, text]] of sources.entries()) {
  const syntax = module.parse ? { parse: module.parse, stringify: module.stringify } : module;
  const rewritten = text.replace('left: 0', 'left: 0px');
  const lines = text.slice(0, text.indexOf('red')).split('\n');
  const place = { line: lines.length, column: lines.at(-1).length + 1 };

  test(`${name} on ${from ?? 'a text with no name'} (${index}), through the plugin`, async (t) => {
    const { css, warnings } = await run(text, { syntax, from });
    t.is(css, rewritten.replace(/\s+top: red;/, ''));
    t.like(warnings, [place, undefined]);
  });

  test(`${name} on ${from ?? 'a text with no name'} (${index}), through stylelint`, async (t) => {
    t.like((await lint(text, syntax, from, false)).warnings, [place, undefined]);
    // Before 16.7, stylelint takes no fix from a report.
    t.is((await lint(text, syntax, from, true)).code, isNewest ? rewritten : text);
  });
}

const readBack = [
  'a { width: 0; flex-grow: $width }',
  'a { width: 10; height: ($width * 1px) }',
  'a { color: #F00; content: "${color}" }',
  '.m() { width: 0 } a { flex-grow: .m()[width] }',
  '.m { width: 10 } a { flex-grow: .m[width] }',
  '.m { top: 0 } a { flex-grow: .m()[] }',
  '#ns { .m { margin: 0 0 } } a { flex: #ns.m[margin] }',
  '@set: { top: 0; left: 5 }; a { flex-grow: @set[top]; order: @set[left] }',
  '@name: top; .m { top: 0 } a { flex-grow: .m[$@name] }',
  '.m { top: 0; left: 5 } a { each(.m(), { --@{key}: @value }) }',
];

test('what Less reads back compiles as it did', async (t) => {
  const compile = async (text) => (await less.render(text)).css;
  for (const from of ['a.less', undefined]) {
    for (const text of readBack) {
      const outputs = [
        (await run(text, { syntax: lessSyntax, from })).css,
        (await lint(text, lessSyntax, from, true)).code,
      ];
      for (const output of outputs) t.is(await compile(output), await compile(text), text);
    }
  }
});
