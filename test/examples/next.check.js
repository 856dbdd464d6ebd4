import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import test from 'ava';
import { examplesFolder, reportedIn, run } from './project.js';

const folder = join(examplesFolder, 'next');

test('Next.js, with Turbopack, prints each report with its file and line, and still adds prefixes', async (t) => {
  // A file in Turbopack's cache is not processed again.
  await rm(join(folder, '.next'), { recursive: true, force: true });
  const log = await run('npm run build', folder);
  t.regex(log, /\(Turbopack\)/);
  t.deepEqual(reportedIn(log).sort(), ['padding: auto', 'text-align: middle']);
  t.regex(log, /^app\/globals\.css\n5:12\s/m);
  t.regex(log, /^app\/page\.module\.css\n4:15\s/m);

  const built = join(folder, '.next/static');
  const files = (await readdir(built, { recursive: true })).filter((name) => name.endsWith('.css'));
  const css = await Promise.all(files.map((name) => readFile(join(built, name), 'utf8')));
  t.regex(css.join(''), /-webkit-user-select:none/);
});
