/** `severity`, `suppressions`, disable comments and the quiet targets, in the plugin, the stylelint rule and `./lint`. */
import test from 'ava';
import autoprefixer from 'autoprefixer';
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import { createLinter } from 'postcss-canonical-values/lint';
import plugin from 'postcss-canonical-values/stylelint';
import stylelint from 'stylelint';
import { sandbox } from '../cli/sandbox.js';
import { run } from './run.js';

/** Each gives the lines that it reports. */
const frontEnds = {
  plugin: async (css, options, from) => (await run(css, { options, from })).warnings.map(({ line }) => line),
  lint: (css, options, from) =>
    createLinter(options)
      .lint(css, from)
      .diagnostics.map(({ line }) => line),
  stylelint: async (css, options, from) => (await byStylelint(css, options, from)).map(({ line }) => line),
};

async function byStylelint(code, options, codeFilename) {
  const config = { plugins: [plugin], rules: { 'canonical-values/check': [true, options] } };
  return (await stylelint.lint({ code, codeFilename, config })).results[0].warnings;
}

async function checkEverywhere(t, rows, from) {
  for (const [css, options, ...lines] of rows)
    for (const [name, linesOf] of Object.entries(frontEnds))
      t.deepEqual((await linesOf(css, options, from)).sort(), lines, `${name}: ${css}`);
}

const comment = (kind) => `/* canonical-values-${kind} */`;
const line = comment('disable-line');

test('canonical-values-disable-line covers each declaration that touches its line', async (t) => {
  await checkEverywhere(t, [
    [`a{top:1;left:1; ${line}\nright:1}`, {}, 2],
    [`a{top:1;\n${line} left:1}`, {}, 1],
    [`a{margin:1\n2; ${line}\ntop:1}`, {}, 3],
    [`a{top:1;\r\n${line}\r\nleft:1}`, {}, 1, 3],
    [`@media (min-width:1){ ${line}\na{top:1}}`, { atRules: true }, 2],
  ]);
});

test('each language has its own comments for it', (t) => {
  for (const [name, text] of [
    ['a.scss', 'a{top:1; // canonical-values-disable-line\nleft:1}'],
    ['a.html', '<p style="top:1"><!-- canonical-values-disable-line -->\n<p style="top:1">'],
    ['a.jsx', `f(<p style={{top:'1'}}/>); // canonical-values-disable-line\ncss\`top:1;\``],
  ])
    t.deepEqual(frontEnds.lint(text, { objects: true, reportUnusedDisables: true }, name), [2], name);
});

test('a comment that disables nothing is reported, on request', async (t) => {
  const on = { reportUnusedDisables: true };
  await checkEverywhere(t, [
    [`a{top:auto;${line}}`, {}],
    [`a{top:1;${line}\nleft:auto;${line}}`, on, 2],
    [`a{${comment('disable-next')}top:1;\n${comment('disable-next')}left:auto;\nright:1}`, on, 2, 3],
    [`${comment('disable')}a{top:1}${comment('enable')}\n${comment('disable')}a{top:auto}`, on, 2],
    [`a{top:1;${line}}`, { ...on, severity: { 'missing-unit': 'off' } }, 1],
    [`a{top:auto;${line}}`, { ...on, severity: { 'unused-disable': 'off' } }],
  ]);
});

test('severity decides what fails a build, and never makes more removable', async (t) => {
  const css = 'a{top:1;colr:red;left:red}';
  const outcome = (strictness, severity) => run(css, { options: { strictness, severity } });
  await t.throwsAsync(outcome('report', { 'unknown-property': 'error' }), { message: /1 problem:\n.*"colr"/ });
  t.like(await outcome('error', { 'missing-unit': 'warn', 'unknown-property': 'off', 'unexpected-value': 'off' }), {
    reported: ['top: 1', undefined],
  });
  t.like(await outcome('remove', { 'missing-unit': 'off', 'unknown-property': 'warn' }), { css: 'a{top:1;colr:red}' });
});

test("stylelint's severity is its own as a word, and ours as an object", async (t) => {
  for (const [severity, ...expected] of [
    ['warning', 'warning', 'warning'],
    [{ 'missing-unit': 'warn' }, 'warning', 'error'],
    [{ 'missing-unit': 'off' }, 'error'],
  ])
    t.deepEqual(
      (await byStylelint('a{top:1;left:red}', { severity })).map((warning) => warning.severity),
      expected,
    );
});

test('a bad option is an error that says what is right', (t) => {
  for (const [options, message] of [
    [{ severity: { 'missing-units': 'off' } }, /Did you mean "missing-unit"\?/],
    [{ severity: { 'missing-unit': 'loud' } }, /severity\.missing-unit/],
    [{ severity: { 'syntax-error': 'off' } }, /cannot switch syntax-error off/],
    [{ severity: { 'not-checked': 'off' } }, /cannot switch not-checked off/],
    [{ maxWarnings: -1 }, /maxWarnings/],
    [{ suppressions: 1 }, /suppressions/],
    [{ ignoreUnsupported: true }, /ignoreUnsupported/],
    [{ variables: { imports: 'yes' } }, /variables\.imports/],
  ])
    t.throws(() => canonicalValues(options), { instanceOf: TypeError, message });
});

