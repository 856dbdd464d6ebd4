import { cpSync, existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { checkout, name, newProject, run, scratch, tarball, tool } from './packed.js';

const repository = join(scratch, 'repository');

test.before(() => {
  run(`npm pack --pack-destination "${scratch}"`, checkout);
  // A repository of the files as they are now, since a clone of the checkout would lack uncommitted changes.
  for (const file of run('git ls-files -z --cached --others --exclude-standard', checkout).split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(repository, file));
  }
  run('git init && git add . && git -c user.name=test -c user.email=test@example.com commit -m test', repository);
});

test.after.always(() => rmSync(scratch, { recursive: true }));

const registry = run('npm config get registry');
const npm = 'npm install --prefer-offline --no-audit --no-fund';
const pnpm = tool('pnpm/bin/pnpm.mjs');
const yarn = tool('@yarnpkg/cli-dist/bin/yarn.js');
const classicYarn = tool('yarn/bin/yarn.js');

/**
 * Each has its default settings, apart from where it downloads and keeps packages. Under Plug'n'Play, Node 20 cannot
 * `require()` an ES module from a zip file, which is why package.json has `preferUnplugged`.
 */
const installs = {
  npm: { add: `${npm} --strict-allow-scripts postcss eslint@10 stylelint@17 "${tarball}"`, hasStylelint: true },
  'npm beside stylelint 16': { add: `${npm} postcss stylelint@16 "${tarball}"`, hasStylelint: true },
  'npm beside stylelint 16.7.0': { add: `${npm} postcss stylelint@16.7.0 "${tarball}"`, hasStylelint: true },
  'npm without scripts': { add: `${npm} --ignore-scripts postcss "${tarball}"` },
  // npm runs `postprepare` wherever it installs a package's own dependencies, as it does in its clone of a Git URL.
  'npm from a Git URL': { add: `${npm} postcss "git+${pathToFileURL(repository)}"` },
  pnpm: {
    add: `${pnpm} add --registry ${registry} postcss stylelint@17 "${tarball}"`,
    exec: `${pnpm} exec`,
    hasStylelint: true,
  },
  "Yarn with Plug'n'Play": {
    files: { '.yarnrc.yml': `npmRegistryServer: ${registry}\nenableTelemetry: false\nglobalFolder: ../yarn-cache\n` },
    add: `${yarn} add postcss "${name}@file:${tarball}"`,
    exec: `${yarn} run`,
    node: `${yarn} node`,
  },
  'Yarn 1': {
    add: `${classicYarn} add --registry ${registry} --cache-folder ../classic-yarn-cache postcss "file:${tarball}"`,
  },
};

const projects = {};

for (const [title, { files, add, exec = 'npx --no --', node = 'node', hasStylelint }] of Object.entries(installs)) {
  test.serial(`installed by ${title}, the plugin runs through import, require and the command`, (t) => {
    const folder = (projects[title] = newProject(title, files));
    run(add, folder);
    t.is(run(`${node} import.mjs`, folder), 'a { margin: 0px } 1 1 0%');
    t.is(run(`${node} require.cjs`, folder), 'a { margin: 0px } 1 1 0%');
    t.is(run(`${exec} canonical-values`, folder, 'a { margin: 0 0 }'), 'a { margin: 0px }');
  });

  if (!hasStylelint) continue;
  test.serial(`installed by ${title}, the stylelint rule reports and fixes`, (t) => {
    const file = join(projects[title], 'linted.css');
    writeFileSync(file, 'a { top: 0; left: red;\n  right: 0; /* stylelint-disable-line */ }');
    const { stderr } = t.throws(() => run(`${exec} stylelint linted.css --fix --formatter unix`, projects[title]));
    t.regex(stderr, /linted\.css:1:19: Invalid "left: red"/);
    t.regex(stderr, /^1 problem /m);
    t.is(readFileSync(file, 'utf8'), 'a { top: 0px; left: red;\n  right: 0; /* stylelint-disable-line */ }');
  });
}

test.serial('the package has no install script', (t) => {
  const { scripts } = JSON.parse(readFileSync(join(projects.npm, 'node_modules', name, 'package.json'), 'utf8'));
  t.false(['preinstall', 'install', 'postinstall', 'prepare'].some((script) => script in scripts));
});

test.serial('npm install builds a clone, and a pack that fails changes none of its files', (t) => {
  run(npm, repository);
  t.is(run('node dist/cli.js', repository, 'a { margin: 0 0 }'), 'a { margin: 0px }');
  rmSync(join(repository, 'node_modules/esbuild'), { recursive: true });
  t.throws(() => run('npm pack', repository), { message: /esbuild/ });
  t.is(run('git status --porcelain package.json', repository), '');
});

test.serial('the package has the very package.json of the checkout', (t) => {
  const read = (folder) => readFileSync(join(folder, 'package.json'), 'utf8');
  t.is(read(join(projects.npm, 'node_modules', name)), read(checkout));
});

