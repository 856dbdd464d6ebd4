/** The steps of docs/gate.md, as they are written there, on a project with old mistakes. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import test from 'ava';
import { checkout, run, scratch, tarball } from './packed.js';

const [, guide] = readFileSync(join(checkout, 'docs/gate.md'), 'utf8').split(/^## /m);
const [install, lint, fix, suppress, prune, ...others] = [...guide.matchAll(/^```sh\n(.*)\n```/gm)].map(
  ([, line]) => line,
);
/** Each file that a step names, with the block that follows. */
const files = [...guide.matchAll(/^\*\*\d\. [^*`]*`(.+?)`.*\n\n```(?:json|yaml)\n([^]*?)```/gm)];
const workflow = [...guide.matchAll(/- run: (.*)/g)].map(([, command]) => command);

const [folder, clone] = ['project', 'clone'].map((name) => join(scratch, name));
const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
const shell = (command, cwd = folder) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
const read = (name) => readFileSync(join(folder, name), 'utf8');

function write(name, text, top = folder) {
  mkdirSync(dirname(join(top, name)), { recursive: true });
  writeFileSync(join(top, name), text);
}

function ends(t, command, status, cwd) {
  const result = shell(command, cwd);
  t.is(result.status, status, `${command}\n${result.stderr}`);
  return result.stdout;
}

test.before(() => {
  run(`npm pack --pack-destination "${scratch}"`, checkout);
  for (const [name, text] of Object.entries({
    'package.json': '{ "private": true }',
    '.gitignore': 'node_modules\n',
    'src/card.scss': 'a {\n  display: flx;\n  padding: auto;\n}\n',
    'src/card.jsx': `export default <p style={{ padding: 'auto' }} />;\n`,
    'src/old.sass': 'a\n  top: 0\n',
    'vendor/broken.css': 'a {',
  }))
    write(name, text);
  copyFileSync(tarball, join(folder, basename(tarball)));
  run('git init', folder);
});

test.after.always(() => rmSync(scratch, { recursive: true }));

test.serial('the steps lead to a green gate in a fresh clone', (t) => {
  t.deepEqual([others, files.length, workflow.length], [[], 2, 2]);
  ends(t, install, 0);
  for (const [, name, text] of files) write(name, text);
  ends(t, lint, 1);
  ends(t, fix, 1);
  t.regex(read('src/card.scss'), /display: flex;/);
  ends(t, suppress, 0);
  run('git add . && git -c user.name=test -c user.email=test@example.com commit -m test', folder);
  run(`git clone "${folder}" "${clone}"`, scratch);
  for (const command of workflow) ends(t, command, 0, clone);
});

test.serial('a new mistake fails the gate, with an annotation', (t) => {
  write('src/card.scss', 'a {\n  top: 1;\n  padding: auto;\n}\n', clone);
  t.deepEqual(ends(t, workflow.at(-1), 1, clone).match(/^::\w+ file=.*?line=\d+/gm), [
    '::error file=src/card.scss,line=2',
  ]);
});

test.serial('pruning drops what was mended', (t) => {
  write('src/card.scss', '');
  ends(t, prune, 0);
  t.deepEqual(Object.keys(JSON.parse(read('canonical-values-suppressions.json')).files), ['src/card.jsx']);
});