test("every front end reads the command's suppressions, with the option", async (t) => {
  const css = `a{top:1;left:0;\nright:auto;${line}}\n@keyframes a{to{top:0 !important}}`;
  const box = sandbox(t, { 'a.css': css });
  await box.run('--check . --at-rules --report-unused-disables --suppress-all');
  const suppressions = box.path('canonical-values-suppressions.json');
  const options = { suppressions, atRules: true, reportUnusedDisables: true, output: 'canonical' };
  const from = box.path('a.css');
  await checkEverywhere(
    t,
    [
      [css, options],
      [`${css}\nb{top:1}`, options, 4],
      ['a{top:1}', {}, 1],
    ],
    from,
  );
  const { result } = await run(css, { options, from });
  t.regex(result.css, /top:1;/);
  t.like(result.messages, [{ type: 'dependency', file: suppressions }]);

  const copying = (root) => void root.prepend(root.first.clone());
  t.deepEqual((await run(css, { options, from, before: [copying] })).reported, []);
});

test('a linter reads the suppressions again once they change', (t) => {
  const box = sandbox(t);
  const linter = createLinter({ suppressions: box.path('old.json') });
  const count = () => linter.lint('a{top:1}', box.path('a.css')).diagnostics.length;
  t.is(count(), 1);
  box.write('old.json', JSON.stringify({ version: 1, files: { 'a.css': { 'missing-unit': { 'top:1': 1 } } } }));
  t.is(count(), 0);
  box.write('old.json', '{');
  t.throws(count, { message: /is damaged/ });
});

test('prefixesLater passes what passes after Autoprefixer, and no more', async (t) => {
  const declarations = `user-select: none; user-select: all; backdrop-filter: blur(1px); appearance: none; hyphens: auto;
    mask: url(a) center / cover; mask-composite: exclude; box-decoration-break: clone; width: fit-content; tab-size: 2;
    background-clip: text; text-decoration: underline dotted; text-emphasis: dot; position: sticky; display: grid;
    line-clamp: 2; hyphenate-character: "-"; overflow: clip; text-align: match-parent; height: 1dvh; inset: 0;
    backdrop-filter: blur(1dvh); transition: top 1s allow-discrete; align-items: start; background: image-set("a" 1x)`;
  for (const targets of ['safari 15', 'ios_saf 14', 'chrome 80', 'firefox 78']) {
    const prefixer = postcss([autoprefixer({ overrideBrowserslist: targets })]);
    for (const declaration of declarations.split(/;\s+/)) {
      const css = `a{${declaration}}`;
      const passes = (text, prefixesLater) =>
        !createLinter({ targets, prefixesLater })
          .lint(text)
          .diagnostics.some(({ property, value }) => `${property}: ${value}` === declaration);
      const { css: prefixed } = await prefixer.process(css, { from: undefined });
      t.is(passes(css, true), passes(prefixed, false), `${declaration} in ${targets}`);
    }
  }
});

test('a library that adds prefixes gets prefixesLater unasked', (t) => {
  const linesOf = (library) =>
    frontEnds.lint(`import { css } from '${library}'; css\`user-select: none\``, { targets: 'safari 15' }, 'a.js');
  t.deepEqual([linesOf('styled-components'), linesOf('lit')], [[], [1]]);
});

test('ignoreUnsupported accepts what it names, and still checks it', (t) => {
  for (const [names, css, ...codes] of [
    ['text-wrap', 'a{text-wrap:balance}'],
    ['text-wrap', 'a{text-wrap:balanse}', 'unknown-keyword'],
    ['inset*', 'a{inset-inline:0}'],
    [/^inset/, 'a{inset:1dvh}'],
    ['dvh', 'a{top:calc(1DVH + 1px)}'],
    ['dvh', 'a{top:1svh}', 'unsupported'],
    ['oklch', 'a{background:linear-gradient(red,oklch(from red l c h))}'],
    ['clamp()', 'a{top:clamp(1px,2vw,3px)}'],
    ['color-mix', 'a{color:color-mix(in srgb,oklch(.5 0 0),red)}', 'unsupported'],
    ['@container', '@container (width>1px){a{top:0}}'],
    ['@container', '@container (widht>1px){a{top:0}}', 'unknown-feature'],
    ['@layer', '@import "a" layer(a);@layer a{a{top:0}}'],
    ['@media', '@media (width>1px){a{top:0}}'],
    ['@property', '@property --a{syntax:"*";inherits:true}'],
    ['enhancements', 'a{scrollbar-width:thin;accent-color:red}'],
    ['enhancements', 'a{aspect-ratio:1}', 'unsupported'],
  ]) {
    const codesUnder = (ignoreUnsupported) =>
      createLinter({ targets: 'chrome 60', atRules: true, ignoreUnsupported })
        .lint(css)
        .diagnostics.map(({ code }) => code);
    t.deepEqual(codesUnder(names), codes, css);
    t.not(codesUnder(false).length, 0, css);
  }
});

test('the bundles for browsers take recommended, and name an option that needs files', async (t) => {
  const { default: browserPlugin } = await import('../../dist/browser.js');
  const browserLint = await import('../../dist/lint.browser.js');
  const css = '@import "a";:root{--a-gap:8}a{top:var(--a-gap);left:var(--a-lost)}';
  const counts = [
    (options) => browserLint.createLinter(options).lint(css, 'a.css').diagnostics.length,
    (options) =>
      postcss([browserPlugin(options)])
        .process(css, { from: 'a.css' })
        .warnings().length,
  ];
  for (const count of counts) {
    t.is(count({ recommended: true }), 1);
    for (const [options, message] of [
      [{ suppressions: true }, /option suppressions .*needs Node/],
      [{ variables: { files: 'a.css' } }, /option variables\.files .*needs Node/],
      [{ variables: { imports: true } }, /option variables\.imports .*needs Node/],
      [{ ignoreFiles: '*.css' }, /option ignoreFiles needs Node/],
    ])
      t.throws(() => count(options), { instanceOf: TypeError, message });
  }
});
