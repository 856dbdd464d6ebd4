import { execSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import test from 'ava';

const checkout = fileURLToPath(new URL('../../', import.meta.url));
const { name, version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'canonical-values-'));
const repository = join(scratch, 'repository');
const tarball = join(scratch, `${name}-${version}.tgz`);

const run = (command, cwd, input) => execSync(command, { cwd, input, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

test.before(() => {
  run(`npm pack --pack-destination "${scratch}"`, checkout);
  // A repository of the files as they are now, since a clone of the checkout would lack uncommitted changes.
  for (const file of run('git ls-files -z --cached --others --exclude-standard', checkout).split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(repository, file));
  }
  run('git init && git add . && git -c user.name=test -c user.email=test@example.com commit -m test', repository);
});

test.after.always(() => rmSync(scratch, { recursive: true }));

const installs = {
  tarball: `"${tarball}" stylelint@17`,
  'tarball-without-scripts': `"${tarball}" --ignore-scripts`,
  'git-url': `"git+${pathToFileURL(repository)}"`,
};

for (const [source, args] of Object.entries(installs)) {
  test.serial(`installed from a ${source}, the plugin runs through import, require and the command`, (t) => {
    const folder = join(scratch, source);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    run(`npm install --prefer-offline --no-audit --no-fund postcss ${args}`, folder);
    cpSync(join(checkout, 'test/package/consumer'), folder, { recursive: true });
    t.is(run('node import.mjs', folder), 'a { margin: 0px } 1 1 0%');
    t.is(run('node require.cjs', folder), 'a { margin: 0px } 1 1 0%');
    t.is(run('npx --no canonical-values', folder, 'a { margin: 0 0 }'), 'a { margin: 0px }');
  });
}

const project = join(scratch, 'tarball');

test.serial('every other export runs from the installed package', (t) => {
  t.deepEqual(run('node front-ends.mjs', project).split('\n'), [
    'margin: 1px 0px 0px;',
    "<'margin-top'>{1,4}",
    'a { background: url("data:image/gif;base64,R0lGODlh") }',
    'canonical-values/check 14',
  ]);
});

test.serial('the installed declarations pass a strict type check', (t) => {
  const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
  t.is(run(`node "${tsc}" --noEmit --strict --module nodenext types.mts`, project), '');
});

test.serial('importing the plugin loads no other front end, no compiler and no grammar data', (t) => {
  const loaded = run('node loaded-modules.mjs', project);
  t.regex(loaded, /\/dist\/index\.js$/m);
  t.notRegex(loaded, /\/dist\/(style|grammar|stylelint|inline-images|cli|compile-grammar)\.js$/m);
  t.notRegex(loaded, /node_modules\/(stylelint|@webref|mdn-data)\//);
});

const installed = join(project, 'node_modules', name);
const tables = join(installed, 'grammar/generated/tables.js');
const readTables = () => readFileSync(tables, 'utf8');
const runInstallStep = () => run('npm run postinstall', installed);
const markTablesAsOld = () => writeFileSync(tables, readTables().replace(/@webref\/css [\d.]+/, '@webref/css 0.0.0.'));

test.serial('the install step compiles tables that are missing or from another @webref/css', (t) => {
  const packed = readTables();
  rmSync(join(tables, '..'), { recursive: true });
  runInstallStep();
  t.true(readTables() === packed);
  markTablesAsOld();
  t.false(readTables() === packed);
  runInstallStep();
  t.true(readTables() === packed);
});

test.serial('the install step leaves current tables alone', (t) => {
  appendFileSync(tables, '\n// untouched');
  runInstallStep();
  t.true(readTables().endsWith('// untouched'));
});

test.serial('when @webref/css does not compile, the install step fails only if it has no tables', (t) => {
  writeFileSync(join(project, 'node_modules/@webref/css/css.json'), '{}');
  markTablesAsOld();
  t.notThrows(runInstallStep);
  t.is(run('node import.mjs', project), 'a { margin: 0px } 1 1 0%');
  rmSync(tables);
  t.throws(runInstallStep);
});
