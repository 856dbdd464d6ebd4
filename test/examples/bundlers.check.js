import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { buildWithoutPlugin, examplesFolder, reportedIn, run } from './project.js';
import { launchChromium, render } from './rendering.js';

const examples = {
  vite: {
    invalid: 'text-align: middle',
    place: /src\/style\.css:16:\d+: Invalid/,
    rewrites: [
      /\.text-\\\[\\#334155\\\]\{color:rgb\(51, 65, 85\)\}/,
      /background:url\("\/assets\/dots-[\w-]+\.svg"\) 0px 0px \/ 16px 16px, rgb\(255, 255, 255\)/,
      /animation: 300ms ease-out both paused card-module__appear/,
    ],
    animations: ['card-module__appear'],
  },
  vue: {
    invalid: 'text-align: middle',
    place: /src\/OrderCard\.vue:29:15: Invalid/,
    rewrites: [/margin: 0px;/, /solid 4px var\(--\w+\)/, /animation: 300ms ease-out both paused appear-\w+/],
    animations: ['appear'],
  },
  webpack: {
    invalid: 'padding: auto',
    place: /page\.scss/,
    removes: true,
    rewrites: [
      /padding:12px 24px;/,
      /border-left:4px solid rgb\(21, 128, 61\)/,
      /animation: 1s linear infinite paused progress-module__spin/,
    ],
    animations: ['progress-module__spin', 'progress-module__slideIn', 'progress-module__spin'],
  },
};

async function builtCss(folder) {
  const files = await readdir(join(folder, 'dist'), { recursive: true });
  const file = files.find((name) => name.endsWith('.css'));
  return readFile(join(folder, 'dist', file), 'utf8');
}

for (const [name, { invalid, place, removes = false, rewrites, animations }] of Object.entries(examples)) {
  const folder = join(examplesFolder, name);
  const invalidPattern = new RegExp(invalid.replace(' ', ' ?'));

  test.serial(`${name} rewrites values, and reports only the invalid one`, async (t) => {
    const log = await run('npm run build', folder);
    t.deepEqual(reportedIn(log), [invalid]);
    t.regex(log, place);
    const css = await builtCss(folder);
    t.is(invalidPattern.test(css), !removes);
    for (const rewrite of rewrites) t.regex(css, rewrite);
  });

  test.serial(`the ${name} page has the same computed styles with and without the plugin`, async (t) => {
    const plainFolder = await buildWithoutPlugin(t, folder);
    t.regex(await builtCss(plainFolder), invalidPattern);
    const browser = await launchChromium();
    t.teardown(() => browser.close());
    const page = await render(browser, join(folder, 'dist'));
    t.deepEqual(page.missingFiles, []);
    // Vue ends a scoped name with a hash.
    t.deepEqual(
      page.animations.map((animation) => animation.replace(/-[\da-f]{8}$/, '')),
      animations,
    );
    t.deepEqual(page, await render(browser, join(plainFolder, 'dist')));
  });
}
