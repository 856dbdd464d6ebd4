import test from 'ava';
import autoprefixer from 'autoprefixer';
import postcss from 'postcss';
import canonicalValues from 'postcss-canonical-values';
import less from 'postcss-less';
import nested from 'postcss-nested';
import presetEnv from 'postcss-preset-env';
import scss from 'postcss-scss';
import simpleVars from 'postcss-simple-vars';

const plugin = canonicalValues({ strictness: 'remove' });

async function run(plugins, input, syntax) {
  const result = await postcss(plugins).process(input, { from: undefined, syntax });
  return { css: result.css, reported: result.warnings().map(({ property, value }) => `${property}: ${value.trim()}`) };
}

/** A row is an input, its output and the declarations reported. An input alone must come out as it went in. */
const parsedWith = test.macro(async (t, syntax, rows) => {
  for (const row of rows) {
    const [input, css = input, reported = []] = [row].flat();
    t.deepEqual(await run([plugin], input, syntax), { css, reported: [reported].flat() });
  }
});

test('plain values in Sass are rewritten and checked', parsedWith, scss, [
  ['a { margin: 0 0; &:hover { color: #F00 } }', 'a { margin: 0px; &:hover { color: rgb(255, 0, 0) } }'],
  ['a { @media print { top: 0 } }', 'a { @media print { top: 0px } }'],
  ['a { top: $top; padding: auto }', 'a { top: $top }', 'padding: auto'],
]);

test("Sass's variables and interpolation are left alone", parsedWith, scss, [
  '$gap: 0 0 !default; $map: (width: big, top: 0);',
  'a { margin: 0 $gap; top: -$gap; z-index: math.$pi; color: theme.$accent }',
  'a { width: calc(100% - #{$gap}); margin-#{$side}: 0; #{$property}: big }',
  `a { content: '#{$name}'; background: url(#{$path}/a.png); mask: url($path + '.svg') }`,
  'a { color: var(--#{$prefix}accent); top: var($name) }',
]);

test("Sass's expressions are left alone", parsedWith, scss, [
  'a { width: 10px * 2; height: (1px + 2px); top: 1px+2px; left: 3px-1px; right: 1px +2px; bottom: 10px % 3 }',
  'a { color: rgba(#fff, .5); background: darken(red, 10%); fill: color(primary); stroke: red + blue }',
  'a { width: math.div(1px, 2); height: rem(16); top: percentage(.5); left: if(true, 1px, 2px) }',
  `a { margin: 1px+2px; padding: 0 +2px; width: rem(16px, 10px); font-family: 'null'; content: '\\23{a}' }`,
  `a { content: 'a' + 'b'; margin: 0 null; display: false or block; float: true and left }`,
  'a { transition: top 1s, left 2s,; font-family: Arial, serif, }',
]);

test("Sass's nested properties, mixins and comments are left alone", parsedWith, scss, [
  'a { font: { family: serif; size: 0 } }',
  'a { margin: auto { top: 0; inline: 0 } }',
  'a { border: { top: 1px solid; left: { width: 0 } } }',
  '@mixin sides { top: 1px solid; size: 0 }',
  'a { @include theme { accent: red } @if $wide { top: 1px solid } }',
  'a { margin: 0 // vertical\n 0 }',
]);

test('plain values in Less are rewritten and checked', parsedWith, less, [
  ['a { .reset(); margin: 0 0; b { color: #F00 } }', 'a { .reset(); margin: 0px; b { color: rgb(255, 0, 0) } }'],
  ['a { top: @top; padding: auto }', 'a { top: @top }', 'padding: auto'],
]);

test("Less's variables, escapes and expressions are left alone", parsedWith, less, [
  '@gap: 0 0; a { margin: 0 @gap; top: -@gap; left: @@name; background: $color }',
  `a { @{property}: big; border-@{side}: 0; background: url('@{path}/a.png'); mask: url(@path) }`,
  `a { width: ~'calc(1px + 2%)'; height: calc(~'100% - 2px'); top: e('1px'); content: %('%d', 1) }`,
  'a { width: (10px / 2); height: 10px ./ 2; color: #111 + #222; top: unit(5, px); fill: fade(red, 50%) }',
]);

test("Less's merges, mixins and maps are left alone", parsedWith, less, [
  'a { box-shadow+: 0 0 red; margin+_: 0 0 }',
  'a { &:extend(.b all); .mixin(@top: 0; @left: 0); }',
  '@sizes: { width: big; primary: 0 }',
  '#sizes() { width: big; primary: 0 } a { top: #sizes[primary] }',
  '.average(@a, @b) when (@a > 0) { result: @a } a { top: .average(1px, 2px)[result] }',
]);

const inEitherOrder = test.macro(async (t, other, rows) => {
  for (const [input, css, reported = []] of rows) {
    t.deepEqual(await run([other, plugin], input), { css, reported }, 'the other plugin first');
    t.deepEqual(await run([plugin, other], input), { css, reported }, 'the other plugin last');
  }
});

