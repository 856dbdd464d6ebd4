import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { parse } from 'postcss';
import { examplesFolder, reportedIn, run } from './project.js';

const folder = join(examplesFolder, 'minify');

const used = {
  '.card': ['background:url(paper.png)', 'color:red', 'margin:0 8px', 'width:240px'],
  '.card a': ['transition:opacity .5s'],
  '.badge': ['border-color:var(--accent)', 'flex-flow:wrap', 'gap:.5em'],
};
const all = { ...used, '.carousel': ['overflow:hidden'] };

/** Sorted, because some minifiers reorder declarations. */
const declarationsBySelector = (css) =>
  Object.fromEntries(parse(css).nodes.map(({ selector, nodes }) => [selector, nodes.map(String).sort()]));

let log;
test.before(async () => {
  await rm(join(folder, 'dist'), { recursive: true, force: true });
  log = await run('npm run build', folder);
});

test('the build reports the invalid declaration once', (t) => {
  t.deepEqual(reportedIn(log), ['padding: auto']);
});

for (const [minifier, expected] of Object.entries({ cssnano: all, csso: used, 'clean-css': all, lightningcss: all })) {
  test(`${minifier} keeps the shortest values, and its result is smaller than without the plugin`, async (t) => {
    const css = await readFile(join(folder, 'dist', `${minifier}.css`), 'utf8');
    t.deepEqual(declarationsBySelector(css), expected);
    const [, bytes, alone] = new RegExp(`/${minifier}\\.css: (\\d+) bytes, or (\\d+)`).exec(log);
    t.is(Number(bytes), Buffer.byteLength(css));
    t.true(Number(bytes) < Number(alone));
  });
}
