import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { examplesFolder, reportedIn, run } from './project.js';

const folder = join(examplesFolder, 'postcss-cli');

const expected = `.notice {
  margin: 0px;
  padding: auto;
  width: calc(102px);
  color: #F008 !important;
  background: var(--notice-background);
}
`;

for (const config of ['esm-object', 'esm-array', 'commonjs-object', 'commonjs-array']) {
  test(`postcss-cli loads the plugin and its options from ${config}`, async (t) => {
    const log = await run(`npx --no -- postcss src/style.css --config ${config} --dir dist/${config}`, folder);
    t.is(await readFile(join(folder, 'dist', config, 'style.css'), 'utf8'), expected);
    t.deepEqual(reportedIn(log), ['padding: auto']);
    t.regex(log, /^3:12\s/m);
  });
}
