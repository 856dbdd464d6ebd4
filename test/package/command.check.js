/** The packed command on a project with each kind of source, as a newcomer would run it. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import less from 'less';
import { compileString } from 'sass';
import { compileStyleAsync, compileTemplate, parse } from 'vue/compiler-sfc';
import { mistakesIn, project, rewritten } from '../cli/project.js';
import { placesIn } from '../cli/sandbox.js';
import { checkout, run, scratch, tarball } from './packed.js';

const folder = join(scratch, 'project');
const read = (name) => readFileSync(join(folder, name), 'utf8');
const shell = (command) => spawnSync(command, { cwd: folder, shell: true, encoding: 'utf8' });
const quietly = '--prefer-offline --no-audit --no-fund';

test.before(() => {
  run(`npm pack --pack-destination "${scratch}"`, checkout);
  const others = { 'package.json': '{ "private": true }', '.gitignore': 'dist\n', 'dist/built.css': 'a { top: red }' };
  for (const [name, text] of Object.entries({ ...project, ...others })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
});

test.after.always(() => rmSync(scratch, { recursive: true }));

function findsEachMistake(t, command) {
  const { status, stdout } = shell(`${command} --lint --format json`);
  const places = placesIn(stdout).map((report) => report.split(' ')[0]);
  t.deepEqual([status, places.sort()], [1, mistakesIn(project)]);
}

test.serial('from outside a project with no packages, it finds each mistake once', (t) => {
  findsEachMistake(t, `npx --yes --cache "${join(scratch, 'cache')}" --package "${tarball}" -- canonical-values`);
});

test.serial('installed alone, it finds the same, and brings no TypeScript', (t) => {
  run(`npm install -D ${quietly} "${tarball}"`, folder);
  findsEachMistake(t, 'npx --no -- canonical-values');
  t.false(existsSync(join(folder, 'node_modules/typescript')));
});

test.serial('--write changes only values, and a second run changes nothing', (t) => {
  const write = () => shell('npx --no -- canonical-values "src/*" index.html --write --format json');
  t.is(JSON.parse(write().stdout).summary.written, Object.keys(project).length);
  t.like(JSON.parse(write().stdout).summary, { written: 0, failed: 0 });
  for (const [name, text] of Object.entries(project)) t.is(read(name), rewritten(text));
});

const compilers = {
  scss: (text) => compileString(text).css,
  less: async (text) => (await less.render(text)).css,
  async vue(text) {
    const { descriptor, errors } = parse(text);
    const options = { id: 'card', filename: join(import.meta.dirname, 'Card.vue') };
    const parts = [compileTemplate({ ...options, source: descriptor.template.content })];
    for (const { content: source, lang: preprocessLang } of descriptor.styles)
      parts.push(await compileStyleAsync({ ...options, source, preprocessLang }));
    const [error] = [...errors, ...parts.flatMap((part) => part.errors)];
    if (error) throw error;
    return parts.map(({ code }) => code).join('\n');
  },
};

for (const name of ['src/theme.scss', 'src/theme.less', 'src/Card.vue']) {
  test.serial(`the rewritten ${name} builds as before, but for its values`, async (t) => {
    const compile = compilers[name.split('.')[1]];
    const [before, after] = [await compile(project[name]), await compile(read(name))];
    t.not(after, before);
    t.is(after.replaceAll(/\b0px/g, '0'), before);
  });
}
