import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import test from 'ava';
import { examplesFolder, run } from './project.js';

const folder = join(examplesFolder, 'eslint');

const mistakes = ['Badge.jsx 3:57 top', 'Meter.vue 6:62 8', 'Meter.vue 11:19 --brnad', 'card.css 3:16 600px'];

/** A copy of the example that lasts as long as the test, with the ESLint of a package. */
function copyOf(t, eslintPackage) {
  const cwd = mkdtempSync(join(tmpdir(), 'canonical-values-'));
  t.teardown(() => rmSync(cwd, { recursive: true }));
  cpSync(folder, cwd, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  symlinkSync(join(folder, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const bin = join(folder, 'node_modules', eslintPackage, 'bin/eslint.js');
  const eslint = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
  return { cwd, eslint, lint: (...flags) => JSON.parse(eslint('src', '--format', 'json', ...flags).stdout) };
}

/** Each report, with the text in its range. */
const reportsIn = (results) =>
  results.flatMap(({ filePath, messages }) => {
    const lines = readFileSync(filePath, 'utf8').split('\n');
    return messages.map(
      ({ line, column, endColumn }) =>
        `${basename(filePath)} ${line}:${column} ${lines[line - 1].slice(column - 1, endColumn - 1)}`,
    );
  });

const sourcesIn = (cwd) => readdirSync(join(cwd, 'src')).map((name) => readFileSync(join(cwd, 'src', name), 'utf8'));

test('npm run lint runs ESLint 10, and fails', async (t) => {
  t.like(await t.throwsAsync(run('npm run lint', folder)), { code: 1 });
  t.regex(await run('npx --no -- eslint --version', folder), /^v10\./);
});

for (const [major, eslintPackage] of [
  [9, 'eslint-9'],
  [10, 'eslint'],
]) {
  test(`ESLint ${major} reports each mistake, --fix changes nothing, and the suggestions mend all`, (t) => {
    const { cwd, eslint, lint } = copyOf(t, eslintPackage);
    t.true(eslint('--version').stdout.startsWith(`v${major}.`));
    const results = lint('--fix');
    t.deepEqual(reportsIn(results), mistakes);
    t.deepEqual(sourcesIn(cwd), sourcesIn(folder));

    for (const { filePath, messages } of results) {
      let text = readFileSync(filePath, 'utf8');
      for (const { fix } of messages.map(({ suggestions }) => suggestions[0]).reverse())
        text = text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
      writeFileSync(filePath, text);
    }
    t.regex(sourcesIn(cwd).join(''), /alignItems: 'flex-start'[^]*height: '8px'[^]*var\(--brand\)[^]*weight: 600;/);
    t.deepEqual(reportsIn(lint()), []);
  });
}

test('--cache hides a cause in another file, as the manual warns', (t) => {
  const { cwd, lint } = copyOf(t, 'eslint');
  lint('--cache');
  writeFileSync(join(cwd, 'src/tokens.css'), ':root { --brand: teal; --gap: 8 }');
  t.deepEqual(reportsIn(lint('--cache')), mistakes);
  t.deepEqual(reportsIn(lint()), mistakes.toSpliced(3, 0, 'card.css 2:12 var(--gap)'));
});
