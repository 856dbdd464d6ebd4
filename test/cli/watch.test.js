import { spawn } from 'node:child_process';
import { on } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import test from 'ava';
import { bin, sandbox } from './sandbox.js';

/** Gives a function that waits for the output up to the next end of a round, or up to another text. */
function watching(t, box, args) {
  const env = { ...process.env, NO_COLOR: '1' };
  const child = spawn(process.execPath, [bin, '--watch', ...args.split(' ')], { cwd: box.path('.'), env });
  t.teardown(() => child.kill());
  const chunks = on(child.stderr.setEncoding('utf8'), 'data', { close: ['close'] });
  let text = '';
  return async (end = 'Watching for changes.\n\n') => {
    while (!text.includes(end)) {
      const { done, value } = await chunks.next();
      if (done) throw new Error(`The command has ended: ${text}`);
      text += value[0];
    }
    const round = text.slice(0, text.indexOf(end));
    text = text.slice(round.length + end.length);
    return round.replace(/ \d+ declarations? checked.*/, '').match(/^\S+:\d+:\d+|^\d+ files?:.*/gm);
  };
}

/** In one step, as editors do it, so that no round sees half a file. */
function save(box, name, content) {
  box.write(`${name}.draft`, content);
  renameSync(box.path(`${name}.draft`), box.path(name));
}

test('a file that is edited, added or deleted gives a new report, and the count covers all', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:red}', 'src/b.scss': 'b{top:0}' });
  const round = watching(t, box, '--lint');
  t.deepEqual(await round(), ['a.css:1:7', '2 files: 1 problem.']);
  save(box, 'src/b.scss', 'b{\ntop:1}');
  t.deepEqual(await round(), ['src/b.scss:2:5', '2 files: 2 problems.']);
  save(box, 'new/deep/c.css', 'c{');
  t.deepEqual(await round(), ['new/deep/c.css:1:1', '3 files: 2 problems, 1 failed.']);
  rmSync(box.path('a.css'));
  t.deepEqual(await round(), ['2 files: 1 problem, 1 failed.']);
  save(box, '.gitignore', 'new');
  t.deepEqual(await round(), ['1 file: 1 problem.']);
});

for (const [name, config] of [
  ['canonical-values.config.mjs', (options) => `export default ${options}`],
  ['canonical-values.config.cjs', (options) => `module.exports = ${options}`],
]) {
  test(`every file depends on ${name}, which may be broken for a while`, async (t) => {
    const box = sandbox(t, { 'a.css': 'a{top:red}', [name]: config('{}') });
    const round = watching(t, box, 'a.css --lint');
    t.deepEqual(await round(), ['a.css:1:7', '1 file: 1 problem.']);
    save(box, name, config('{ colours: 1 }'));
    await round('Unknown option "colours"');
    save(box, name, config('{ ignoreProperties: ["top"] }'));
    t.deepEqual(await round(), ['1 file: no problems.']);
  });
}

test('a stylesheet depends on the images that it inlines', async (t) => {
  const box = sandbox(t, { 'src/a.css': 'a{background:url(../img/a.png)}', 'src/b.css': '', 'img/a.png': 'abc' });
  const round = watching(t, box, 'src --inline-images -o out');
  t.deepEqual(await round(), ['2 files: no problems, 2 written.']);
  save(box, 'img/a.png', 'xyz');
  t.deepEqual(await round(), ['2 files: no problems, 1 written.']);
  t.regex(box.text('out/a.css'), /base64,eHl6/);
});

test('its own write starts no round', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:0;left:red}' });
  const round = watching(t, box, '. --write');
  t.deepEqual(await round(), ['a.css:1:14', '1 file: 1 problem, 1 written.']);
  save(box, 'b.css', 'b{top:0}');
  t.deepEqual(await round(), ['2 files: 1 problem, 1 written.']);
  t.is(box.text('b.css'), 'b{top:0px}');
});

test("a stylesheet depends on the project's browsers", async (t) => {
  const box = sandbox(t, { 'src/a.css': 'a{inset:0}', '.browserslistrc': 'chrome 120' });
  const round = watching(t, box, '--lint --targets project');
  t.deepEqual(await round(), ['1 file: no problems.']);
  save(box, '.browserslistrc', 'chrome 80');
  t.deepEqual(await round(), ['src/a.css:1:3', '1 file: 1 problem.']);
});

test('a use depends on its definitions, among the inputs and in the files of the option', async (t) => {
  const box = sandbox(t, {
    'src/a.css': 'a{top:var(--a);left:var(--b)}',
    'src/b.scss': ':root{--a:1px}',
    'src/c.css': 'c{top:red}',
    'tokens/one.css': '',
  });
  const round = watching(t, box, 'src --lint --variables-files tokens/*.css');
  t.deepEqual(await round(), ['src/a.css:1:25', 'src/c.css:1:7', '3 files: 2 problems.']);
  save(box, 'tokens/two.css', ':root{--b:1px}');
  t.deepEqual(await round(), ['3 files: 1 problem.']);
  save(box, 'src/b.scss', ':root{--a:red}');
  t.like(await round(), { length: 2, 1: '3 files: 2 problems.' });
});

test('every file depends on the suppressions, which may come later and be broken for a while', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:1}' });
  const round = watching(t, box, '--lint');
  t.deepEqual(await round(), ['a.css:1:7', '1 file: 1 problem.']);
  await box.run('--suppress-all');
  t.deepEqual(await round(), ['1 file: no problems, 1 suppressed.']);
  save(box, 'b.css', 'b{top:1}');
  t.deepEqual(await round(), ['b.css:1:7', '2 files: 1 problem, 1 suppressed.']);
  save(box, 'canonical-values-suppressions.json', '{');
  await round('is damaged');
  rmSync(box.path('canonical-values-suppressions.json'));
  t.deepEqual(await round(), ['a.css:1:7', 'b.css:1:7', '2 files: 2 problems.']);
});

test('a use depends on what its file imports', async (t) => {
  const box = sandbox(t, { 'src/a.css': '@import "../tokens/b";a{top:var(--b)}', 'tokens/b.css': ':root{--b:1px}' });
  const round = watching(t, box, 'src --lint --variables-imports');
  t.deepEqual(await round(), ['1 file: no problems.']);
  save(box, 'tokens/b.css', ':root{--b:red}');
  t.deepEqual(await round(), ['src/a.css:1:29', '1 file: 1 problem.']);
});
