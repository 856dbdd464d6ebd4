/** Lightning CSS reads invalid values as no browser does, and some bundlers run it after PostCSS, or in its place. */
import { readdirSync, readFileSync } from 'node:fs';
import { createRsbuild } from '@rsbuild/core';
import test from 'ava';
import * as vite8 from 'vite';
import * as vite7 from 'vite-7';
import canonicalValues from '../../dist/index.js';
import { sandbox } from '../cli/sandbox.js';
import { builtCss, importing, project } from './vite-project.js';

const mistakes =
  'a { width: 200 } b { color: #222; color: pum } i { padding: 1px; padding: auto } u { background: red, green }';
const remover = () => canonicalValues({ strictness: 'remove' });

async function build(t, vite, css, plugins, cssOptions) {
  const files = { 'index.html': importing('main.css'), 'main.css': css };
  const { config, warnings } = project(t, vite, files, () => plugins);
  return { css: await builtCss(vite, { ...config, css: { ...config.css, ...cssOptions } }), warnings };
}

test.serial("Vite 8 ships the same with 'remove' as without the plugin, and each report says why", async (t) => {
  const [without, { css, warnings }] = [
    await build(t, vite8, mistakes, []),
    await build(t, vite8, mistakes, [remover()]),
  ];
  t.regex(without.css, /width:200px/);
  t.is(css, without.css);
  t.is(warnings.filter((text) => text.includes('It was kept, as Lightning CSS')).length, 4);
});

test.serial('under Vite 8, what would stop Lightning CSS is still removed', async (t) => {
  const css = 'a { order: 1; color: var(ink); all: none; opacity: min(1, 1%); background: url(a b) }';
  t.is((await build(t, vite8, css, [remover()])).css.trim(), 'a{order:1}');
});

test.serial('under Vite 7, whose minifier repairs nothing, every mistake is removed', async (t) => {
  t.is((await build(t, vite7, mistakes, [remover()])).css.trim(), 'b{color:#222}i{padding:1px}');
});

test.serial("Vite's Lightning CSS transformer runs no PostCSS plugin", async (t) => {
  const strict = canonicalValues({ strictness: 'error' });
  t.regex((await build(t, vite8, 'a { top: red }', [strict], { transformer: 'lightningcss' })).css, /top:red/);
});

test.serial("Rsbuild ships the same with 'report' as without the plugin, but not with 'remove'", async (t) => {
  async function shipped(plugins) {
    const box = sandbox(t, { 'src/index.js': 'import "./main.css";', 'src/main.css': mistakes });
    const config = { mode: 'production', logLevel: 'silent', tools: { postcss: { postcssOptions: { plugins } } } };
    await (await (await createRsbuild({ cwd: box.path('.'), config })).build()).close();
    const [file] = readdirSync(box.path('dist/static/css'));
    return readFileSync(box.path(`dist/static/css/${file}`), 'utf8');
  }
  const without = await shipped([]);
  t.regex(without, /width:200px/);
  t.is(await shipped([canonicalValues()]), without);
  t.notRegex(await shipped([remover()]), /width/);
});
