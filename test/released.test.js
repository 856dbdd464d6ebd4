/** What the releases up to commit fb55b21 offered. A program written against it must keep working, so these lists only grow. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import test from 'ava';
import { buildSync } from 'esbuild';
import postcss from 'postcss';
import canonicalValues, { canonicalize } from 'postcss-canonical-values';
import inlineImages from 'postcss-canonical-values/inline-images';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';
import stylelintPlugin from 'postcss-canonical-values/stylelint';
import stylelint from 'stylelint';
import ts from 'typescript';
import { sandbox } from './cli/sandbox.js';

const name = 'postcss-canonical-values';
const require = createRequire(import.meta.url);
const words = (text) => text.split(/\s+/).filter(Boolean);
const lacking = (names, has) => names.filter((one) => !has(one));

const entries = {
  '': {
    values: words('default canonicalize'),
    types: words('CanonicalizeOptions Options Outcome Problem ProblemCode SkipReason'),
  },
  '/style': { values: ['CSSStyleDeclaration'], types: ['CSSStyleDeclaration'] },
  '/grammar': {
    values: words('grammarOf parseSyntax'),
    types: words('Bound Definition Options References SyntaxNode'),
  },
  '/inline-images': { values: ['default'], types: ['Options'] },
};

const problemCodes = words(`
  unknown-property unknown-function limit-exceeded dropped-item empty-value bad-syntax missing-semicolon
  invisible-character malformed-substitution unexpected-value missing-value unknown-keyword missing-unit unknown-unit
  out-of-range not-an-integer math-spacing math-syntax math-type broken-rule registered-syntax unsupported variable-type
  variable-cycle unknown-variable`);

const skipReasons = words(`
  ignored custom-property substitution vendor-prefix browser-hack foreign-function preprocessor css-modules
  foreign-at-rule`);

const strictnesses = words('report remove error off');

const choices = {
  output: words('canonical shortest source'),
  colors: words('cssom rgb keep'),
  lengths: words('cssom px keep'),
  math: words('simplify keep'),
  precision: [0, 20],
};

const valueOptions = [
  ...Object.entries(choices).flatMap(([option, values]) => values.map((value) => ({ [option]: value }))),
  { ignoreProperties: 'left' },
  { ignoreProperties: ['left', '/^x/'] },
  { ignoreProperties: { left: ['a'] } },
  { ignoreValues: ['a'] },
  { propertiesSyntax: { left: '| a' } },
  { typesSyntax: { color: '| a' } },
  { descriptorsSyntax: { 'font-face': { a: 'b' } } },
  ...words('length angle time frequency resolution flex decibel semitones').map((type) => ({
    units: { [type]: ['a'] },
  })),
];

const targetOptions = ['any', 'chrome 100', ['chrome 100', 'safari 15'], true, false].map((targets) => ({ targets }));

const tokens = fileURLToPath(new URL('../examples/realistic.css', import.meta.url));

/** The plugin and the stylelint rule take these, and `canonicalize()` does not. */
const stylesheetOptions = [
  ...['vendor', ['*.min.css']].map((ignoreFiles) => ({ ignoreFiles })),
  ...[true, false, {}, { files: tokens, ignore: '--a' }, { files: [tokens], ignore: ['/^--a/'] }].map((variables) => ({
    variables,
  })),
];

test('each export is there, for import and for require()', async (t) => {
  for (const [path, { values }] of Object.entries(entries)) {
    for (const loaded of [await import(name + path), require(name + path)])
      t.deepEqual(
        lacking(values, (value) => typeof loaded[value] === 'function'),
        [],
        path,
      );
  }
  t.is(require(name), canonicalValues);
  t.is(require(`${name}/inline-images`), inlineImages);
  t.is(require(`${name}/stylelint`).ruleName, 'canonical-values/check');
  t.deepEqual(require(`${name}/package.json`).bin, { 'canonical-values': 'dist/cli.js' });
  const members = words(
    'cssText length item getPropertyValue getPropertyPriority setProperty removeProperty marginTop',
  );
  t.deepEqual(
    lacking([...members, Symbol.iterator], (member) => member in new CSSStyleDeclaration()),
    [],
  );
});

