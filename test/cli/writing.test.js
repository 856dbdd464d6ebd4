/** `--write` among other writers, links and signals. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, linkSync, readdirSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { bin, sandbox } from './sandbox.js';

/** Node's options for a command that runs some code once, when its first draft has reached the disk. */
function duringFirstWrite(box, code) {
  box.write(
    'hook.mjs',
    `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { writeFileSync } = fs;
    let isDone = false;
    fs.writeFileSync = (path, ...rest) => {
      writeFileSync(path, ...rest);
      if (isDone || !String(path).includes('.canonical-values-')) return;
      isDone = true;
      ${code};
    };
    syncBuiltinESMExports();`,
  );
  return { NODE_OPTIONS: `--import ${pathToFileURL(box.path('hook.mjs'))}` };
}

const save = "writeFileSync('src/a.css', 'b{top:0}')";

test('a save during --write survives, and the command says so', async (t) => {
  const box = sandbox(t, { 'src/a.css': 'a{top:0}', 'src/b.css': 'a{top:0}' });
  const { code, stderr } = await box.run('src --write', { env: duringFirstWrite(box, save) });
  t.deepEqual([code, box.text('src/a.css'), box.text('src/b.css')], [2, 'b{top:0}', 'a{top:0px}']);
  t.regex(stderr, /a\.css: error: It was changed after it was read/);
  t.deepEqual(readdirSync(box.path('src')), ['a.css', 'b.css']);
});

test('under --watch, the file is done again with that save in it', async (t) => {
  const box = sandbox(t, { 'src/a.css': 'a{top:0}' });
  const env = { ...process.env, ...duringFirstWrite(box, save) };
  const child = spawn(process.execPath, [bin, 'src', '--write', '--watch'], { cwd: box.path('.'), env });
  t.teardown(() => child.kill());
  let said = '';
  for await (const chunk of child.stderr) if ((said += chunk).includes('1 written')) break;
  t.is(box.text('src/a.css'), 'b{top:0px}');
  t.notRegex(said, /error/);
});

test('a folder that was moved after it was read is not made again', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:0}', 'src/b.css': 'a{top:0}' });
  const env = duringFirstWrite(box, "fs.renameSync('src', 'moved')");
  const { code, stderr } = await box.run('. --write --variables', { env });
  t.deepEqual([code, existsSync(box.path('src')), box.text('moved/b.css')], [2, false, 'a{top:0}']);
  t.regex(stderr, /It was moved or deleted/);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} during a write ends the run, and leaves no file behind`, async (t) => {
    const box = sandbox(t, { 'src/a.css': 'a{top:0}', 'src/b.css': 'a{top:0}' });
    const env = { ...process.env, ...duringFirstWrite(box, `process.kill(process.pid, '${signal}')`) };
    const child = spawn(process.execPath, [bin, 'src', '--write'], { cwd: box.path('.'), env });
    t.deepEqual(await once(child, 'exit'), [null, signal]);
    t.deepEqual(readdirSync(box.path('src')), ['a.css', 'b.css']);
    t.deepEqual([box.text('src/a.css'), box.text('src/b.css')], ['a{top:0px}', 'a{top:0}']);
  });
}

test("a rewrite keeps a file's hard links, and its group", async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:0.0000px}', 'b.css': 'a{top:0}' });
  linkSync(box.path('a.css'), box.path('linked.txt'));
  const group = process.getuid?.() === 0 ? 1 : (process.getgroups?.().at(-1) ?? 0);
  chownSync(box.path('b.css'), -1, group);
  await box.run('. --write');
  t.deepEqual(
    [box.text('linked.txt'), box.text('b.css'), statSync(box.path('b.css')).gid],
    ['a{top:0px}', 'a{top:0px}', group],
  );
});
