import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import canonicalValues from 'postcss-canonical-values';
import { sandbox } from '../cli/sandbox.js';
import { examplesFolder } from './project.js';

const require = createRequire(join(examplesFolder, 'webpack/package.json'));

test('webpack checks again when a token file changes, and when the glob gains one', async (t) => {
  const { path, write } = sandbox(t, {
    'main.css': 'a { color: var(--ink); top: var(--gap, 0) }',
    'tokens/a.css': ':root { --ink: 1px }',
  });
  const plugins = [canonicalValues({ variables: { files: path('tokens/*.css') } })];
  const loader = { loader: require.resolve('postcss-loader'), options: { postcssOptions: { config: false, plugins } } };
  const compiler = require('webpack')({
    mode: 'development',
    entry: path('main.css'),
    output: { path: path('dist') },
    module: { rules: [{ test: /\.css$/, type: 'asset/source', use: [loader] }] },
  });
  let [latest, builtAt] = ['', 0];
  const watcher = compiler.watch({}, (error, stats) => {
    [latest, builtAt] = [String(error ?? stats), Date.now()];
  });
  t.teardown(() => new Promise((resolve) => watcher.close(resolve)));

  // Files as fresh as these get a second build anyway, which must not pass for an answer to the next change.
  async function settlesOn(pattern) {
    const hasSettled = () => pattern.test(latest) && Date.now() - builtAt > 1000;
    for (let tries = 0; tries < 200 && !hasSettled(); tries++) await setTimeout(100);
    t.regex(latest, pattern);
  }

  await settlesOn(/"--ink" holds "1px"/);
  write('tokens/a.css', ':root { --ink: 2px }');
  await settlesOn(/"--ink" holds "2px"/);
  write('tokens/b.css', ':root { --gap: blue }');
  await settlesOn(/"--gap" holds "blue"/);
});
