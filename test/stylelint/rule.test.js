import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import postcss from 'postcss';
import plugin from 'postcss-canonical-values/stylelint';
import stylelint from 'stylelint';
import { sandbox } from '../cli/sandbox.js';

const rule = 'canonical-values/check';
const canonical = { output: 'canonical' };

async function lint(code, options = {}, config = {}) {
  const linted = await stylelint.lint({
    code,
    config: { plugins: [plugin], rules: { [rule]: [true, options] }, ...config },
  });
  return { ...linted, ...linted.results[0] };
}

/** The text of each warning's range. */
function marked(code, warnings) {
  const offsetOf = (line, column) => [...code.split('\n').slice(0, line - 1), ''].join('\n').length + column - 1;
  return warnings.map(({ line, column, endLine, endColumn }) =>
    code.slice(offsetOf(line, column), offsetOf(endLine, endColumn)),
  );
}

/** A row is a stylesheet and the text of each range that is reported in it. */
const ranges = test.macro(async (t, options, config, rows) => {
  for (const [code, ...expected] of rows) {
    const { warnings, invalidOptionWarnings } = await lint(code, options, config);
    t.deepEqual(invalidOptionWarnings, []);
    t.deepEqual(marked(code, warnings), expected, code);
  }
});

test('the range is the part of the value that is wrong', ranges, {}, {}, [
  ['a { margin: 0 red; color: #F00 }', 'red'],
  ['a { border : /* c */ 1px\r\n  soild red !important }', 'soild'],
  ['a { width: -1px; color: rgb(1 2 3px) }', '-1px', '3px'],
  ['a { top: ; }', 'top: ;'],
  ['@font-face { font-display: soon }', 'soon'],
  ['@property --a { syntax: "<length>"; inherits: true; initial-value: 0px } a { --a: red }', 'red'],
]);

test('what the plugin skips is skipped, and so are unknown names', ranges, {}, {}, [
  ['a { top: var(--a) red; --b: ?; *zoom: x; -moz-thing: 1; color: theme(a.b); width: $a }'],
  ['@value wide: 1px; a { width: wide; composes: b } :export { top: red }'],
  ['a { /* canonical-values-disable-next */ top: red }'],
  ['a { colr: red }'],
]);

test('an expression is an error in CSS', ranges, {}, {}, [['a { top: 1px * 2 }', '1px * 2']]);

test('an expression is skipped under a custom syntax', ranges, {}, { customSyntax: 'postcss-scss' }, [
  ['a { top: 1px * 2; font: { size: 1px } // c\n left: red }', 'red'],
]);

const embedded = {
  parse: (css) => postcss.document().append(postcss.parse(css)),
  stringify: postcss.stringify,
};
test('the roots of a document are checked', ranges, {}, { customSyntax: embedded }, [['a { top: red }', 'red']]);

test("stylelint's disable comments are honoured", ranges, {}, {}, [
  [`/* stylelint-disable ${rule} */\na { top: red }\n/* stylelint-enable ${rule} */\na { top: blue }`, 'blue'],
  ['a {\n/* stylelint-disable-next-line */\ntop: red;\nleft: blue }', 'blue'],
]);

const coreOptions = {
  ignoreProperties: { top: ['red'], '/^margin-/': '/^x/', '/.+/': [/^--/] },
  propertiesSyntax: { size: '<length-percentage>', float: '| up' },
  typesSyntax: { 'line-style': '| wavy' },
};
test("the core rule's options are taken", ranges, coreOptions, {}, [
  ['a { top: red; top: blue; margin-top: xl; left: --a }', 'blue'],
  ['a { size: 1%; size: red; float: up; float: left; border: 1px wavy }', 'red'],
]);

const syntax = {
  properties: { top: '| up', left: '| west' },
  types: { 'line-style': '| wavy' },
  units: { length: ['rpx'] },
  cssWideKeywords: ['reset'],
  atRules: { 'font-face': { descriptors: { 'font-display': '| soon' } }, mine: { prelude: '<string>' } },
};
test(
  "languageOptions is read, and the rule's own options win",
  ranges,
  { propertiesSyntax: { left: '| port' } },
  { languageOptions: { syntax } },
  [
    ['a { top: up; border: 1rpx wavy; color: reset } @font-face { font-display: soon }'],
    ['a { left: port; left: west }', 'west'],
  ],
);

