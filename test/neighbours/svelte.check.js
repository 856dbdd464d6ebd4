/** With `vitePreprocess`, Svelte sends a `<style>` block through PostCSS twice. */
import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import test from 'ava';
import * as vite from 'vite';
import canonicalValues from '../../dist/index.js';
import { importing, linkPackages, placesOf, project } from './vite-project.js';

const files = {
  'index.html': importing('App.svelte', 'Sass.svelte'),
  'App.svelte': '<p>a</p>\n<style>\n  p { margin: 0 0; top: red; top: blue }\n</style>',
  'Sass.svelte': '<p>a</p>\n<style lang="scss">\n  $gap: 0;\n  p { margin: $gap; left: red }\n</style>',
};
const places = ['App.svelte:3:25', 'App.svelte:3:35', 'Sass.svelte:4:21'];

function svelteProject(t, options, svelteOptions) {
  const { root, config, warnings } = project(t, vite, files, () => [canonicalValues(options)]);
  linkPackages(root);
  const plugins = [svelte({ configFile: false, preprocess: vitePreprocess(), ...svelteOptions })];
  return { config: { ...config, plugins, cacheDir: `${root}/cache` }, warnings };
}

test.serial('each mistake is reported once, at its place, whether or not the styles become a file', async (t) => {
  for (const emitCss of [true, false]) {
    const { config, warnings } = svelteProject(t, {}, { emitCss });
    await vite.build(config);
    t.deepEqual(placesOf(warnings), places);
  }
});

test.serial('without vitePreprocess, the one run reports', async (t) => {
  const { config, warnings } = svelteProject(t, {}, { preprocess: [] });
  await vite.build({ ...config, build: { ...config.build, rollupOptions: { input: `${config.root}/App.svelte` } } });
  t.is(warnings.length, 2);
});

test.serial('a second build reports the same', async (t) => {
  const { config, warnings } = svelteProject(t);
  for (let round = 0; round < 2; round++) {
    await vite.build(config);
    t.deepEqual(placesOf(warnings.splice(0)), places);
  }
});

test.serial("'error' fails at the place, and ignoreFiles knows a component by its name", async (t) => {
  const strict = (ignoreFiles) => vite.build(svelteProject(t, { strictness: 'error', ignoreFiles }).config);
  await t.throwsAsync(strict('Sass.svelte'), { message: /App\.svelte:3:25: Invalid/ });
  await t.notThrowsAsync(strict('*.svelte'));
});
