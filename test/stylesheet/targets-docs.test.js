import { readFileSync } from 'node:fs';
import test from 'ava';
import { importSource } from '../bundle.js';
import { run } from './run.js';

const page = readFileSync(new URL('../../docs/targets.md', import.meta.url), 'utf8');

const problemsOf = async (block, targets) =>
  (await run(`a { ${block} }`, { options: { targets } })).warnings.map(({ problem }) => problem);

test('each block in the docs gets the report that they give', async (t) => {
  const rows = [...page.matchAll(/^\| `(.+?)` \| `(.+?)` \| `?([\w-]+)`? \|/gm)];
  t.true(rows.length > 10);
  for (const [row, targets, block, code] of rows) {
    const codes = (await problemsOf(block, targets)).map((problem) => problem.code);
    t.deepEqual(codes, code === 'none' ? [] : [code], row);
    // What is provided for must be lacking by itself.
    const [last] = block.match(/[\w-]+: [^;(){}]+(?=[ }]*$)/) ?? [];
    if (code === 'none') t.like(await problemsOf(last, targets), [{ code: 'unsupported' }], row);
  }
});

test('each message in the docs is the one that is given', async (t) => {
  const [, targets] = /targets: '(.+?)'/.exec(page);
  const shown = [...page.matchAll(/^Unsupported "(.+?)"\. .*/gm)];
  t.true(shown.length > 1);
  for (const [message, declaration] of shown) t.like(await problemsOf(declaration, targets), [{ message }]);
});

test('the docs list the enhancements', async (t) => {
  const { enhancements } = await importSource('grammar/support/enhancements.ts');
  const [, table] = /stands for these:([^#]*)/.exec(page);
  t.deepEqual(
    Array.from(table.matchAll(/`(.+?)`/g), ([, name]) => name),
    enhancements,
  );
});
