import { createRequire } from 'node:module';
import css from '@eslint/css';
import test from 'ava';
import { Linter } from 'eslint';
import plugin from 'postcss-canonical-values/eslint';
import { sandbox } from '../cli/sandbox.js';

const configOf = (options = {}, ...more) => [
  { files: ['**/*.{js,jsx}'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.css'], plugins: { css }, language: 'css/css' },
  plugin.configs.recommended,
  { settings: { 'canonical-values': options } },
  ...more,
];

const verify = (text, file, ...config) => new Linter({ cwd: '/' }).verify(text, configOf(...config), file);
const placeOf = ({ line, column, endLine, endColumn }) => `${line}:${column}-${endLine}:${endColumn}`;
const codesOf = (messages) => messages.map(({ message }) => /\(([\w-]+)\)$/.exec(message)?.[1] ?? message);

test('a report has the range of what is wrong, whatever ends the lines', (t) => {
  for (const [file, text, ...places] of [
    ['a.css', 'a {\n  margin: 0 1 }', '2:13-2:14'],
    ['a.css', '\uFEFFa { top: 1;\r\n  left: 22 }', '1:10-1:11', '2:9-2:11'],
    ['a.jsx', "<p\n style={{ top: '1' }} />", '2:17-2:18'],
    ['a.js', '\uFEFFa.style.top = 1;\r\ncss`top: 22`', '1:15-1:16', '2:10-2:12'],
    ['a.js', '/* \u2028 */ a.style.top = 1', '2:19-2:20'],
  ])
    t.deepEqual(verify(text, file).map(placeOf), places, text);
});

test('a repair is a suggestion, and never a fix', (t) => {
  for (const [file, text, desc, repaired] of [
    ['a.css', 'a { top: 1 }', 'Replace 1 with 1px', 'a { top: 1px }'],
    ['a.js', 'a.style.top = 1', "Replace 1 with '1px'", "a.style.top = '1px'"],
    ['a.js', "a.style.top = '0;'", 'Remove ;', "a.style.top = '0'"],
  ]) {
    const [{ suggestions }] = verify(text, file);
    const [{ fix }] = suggestions;
    t.like(suggestions, [{ desc }, undefined]);
    t.is(text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]), repaired);
    t.like(new Linter().verifyAndFix(text, configOf(), file), { fixed: false, output: text });
  }
});

test('each problem is reported once, by the rule of its severity', (t) => {
  const messages = verify('a { top: 1; colour: red }', 'a.css', { severity: { 'unknown-property': 'warn' } });
  t.deepEqual(
    messages.map(({ ruleId, severity }) => `${ruleId} ${severity}`),
    ['canonical-values/errors 2', 'canonical-values/warnings 1'],
  );
});

test('the settings are the options, but for those about output', (t) => {
  for (const [file, text, options, ...codes] of [
    ['a.css', '@media (min-width: 1) {}', {}, 'bad-feature-value'],
    ['a.css', '@media (min-width: 1) {}', { recommended: false }],
    ['a.js', 'a.style.top = 1', { recommended: false }, 'missing-unit'],
    ['a.js', 'a.style.top = 1', { objects: false }],
    ['a.css', 'a { height: 1dvh }', { targets: 'safari 15' }, 'unsupported'],
    ['a.css', 'a { top: huge }', { ignoreValues: [/^hu/] }],
    ['a.css', 'a { top: 1; color: #F00 }', { strictness: 'off', output: 'canonical' }, 'missing-unit'],
  ])
    t.deepEqual(codesOf(verify(text, file, options)), codes, JSON.stringify(options));
});

test('a bad option is an error', (t) => {
  t.throws(() => verify('a {}', 'a.css', { target: 'any' }), { message: /"target"/ });
  t.throws(() => verify('a {}', 'a.css', 'all'), { message: /must be an object of options/ });
});

test("ESLint's comments disable, and so do ours", (t) => {
  for (const comment of ['eslint-disable-line canonical-values/errors', 'canonical-values-disable-line'])
    t.deepEqual(verify(`a.style.top = 1; // ${comment}`, 'a.js'), []);
});

test("a file is checked with its imports' variables as they are on disk, and not with other files'", (t) => {
  const { path, write } = sandbox(t, { 'tokens.css': ':root { --a: 1 }' });
  const config = configOf();
  const check = (text, file) => codesOf(new Linter({ cwd: path('.') }).verify(text, config, path(file)));
  const use = 'a { top: var(--a) }';
  t.deepEqual(check(':root { --a: 1 }', 'tokens.css'), []);
  t.deepEqual(check(use, 'a.css'), []);
  t.deepEqual(check(`@import './tokens.css'; ${use}`, 'a.css'), ['variable-type']);
  write('tokens.css', ':root { --a: 1px }');
  t.deepEqual(check(`@import './tokens.css'; ${use}`, 'a.css'), []);
});

test("a processor's block is checked only if its file is not one that we read whole", (t) => {
  const processor = {
    preprocess: () => [{ text: 'a.style.top = 1', filename: 'block.js' }],
    postprocess: (lists) => lists.flat(),
  };
  const check = (file) => codesOf(verify('', file, {}, { files: ['**/*.{md,astro}'], processor }));
  t.deepEqual(check('a.md'), ['missing-unit']);
  t.deepEqual(check('a.astro'), []);
});

test('a file of another kind is left alone, and a text with no name is a script', (t) => {
  t.deepEqual(verify('a.style.top = 1', 'a.other', {}, { files: ['**/*.other'] }), []);
  t.deepEqual(codesOf(new Linter().verify('a.style.top = 1', configOf())), ['missing-unit']);
});

test('require() gives the plugin', (t) => {
  t.is(createRequire(import.meta.url)('postcss-canonical-values/eslint'), plugin);
});
