import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import test from 'ava';
import { bin, sandbox } from './sandbox.js';

const [before, after] = ['a{top:0}', 'a{top:0px}'];
const tree = {
  'src/a.css': 'a{top:0}',
  'src/deep/b.css': 'b{top:0}',
  'src/notes.txt': 'c{}',
  'src/.cache/d.css': 'd{}',
  'src/node_modules/e.css': 'e{}',
  'src/[id].css': 'f{top:0}',
};

for (const [args, stdout] of [
  ['', 'i{top:0px}'],
  ['src/a.css - src/../src/a.css', 'a{top:0px}\ni{top:0px}'],
  ['src', 'f{top:0px}\na{top:0px}\nb{top:0px}'],
  ['src/**/{a,b}.css', 'a{top:0px}\nb{top:0px}'],
  ['src/[id].css', 'f{top:0px}'],
]) {
  test(`"${args}" names each of its stylesheets once`, async (t) => {
    t.like(await sandbox(t, tree).run(args, { input: 'i{top:0}' }), { code: 0, stdout });
  });
}

for (const [args, file] of [
  ['src/a.css -o out/new.css', 'out/new.css'],
  ['src/a.css -o out/', 'out/a.css'],
  ['src -o out', 'out/a.css'],
  ['*/*.css -o out', 'out/src/a.css'],
]) {
  test(`"${args}" writes ${file}`, async (t) => {
    const box = sandbox(t, tree);
    t.like(await box.run(args), { code: 0, stdout: '' });
    t.deepEqual([box.text(file), box.text('src/a.css')], [after, before]);
  });
}

test('earlier output is no input', async (t) => {
  const box = sandbox(t, { 'a.css': before, 'out/a.css': 'old{}' });
  await box.run('. -o out');
  t.deepEqual([readdirSync(box.path('out')), box.text('out/a.css')], [['a.css'], after]);
});

test('two inputs never share an output', async (t) => {
  const box = sandbox(t, { 'x/a.css': before, 'y/a.css': before });
  const { code, stderr } = await box.run('x y -o out');
  t.deepEqual([code, existsSync(box.path('out'))], [2, false]);
  t.regex(stderr, /would both end up as/);
});

test('--write keeps modes and links, and touches no file that is unchanged or broken', async (t) => {
  const box = sandbox(t, { 'real.txt': before, 'done.css': after, 'broken.css': 'a{top:0' });
  chmodSync(box.path('real.txt'), 0o664);
  symlinkSync('real.txt', box.path('link.css'));
  const { ino } = statSync(box.path('done.css'));
  const { code, stderr } = await box.run('. --write');
  t.is(code, 2);
  t.regex(stderr, /broken\.css:1:1: error: Unclosed block[^]*3 files: no problems, 1 written, 1 failed/);
  t.deepEqual([box.text('real.txt'), box.text('broken.css')], [after, 'a{top:0']);
  t.is(statSync(box.path('real.txt')).mode & 0o777, 0o664);
  t.true(lstatSync(box.path('link.css')).isSymbolicLink());
  t.is(statSync(box.path('done.css')).ino, ino);
  t.is(readdirSync(box.path('.')).length, 4);
});

test('an input that cannot be read exits 2, and the others are still done', async (t) => {
  const box = sandbox(t, { 'a.css': before, 'b.sass': before, 'empty/c.txt': '' });
  const { code, stdout, stderr } = await box.run('missing.css *.pcss empty b.sass a.css');
  t.deepEqual([code, stdout], [2, after]);
  t.regex(stderr, /no such file[^]*No file matches[^]*no \.css files[^]*no parser for \.sass/);
});

test('--inline-images inlines what is small enough and inside the root', async (t) => {
  const css = 'a{background:url(a.png),url(big.png),url(../b.png)}';
  const box = sandbox(t, { 'src/a.css': css, 'src/a.png': 'abc', 'src/big.png': 'abcd', 'b.png': 'abc' });
  const { code, stdout, stderr } = await box.run('src --minify --inline-images --max-size 3 --root src');
  t.is(code, 0);
  t.regex(stdout, /^a\{background:url\("?data:image\/png;base64,YWJj"?\),url\(big\.png\),url\(\.\.\/b\.png\)\}$/);
  t.regex(stderr, /warning: Cannot inline "\.\.\/b\.png".*\(not-inlined\)/);
});

test('a closed pipe is no error', async (t) => {
  const box = sandbox(t, { 'a.css': before });
  const child = spawn(process.execPath, [bin, box.path('a.css')], { env: { NO_COLOR: '1' } });
  child.stdout.destroy();
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  t.deepEqual([code, stderr], [0, '1 file: no problems. 1 declaration checked, 0 skipped.\n']);
});