test.serial('the documented configuration loads in a project that npm init made', (t) => {
  const [, file, config] = /`(postcss\.config\.\w+)`[^]*?```js\n([^]*?)```/.exec(
    readFileSync(join(checkout, 'docs/pipelines.md'), 'utf8'),
  );
  const folder = newProject('npm init', { [file]: config });
  rmSync(join(folder, 'package.json'));
  run(`npm init -y && ${npm} postcss postcss-cli@11 "${tarball}"`, folder);
  t.is(run('npx --no -- postcss --no-map', folder, 'a { margin: 0 0 }'), 'a { margin: 0px }');
});

test.serial('the documented test passes another spelling, and fails another meaning', (t) => {
  const [, code] = /```js\n([^]*?)```/.exec(readFileSync(join(checkout, 'docs/diff.md'), 'utf8'));
  function testBuild(built) {
    const files = { 'styles.test.mjs': code, 'test/expected.css': 'a { color: white }', 'dist/app.css': built };
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(projects.npm, file)), { recursive: true });
      writeFileSync(join(projects.npm, file), text);
    }
    return run('node styles.test.mjs', projects.npm);
  }
  t.regex(testBuild('a{color:#fff}'), /pass 1/);
  t.regex(t.throws(() => testBuild('a{color:#eee}')).stdout, /#eee/);
});

test.serial('publint and Are the Types Wrong find nothing, in any export', (t) => {
  t.notThrows(() => run(`${tool('publint/src/cli.js')} --strict "${tarball}"`, scratch));
  t.regex(run(`${tool('@arethetypeswrong/cli/dist/index.js')} "${tarball}"`, scratch), /No problems found/);
});

test.serial('every other export runs from the installed package', (t) => {
  t.deepEqual(run('node front-ends.mjs', projects.npm).split('\n'), [
    'margin: 1px 0px 0px;',
    "<'margin-top'>{1,4}",
    'a { background: url("data:image/gif;base64,R0lGODlh") }',
    'canonical-values/check 14',
  ]);
});

test.serial("each export's CommonJS file gives what require() does", (t) => {
  t.is(run('node commonjs-files.cjs', projects.npm), 'true true true true true true true true');
});

test.serial('the installed declarations pass a strict type check', (t) => {
  const flags = '--noEmit --strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess';
  const tsc = `node "${join(checkout, 'node_modules/typescript/bin/tsc')}" ${flags}`;
  t.is(run(`${tsc} --module nodenext types.mts types.cts`, projects.npm), '');
  t.is(run(`${tsc} --module node16 types.cts`, projects.npm), '');
  // Stylelint's own declarations need Node's, which ours do not.
  t.is(run(`${tsc} --module nodenext --skipLibCheck stylelint-types.mts stylelint-types.cts`, projects.npm), '');
});

test.serial('importing the plugin loads no other front end, no compiler and no grammar data', (t) => {
  const loaded = run('node loaded-modules.mjs', projects.npm);
  t.regex(loaded, /\/dist\/index\.js$/m);
  t.notRegex(loaded, /\/dist\/(lint|diff|eslint|style|grammar|stylelint|inline-images|cli|compile-grammar)\.js$/m);
  t.notRegex(loaded, /\/dist\/parsers\/|postcss-scss/);
  t.notRegex(loaded, /node_modules\/(stylelint|@webref|mdn-data)\//);
});

const installed = (path) => join(projects.npm, 'node_modules', path);
const readTables = () => readFileSync(installed(`${name}/grammar/generated/tables.js`), 'utf8');
const compile = () => run(`node node_modules/${name}/dist/compile-grammar.js`, projects.npm);

test.serial('the compiler gives the packed tables again, without browser-compat-data', (t) => {
  t.false(existsSync(installed('@mdn/browser-compat-data')));
  const packed = readTables();
  rmSync(installed(`${name}/grammar/generated/tables.js`));
  compile();
  t.true(readTables() === packed);
});

test.serial('the compiler follows another @webref/css, and leaves linked copies of the tables alone', (t) => {
  const packed = readTables();
  linkSync(installed(`${name}/grammar/generated/tables.js`), join(scratch, 'linked.js'));
  const webref = JSON.parse(readFileSync(installed('@webref/css/css.json'), 'utf8'));
  webref.properties.push({ name: 'brand-new', syntax: '<length>' });
  writeFileSync(installed('@webref/css/css.json'), JSON.stringify(webref));
  compile();
  t.is(run('npx --no canonical-values', projects.npm, 'a { brand-new: 0 }'), 'a { brand-new: 0px }');
  t.true(readFileSync(join(scratch, 'linked.js'), 'utf8') === packed);
});

test.serial('when @webref/css does not compile, the compiler fails and the tables still work', (t) => {
  writeFileSync(installed('@webref/css/css.json'), '{}');
  t.throws(compile, { message: /The grammars did not compile/ });
  t.is(run('node import.mjs', projects.npm), 'a { margin: 0px } 1 1 0%');
});