/** A row is a `languageOptions.syntax`, declarations that it makes valid, and others that stay invalid. */
test('no grammar that the core rule takes switches the check off', async (t) => {
  for (const [syntax, valid, ...invalid] of [
    [{ properties: { top: '| <absolute-color-base>', left: '| up' } }, 'top: 1px; left: up', 'top: 1s'],
    [{ types: { 'absolute-color-base': '| brand' } }, 'color: red'],
    [{ properties: { ink: '<-non-standard-color> | 0' } }, 'ink: -moz-buttondefault', 'ink: 1px'],
    [{ properties: { top: "| <'-moz-orient'>" } }, 'top: vertical', 'top: up'],
    [{ properties: { top: '| <dimension>' } }, 'top: 1s', 'top: up'],
    [{ types: { '-non-standard-color': '| brand' } }, 'color: brand', 'color: bran'],
    [{ types: { 'single-animation-play-state': '| <b>', b: '<c>', c: 'c' } }, 'animation-play-state: c'],
    [{ types: { length: '| <number>' } }, 'top: 1px'],
    [{ types: { loop: '<loop> a', empty: '', open: '<length' } }, 'top: 1px'],
    [
      { units: { length: ['--foo', 'my-unit', '%'], mass: ['kg'] } },
      'top: 1--foo; left: calc(1my-unit + 1px)',
      'top: 1kg',
    ],
    [{ atRules: { 'font-face': { descriptors: { 'font-display': '| <nothing>' } } } }, 'top: 1px'],
  ]) {
    const rows = [...invalid, 'right: red'];
    const code = ['a {', `${valid};`, ...rows.map((row) => `${row};`), '}'].join('\n');
    const core = { 'declaration-property-value-no-unknown': true };
    const accepted = await lint(`a { ${valid} }`, {}, { languageOptions: { syntax }, rules: core });
    t.deepEqual([...accepted.invalidOptionWarnings, ...accepted.warnings], [], 'the core rule');

    const options = { propertiesSyntax: syntax.properties, typesSyntax: syntax.types };
    const configs = [[{}, { languageOptions: { syntax } }]];
    if (!syntax.units && !syntax.types?.open) configs.push([options, {}]);
    for (const [own, shared] of configs) {
      const { warnings, invalidOptionWarnings } = await lint(code, own, shared);
      t.deepEqual(invalidOptionWarnings, []);
      t.deepEqual(
        warnings.map(({ line }) => line),
        rows.map((_, index) => index + 3),
        JSON.stringify(syntax),
      );
    }
  }
});

test('only what --fix changes is counted as fixable', async (t) => {
  for (const [options, codes, expected] of [
    [{}, ['a { top: red; left: 0 }'], undefined],
    [canonical, ['a { top: 0 }', 'a { top: 0; left: 0 }', 'a {}'], '3'],
    [canonical, ['a { top: 0;\nleft: red /* stylelint-disable-line */ }'], '1'],
    [canonical, ['a { top: 0; left: red }'], undefined],
    [canonical, ['a { top: red }', 'a { top: 0 }'], undefined],
  ]) {
    const box = sandbox(t, Object.fromEntries(codes.map((code, index) => [`${index}.css`, code])));
    const config = { plugins: [plugin], rules: { [rule]: [true, { ...options }] } };
    const { report } = await stylelint.lint({ files: '*.css', cwd: box.path('.'), config, formatter: 'string' });
    t.regex(report, /problem/);
    t.is(/(\d+) errors? potentially fixable/.exec(report)?.[1], expected, codes.join());
  }
});

