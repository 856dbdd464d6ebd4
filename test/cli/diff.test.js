import { readFileSync } from 'node:fs';
import test from 'ava';
import { sandbox } from './sandbox.js';

const files = {
  'old.css': '.a {\n  color: white;\n  margin: 0;\n}\n.b {\n  top: 0;\n}\n',
  'same.css': '.b{top:0px}.a{margin:0 0;color:#fff}',
  'new.css': '.a {\n  color: #fff;\n  margin: 0 1px;\n}\n',
};

test('equal stylesheets exit with 0', async (t) => {
  const { run } = sandbox(t, files);
  const equal = { code: 0, stdout: '1 pair of stylesheets: no differences.\n', stderr: '' };
  t.deepEqual(await run('--diff old.css same.css'), equal);
  t.deepEqual(await run('--diff old.css -', { input: files['same.css'] }), equal);
  t.deepEqual(await run('--diff - old.css --quiet', { input: files['same.css'] }), { ...equal, stdout: '' });
});

test('differences read as a review, and exit with 1', async (t) => {
  const { run } = sandbox(t, files);
  const review = `old.css:6:3: removed
    .b
  - top: 0

new.css:3:3: changed (was old.css:3:3)
    .a
  - margin: 0
  + margin: 0 1px

1 pair of stylesheets: 2 differences (1 changed, 1 removed).
`;
  t.deepEqual(await run('--diff old.css new.css'), { code: 1, stdout: review, stderr: '' });
  t.true((await run('--diff old.css new.css', { env: { FORCE_COLOR: '1' } })).stdout.includes('\x1b[3'));
});

test('JSON has the differences and a summary', async (t) => {
  const { differences, summary } = JSON.parse(
    (await sandbox(t, files).run('--diff old.css new.css --format json')).stdout,
  );
  t.deepEqual(summary, { files: 1, failed: 0, differences: 2, changed: 1, added: 0, removed: 1, reordered: 0 });
  t.like(differences, [
    { kind: 'removed', selector: '.b', before: { file: 'old.css', line: 6 }, after: undefined },
    { kind: 'changed', property: 'margin', before: { value: '0' }, after: { file: 'new.css', value: '0 1px' } },
  ]);
});

test('the format for GitHub annotates the second file', async (t) => {
  const { stdout } = await sandbox(t, files).run('--diff old.css new.css --format github');
  const [removed, changed] = stdout.split('\n');
  t.regex(removed, /^::error file=new\.css,title=[^:]*::\.b%0A- top: 0$/);
  t.regex(changed, /^::error file=new\.css,line=3,.*%0A\+ margin: 0 1px$/);
});

test('two folders are compared file by file, and a bad file does not stop the rest', async (t) => {
  const { run } = sandbox(t, {
    'a/bad.css': 'a{',
    'b/bad.css': 'a{}',
    'a/gone.css': 'a{top:0}',
    'a/in/same.css': 'a{top:0}',
    'b/in/same.css': 'a{top:0px}',
  });
  const { code, stdout, stderr } = await run('--diff a b');
  t.is(code, 2);
  t.regex(stdout, /^a\/gone\.css:1:1: removed\n {2}- The whole file\.\n\n3 pairs .*1 removed\), 1 not compared\.\n$/);
  t.is(stderr, 'a/bad.css:1:1: error: Unclosed block.\n');
  t.like(await run('--diff a b --ignore **/bad.css --ignore **/gone.css'), { code: 0 });
  t.like(await run('--diff a/in/same.css b/in'), { code: 0 });
});

test('--precision lets numbers differ, and each file is read in its own encoding', async (t) => {
  const { run } = sandbox(t, {
    'a.css': Buffer.from('@charset "windows-1252";a{top:33.33%;content:"é"}', 'latin1'),
    'b.css': 'a{top:33.3333%;content:"é"}',
  });
  t.is((await run('--diff a.css b.css')).code, 1);
  t.is((await run('--diff a.css b.css --precision 2')).code, 0);
});

test('what cannot be compared exits with 2, and says why', async (t) => {
  const { run } = sandbox(t, { ...files, 'a.scss': '', 'less/a.less': '' });
  for (const [args, message] of [
    ['old.css a.scss', /Compile it first/],
    ['less less', /Compile its Sass or Less first/],
    ['old.css missing.css', /missing\.css/],
    ['old.css', /two/],
    ['- -', /standard input/i],
    ['old.css new.css --write', /--write/],
  ]) {
    const { code, stderr } = await run(`--diff ${args}`);
    t.is(code, 2, args);
    t.regex(stderr, message);
  }
});

test('the example in the docs gives the output that they show', async (t) => {
  const page = readFileSync(new URL('../../docs/diff.md', import.meta.url), 'utf8');
  const sheets = [...page.matchAll(/```css\n(\/\* (\S+) [^]*?)```/g)].map(([, css, name]) => [name, css]);
  const [, args, output] = /\$ npx canonical-values (.*)\n([^]*?)```/.exec(page);
  t.is((await sandbox(t, Object.fromEntries(sheets)).run(args)).stdout, output);
});
