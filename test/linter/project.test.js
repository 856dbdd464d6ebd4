/** What a stylesheet learns of its variables from the files around it. */
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import test from 'ava';
import { createLinter } from 'postcss-canonical-values/lint';
import { sandbox } from '../cli/sandbox.js';
import { run } from '../stylesheet/run.js';

function reportsOn(box, options, name = 'src/a.scss') {
  const { diagnostics } = createLinter(options).lint(box.text(name), box.path(name));
  return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

const project = (t, files) => sandbox(t, { 'package.json': '{}', ...files });
const imports = { variables: { imports: true } };
const recommended = { recommended: true };

test('an import is followed for its definitions, and is not itself checked', (t) => {
  const tokens = ':root{--ink:red;top:1}';
  const kit = (manifest, name) => ({
    'node_modules/kit/package.json': JSON.stringify(manifest),
    [`node_modules/kit/${name}`]: tokens,
  });
  for (const [head, files] of [
    ['@import url(../b.css) layer(a);', { 'b.css': tokens }],
    ['@import "none", "b";', { 'src/_b.scss': tokens }],
    ['@use "b" as c;', { 'src/b/_index.scss': '@forward "../a";@forward "c";', 'src/b/c.scss': tokens }],
    ['@import "b.less";', { 'src/b.less': '@import (reference) "c";', 'src/c.less': tokens }],
    ['@import "@/styles/b";', { 'src/styles/b.css': tokens }],
    ['@import "kit";', kit({ style: 'x.css' }, 'x.css')],
    ['@import "~kit/x";', kit({}, '_x.scss')],
    ['@use "pkg:kit/dark";', kit({ exports: { './*': { sass: './themes/*.scss' } } }, 'themes/dark.scss')],
  ]) {
    const box = project(t, { ...files, 'src/a.scss': `${head} a{top:var(--ink)}` });
    t.deepEqual([reportsOn(box, imports), reportsOn(box, { variables: true })], [['error variable-type'], []], head);
  }
});

test('a circle of links, and a text that only looks like imports, come to an end', (t) => {
  const box = project(t, {
    'src/a.scss': '@import "./x/b"; a{top:var(--ink)}',
    'src/b.css': `@import "./x/b"; @import "./y/b"; :root{--ink:red} a{content:';@import url(${'"'.repeat(200)}'}`,
  });
  for (const name of ['x', 'y']) symlinkSync(box.path('src'), box.path(`src/${name}`), 'junction');
  t.deepEqual(reportsOn(box, imports), ['error variable-type']);
});

test('the plugin declares what it imported as a dependency', async (t) => {
  const box = project(t, { 'b.css': ':root{--ink:red}' });
  const { reported, result } = await run('@import "b";a{top:var(--ink)}', {
    options: imports,
    from: box.path('a.css'),
  });
  t.deepEqual(reported, ['top: var(--ink)']);
  t.regex(result.messages.find(({ type }) => type === 'dependency').file, /b\.css$/);
});

test("another file's @property rule holds only under recommended", (t) => {
  const box = project(t, {
    'src/a.scss': 'a{--turn:red}',
    'b.css': '@property --turn{syntax:"<angle>";inherits:true;initial-value:0deg}',
  });
  const variables = { files: box.path('b.css') };
  t.deepEqual(reportsOn(box, { variables }), []);
  t.deepEqual(reportsOn(box, { variables, ...recommended }), ['error registered-syntax']);
});

test('under recommended, a file that is not checked can clear a report', (t) => {
  const use = ':root{--gap:8}a{top:var(--gap)}';
  for (const [css, files, ...reports] of [
    [use, { 'copy.css': use }, 'error variable-type'],
    [use, { 'b.css': 'b{--gap:8px}' }],
    [use, { 'b.js': 'element.style.setProperty("--gap", gap)' }],
    [':root{--gap:8px}b{--gap:0}a{top:calc(var(--gap) + 1px)}', {}, 'error variable-type'],
    [':root{--gap:8px}b{--gap:0}a{top:calc(var(--gap) + 1px)}', { 'b.css': 'b{left:var(--gap)}' }],
  ])
    t.deepEqual(reportsOn(project(t, { ...files, 'src/a.scss': css }), recommended), reports, JSON.stringify(files));
});

const family = { 'src/a.scss': 'a{color:var(--own-lost)}', 'tokens.css': ':root{--own-ink:red}' };
const manifest = (name) => ({ 'package.json': JSON.stringify({ dependencies: { [name]: '*' } }) });

test('a name that its family lacks is a warning', (t) => {
  for (const files of [
    {},
    { 'README.md': 'Use var(--own-lost) -- or not.' },
    { 'b.js': 'run(`--${flag}`, { [`${block}--${kind}`]: true }); import "./made-up.css";' },
    { 'b.scss': '@use "sass:math"; @import url(https://fonts.googleapis.com/css?family=A);\n// @import "gone";' },
    { 'b.vue': '<style>@import "gone";</style>' },
    { 'b.scss': '@use "base/type"; @use "@styles/base";', 'ui/base/_type.scss': '', 'ui/base/_index.scss': '' },
    {
      'b.css': '@import "@own/kit";',
      ...manifest('@own/kit'),
      'kit/package.json': '{"name":"@own/kit"}',
      'kit/index.css': '',
    },
    { ...manifest('kit'), 'node_modules/kit/a.css': 'a{--own-other:1}' },
  ])
    t.deepEqual(
      reportsOn(project(t, { ...family, ...files }), recommended),
      ['warning unknown-variable'],
      JSON.stringify(files),
    );
});

test('a name that anything may set is not reported', (t) => {
  for (const files of [
    { 'src/a.scss': 'a{color:var(--own-lost,red)}' },
    { 'src/a.scss': 'a{color:var(--other-lost)}' },
    { 'b.css': 'a{top:var(--own-a) var(--own-b) var(--own-c)}' },
    { 'b.css': 'a{color:var(--own-lost,red)}' },
    { '.storybook/b.py': 'name = "--own-lost"' },
    { 'b.scss': 'a{--own-#{$name}:red}' },
    { 'b.scss': 'a{#{"--" + $name}:red}' },
    { 'b.scss': '$prefix: "--own"; a{#{$prefix}-lost:red}' },
    { 'b.js': 'style.setProperty("--own-" + name, value)' },
    { 'b.js': 'style[`--${name}`] = value' },
    { 'b.js': 'css += "--" + name + ":" + value' },
    { 'b.py': 'f"--{name}: {value}"' },
    { 'b.erb': '<style>a{--own-<%= name %>:red}</style>' },
    { 'b.astro': '<style define:vars={{ "own-lost": a }}></style>' },
    { 'b.css': '@import "gone";' },
    { 'b.sass': '@import ~gone/all\n' },
    { 'b.css': '@import "kit/tokens";', ...manifest('kit'), 'own/kit/tokens.css': '' },
    { 'b.html': '<link rel="stylesheet" href="https://example.com/a.css">' },
    { 'b.js': 'import "kit/a.css";', 'node_modules/kit/a.css': 'a{--own-lost:red}' },
    { ...manifest('kit'), 'node_modules/kit/dist/a.css': 'a{--own-lost:red}' },
    { ...manifest('vitepress'), 'src/a.scss': 'a{--vp-a:red;color:var(--vp-b)}' },
  ])
    t.deepEqual(reportsOn(project(t, { ...family, ...files }), recommended), [], JSON.stringify(files));
});

test('a project is its whole repository, without what Git ignores and nothing imports', (t) => {
  const files = { ...family, 'src/package.json': '{}', '.gitignore': 'built', 'built/b.css': 'a{--own-lost:red}' };
  const box = project(t, files);
  execFileSync('git', ['init', '-q'], { cwd: box.path('.') });
  t.deepEqual(reportsOn(box, recommended), ['warning unknown-variable']);
  box.write('index.html', '<link rel="stylesheet" href="/built/b.css">');
  t.deepEqual(reportsOn(box, recommended), []);
});

test('the command names the import that keeps it from telling', async (t) => {
  const { code, stderr } = await project(t, { ...family, 'b.css': '@import "gone";' }).run('--lint --recommended');
  t.is(code, 0);
  t.regex(stderr, /^An unknown variable may go unreported, since "gone", which b\.css imports, cannot be read\./);
});