test('a message names the cause and the rule', async (t) => {
  for (const [code, options, expected] of [
    ['a { display: blok }', {}, /^Invalid "display: blok"\..* Did you mean "block"\? \(canonical-values\/check\)$/],
    ['a { top: 5%s }', {}, /^Invalid "top: 5%s"/],
    ['a { top: 0 }', canonical, /^Expected the value of "top" to be "0px"\. /],
    [`a { mask-image: url(${'a'.repeat(200)}) }`, canonical, /^Expected the value of "mask-image" to be respelled\. /],
    ['a { margin: 0 red }', { message: 'No %s of %s' }, /^No margin of red /],
  ]) {
    t.regex((await lint(code, options)).warnings[0].text, expected);
  }
});

test('the options common to all rules are taken', async (t) => {
  const { warnings, errored } = await lint('a { top: red }', { severity: 'warning', url: 'about:blank' });
  t.like(warnings, [{ rule, severity: 'warning', url: 'about:blank' }]);
  t.false(errored);
});

test('a spelling is reported only when output asks for one', ranges, canonical, {}, [
  ['a { margin: 0 0 !important; top: 0px; left: 0 /* c */ 0; inset: 0 /* c */ 0 }', '0 0', '0'],
]);

test('a fix respells valid values, and only when it is asked for and allowed', async (t) => {
  for (const [options, code, expected = code] of [
    [canonical, 'a { margin: 0 0 !important; top: red }', 'a { margin: 0px !important; top: red }'],
    [{ output: 'shortest' }, 'a { margin: 0.50px 0.50px }', 'a { margin: .5px }'],
    [{ ...canonical, colors: 'keep' }, 'a { border: #f00 0 }', 'a { border: 0px #f00 }'],
    [{}, 'a { margin: 0 0 }'],
    [{ ...canonical, disableFix: true }, 'a { margin: 0 0 }'],
    [
      canonical,
      'a { top: 0; /* stylelint-disable-line */\nleft: 0 }',
      'a { top: 0; /* stylelint-disable-line */\nleft: 0px }',
    ],
  ]) {
    t.is((await lint(code, options, { fix: true })).code, expected);
  }
});

test('editors are given the edit', async (t) => {
  const { warnings } = await lint('a { top: 0; }', canonical, { computeEditInfo: true });
  const [{ range, text }] = warnings.map(({ fix }) => fix);
  t.is('a { top: 0; }'.slice(0, range[0]) + text + 'a { top: 0; }'.slice(range[1]), 'a { top: 0px; }');
});

test('a sure repair is an edit for editors, and --fix never makes it', async (t) => {
  const code = 'a { font-weight: 600px; top: red; }';
  const { warnings } = await lint(code, {}, { computeEditInfo: true });
  const [{ range, text }, none] = warnings.map(({ fix }) => fix);
  t.is(code.slice(0, range[0]) + text + code.slice(range[1]), 'a { font-weight: 600; top: red; }');
  t.is(none, undefined);
  t.is((await lint(code, {}, { computeEditInfo: true, fix: true })).code, code);
});

test('a bad option fails the run, and is named', async (t) => {
  for (const [setting, expected] of [
    ['always', /Invalid option value "always"/],
    [[true, { ignoreProperies: {} }], /Did you mean "ignoreProperties"\?/],
    [[true, { propertiesSyntax: 'top' }], /The option propertiesSyntax takes an object, not "top"/],
    [[true, { propertiesSyntax: { top: '<length' } }], /The option propertiesSyntax\.top has a bad syntax/],
  ]) {
    const { invalidOptionWarnings, warnings, errored } = await lint(
      'a { top: red }',
      {},
      { rules: { [rule]: setting } },
    );
    t.regex(invalidOptionWarnings[0].text, expected);
    t.deepEqual([warnings, errored], [[], true]);
  }
});

test('the plugin loads by path and by require(), and links to its page', async (t) => {
  const name = 'postcss-canonical-values/stylelint';
  const require = createRequire(import.meta.url);
  const { warnings, ruleMetadata } = await lint('a { top: red }', {}, { plugins: [require.resolve(name)] });
  t.is(warnings.length, 1);
  t.true(existsSync(new URL(ruleMetadata[rule].url)));
  t.is(require(name), plugin);
});