test(
  'autoprefixer prefixes canonical values, and its prefixes are not reported',
  inEitherOrder,
  autoprefixer({ overrideBrowserslist: ['safari 6', 'ie 10'] }),
  [
    [
      'a { display: FLEX; padding: auto }',
      'a { display: -webkit-box; display: -ms-flexbox; display: flex }',
      ['padding: auto'],
    ],
    ['a { transform: translate(0,0) }', 'a { -webkit-transform: translate(0px, 0px); transform: translate(0px, 0px) }'],
    ['a { width: calc(100% - 2*1px) }', 'a { width: -webkit-calc(100% - 2px); width: calc(100% - 2px) }'],
    [
      'a { transition: transform .2s ease }',
      'a { -webkit-transition: -webkit-transform 0.2s; transition: -webkit-transform 0.2s; transition: transform 0.2s; transition: transform 0.2s, -webkit-transform 0.2s }',
    ],
  ],
);

test('a declaration that postcss-nested moves is reported once', inEitherOrder, nested(), [
  ['a { b { top: 0; padding: auto } }', 'a b { top: 0px }', ['padding: auto']],
  ['a { @media print { top: 0; padding: auto } }', '@media print {a { top: 0px } }', ['padding: auto']],
  ['a { b { top: 0 } left: 0; padding: auto }', 'a b { top: 0px } a { left: 0px }', ['padding: auto']],
]);

test('a value from postcss-simple-vars is judged once it is filled in', inEitherOrder, simpleVars(), [
  ['$gap: 0; a { margin: $gap $gap }', 'a { margin: 0px }'],
  ['$side: top; a { margin-$(side): 0 }', 'a { margin-top: 0px }'],
  ['$gap: auto; a { margin: $gap; padding: $gap }', 'a { margin: auto }', ['padding: auto']],
  ['$name: Logo; a { background-image: url($(name).png) }', 'a { background-image: url("Logo.png") }'],
]);

test(
  "postcss-preset-env's fallbacks are not reported, and what it moves is reported once",
  inEitherOrder,
  presetEnv({ browsers: 'chrome 45' }),
  [
    ['a { color: #F008 }', 'a { color: rgba(255, 0, 0, 0.533) }'],
    ['a { inset: 0 auto }', 'a { top: 0px; right: auto; bottom: 0px; left: auto }'],
    ['a {& b { top: 0; padding: auto } }', 'a b { top: 0px }', ['padding: auto']],
    [':root { --gap: 0 } a { top: var(--gap) }', ':root { --gap: 0 } a { top: 0px; top: var(--gap) }'],
    [
      ':root { --gap: auto } a { padding: var(--gap) }',
      ':root { --gap: auto } a { padding: var(--gap) }',
      ['padding: auto'],
    ],
  ],
);

/** A plugin that gives `change` each declaration with this value. */
const changing = (value, change) => ({
  postcssPlugin: 'changing',
  prepare() {
    let visits = 0;
    return {
      Declaration(declaration) {
        // Endless revisits never yield, so no timeout would end them.
        if (++visits > 100 || declaration.value.length > 10_000) throw new Error('The revisits do not end.');
        if (declaration.value === value) change(declaration);
      },
    };
  },
});

test(
  'a value that another plugin makes valid is not reported',
  inEitherOrder,
  changing('gutter', (declaration) => declaration.assign({ value: '1PX' })),
  [['a { padding: gutter }', 'a { padding: 1px }']],
);

const undoneBy = test.macro(async (t, undo) => {
  const other = changing('0px', undo);
  const input = 'a { top: 0; left: 1PX; padding: auto }';
  const reported = ['padding: auto'];
  t.deepEqual(await run([other, plugin], input), { css: 'a { top: 0px; left: 1px }', reported });
  t.deepEqual(await run([plugin, other], input), { css: 'a { top: 0; left: 1px }', reported });
});

test('when a plugin undoes a rewrite, the later of the two wins', undoneBy, (declaration) =>
  declaration.assign({ value: '0' }),
);

test('when a plugin undoes a rewrite in a copy, the later of the two wins', undoneBy, (declaration) =>
  declaration.replaceWith(declaration.clone({ value: '0' })),
);

test('a declaration in a rule that postcss-preset-env copies is reported once', async (t) => {
  const other = presetEnv({ browsers: 'chrome 45', enableClientSidePolyfills: true });
  const { reported } = await run([other, plugin], 'a:focus-visible { padding: auto }');
  t.deepEqual(reported, ['padding: auto']);
});

test("postcss-preset-env's system-ui fallback settles when it comes later", async (t) => {
  const watchdog = changing();
  const { css } = await run([watchdog, plugin, presetEnv({ browsers: 'chrome 45' })], 'a { font-family: system-ui }');
  t.regex(css, /Roboto/);
});