test('each type is there and takes what it took, in an ES module and in CommonJS', (t) => {
  const list = (type, values) => `export const all${type}: ${type}[] = ${JSON.stringify(values)};`;
  const source = [
    ...Object.entries(entries).flatMap(([path, { types }], index) =>
      types.map((type) => `import type { ${type} as ${type}${index} } from '${name}${path}';`),
    ),
    list('ProblemCode0', problemCodes),
    list('SkipReason0', skipReasons),
    list('Options0', [
      ...valueOptions,
      ...targetOptions,
      ...stylesheetOptions,
      ...strictnesses.map((strictness) => ({ strictness })),
    ]),
    list('CanonicalizeOptions0', [...valueOptions, ...targetOptions, { atRule: 'page' }]),
    list('Options3', [{ maxSize: 1, root: '.' }]),
    `export type Fields = Pick<Problem0, 'code' | 'message' | 'start' | 'end' | 'suggestion' | 'link' | 'browsers' | 'inProperty'>;`,
  ].join('\n');

  const files = ['mts', 'cts'].map((extension) =>
    fileURLToPath(new URL(`user.${extension}`, import.meta.url)).replaceAll('\\', '/'),
  );
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, noEmit: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (files.includes(file) ? source : readFileSync(file, 'utf8'));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options, host));
  t.deepEqual(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    [],
  );
});

test('each option is taken by the plugin, canonicalize() and the stylelint rule', async (t) => {
  for (const options of [...valueOptions, ...targetOptions, ...stylesheetOptions]) {
    const title = JSON.stringify(options);
    const [warning] = postcss([canonicalValues(options)])
      .process('a { top: red }', { from: undefined })
      .warnings();
    t.like(
      warning,
      { property: 'top', value: 'red', status: 'invalid', removed: false, problem: { start: 0, end: 3 } },
      title,
    );
    if (!stylesheetOptions.includes(options)) t.is(canonicalize('top', 'red', options).status, 'invalid', title);
    const config = { plugins: [stylelintPlugin], rules: { 'canonical-values/check': [true, options] } };
    t.is((await stylelint.lint({ code: 'a { top: red }', config })).results[0].warnings.length, 1, title);
  }
  for (const strictness of strictnesses) t.notThrows(() => canonicalValues({ strictness }));
  t.notThrows(() => inlineImages({ maxSize: 1, root: '.' }));
  t.is(canonicalize('font-weight', '1 2', { atRule: 'font-face' }).status, 'valid');
});

test('each flag and subcommand is taken', async (t) => {
  const box = sandbox(t, { 'a.css': 'a { top: auto }', 'options.json': '{}' });
  for (const args of [
    'a.css --out b.css --map --format text --config options.json --strictness off --output source --colors keep',
    'a.css -o c.css --inline-map --minify --inline-images --max-size 1 --root . --format json --no-config',
    'a.css --check --format github --lengths px --math keep --precision 2 --ignore-properties a,b --ignore-values a',
    'a.css --write --properties-syntax a=b --types-syntax a=b --descriptors-syntax font-face.a=b --units length=a,b',
    'a.css -w',
    '--lint --quiet --ignore vendor --syntax scss a.css !b.css --targets any',
    '--lint -q --targets project --variables --variables-files a.css --variables-ignore=--a,--b',
    '--lint --targets chrome>100 --targets safari>15',
    'a.css --syntax postcss-scss',
    '--watch --help',
    '-',
    'explain border',
    '--help',
    '-h',
    '--version',
    '-v',
  ]) {
    const { code, stderr } = await box.run(args);
    t.is(code, 0, `${args}: ${stderr}`);
  }
});

test('a project that passed still passes', async (t) => {
  const box = sandbox(t, {
    'src/a.css': `@import "../b.css"; a { top: var(--ink); left: var(--own-lost); --own-gap: 0; --turn: red; float: top }
      @media (min-width: 768) { a { /* canonical-values-disable-next */ top: 0 } }`,
    'src/c.css': '@property --turn { syntax: "<angle>"; inherits: true; initial-value: 0deg }',
    'src/d.jsx': `<p style={{ display: 'flx' }} />`,
    'src/e.twig': '<p style="top: 1">',
    'b.css': ':root { --ink: red }',
  });
  for (const args of ['--lint src', '--lint src --variables']) t.like(await box.run(args), { code: 0 }, args);
});

test('a program that bundles the plugin needs no file of ours', async (t) => {
  const outfile = sandbox(t).path('bundle.mjs');
  const entryPoints = [fileURLToPath(import.meta.resolve('postcss-canonical-values'))];
  buildSync({ entryPoints, outfile, bundle: true, format: 'esm', platform: 'node' });
  const bundled = await import(pathToFileURL(outfile));
  t.is(bundled.canonicalize('colr', 'red').problem.suggestion, 'color');
  t.is(bundled.canonicalize('display', 'flx').problem.suggestion, 'flex');
});
