import test from 'ava';
import postcss from 'postcss';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import rule from 'postcss-canonical-values/stylelint';
import stylelint from 'stylelint';
import { sandbox } from '../cli/sandbox.js';
import { run } from './run.js';

const rowsOf = (table) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/ +-> /));

/** A row is a stylesheet, an arrow, and what it becomes. With no arrow, it stays. Nothing is reported. */
const rewrites = test.macro(async (t, table, options) => {
  for (const [css, expected = css] of rowsOf(table)) {
    const result = await run(css, { options: { atRules: true, ...options } });
    t.deepEqual([result.css, result.reported], [expected, []]);
  }
});

/** A row is a stylesheet, then the code of its one report and what its repair gives. With no arrow, it is quiet. */
const reports = test.macro((t, table, { file, ...options } = {}) => {
  const linter = createLinter({ atRules: true, strictness: 'remove', output: 'source', ...options });
  for (const [css, ...expected] of rowsOf(table)) {
    const { diagnostics, edits } = linter.lint(css, file);
    const found = diagnostics.flatMap(({ code, edits: repair }) =>
      repair.length > 0 ? [code, applyEdits(css, repair)] : code,
    );
    t.deepEqual([found, edits], [expected, []], css);
  }
});

test(
  'conditions and keyframe selectors get the text of the CSSOM',
  rewrites,
  `
  @media ALL AND (MIN-WIDTH:40.0EM),Print{}            -> @media (min-width: 40em), print{}
  @media not all and (aspect-ratio:2){}                -> @media not all and (aspect-ratio: 2 / 1){}
  @media (0<WIDTH<=calc(2*20em))or (not (hover)){}     -> @media (0px < width <= calc(40em)) or (not (hover)){}
  @container Card (width>1PX) and style(--A:1.0){}     -> @container Card (width > 1px) and style(--A:1.0){}
  @container scroll-state(STUCK:top){}                 -> @container scroll-state(stuck: top){}
  @keyframes a{FROM,.50%{}to{}entry 1e1%{}}            -> @keyframes a{0%, 0.5%{}100%{}entry 10%{}}
  @supports (COLOR:#F00){}
  @media (min-width:1.0px) /* why */ and (hover){}
  @keyframes a{calc(10%){}}
`,
);

test(
  'the shortest text needs no newer browser',
  rewrites,
  `
  @media (min-width: 0px) and (max-width: 0.50em) , (aspect-ratio: 2 / 1){} -> @media (min-width:0) and (max-width:.5em),(aspect-ratio:2/1){}
  @keyframes a{from, 100%{}}                           -> @keyframes a{0%,to{}}
`,
  { output: 'shortest' },
);

test('no option moves a breakpoint', rewrites, '@media (max-width: 767.98px) and (min-width: 2cm){}', {
  precision: 0,
  lengths: 'px',
});

test(
  'a broken condition is reported, with its repair where that is sure',
  reports,
  `
  @media (min-width: 768){}                    -> bad-feature-value -> @media (min-width: 768px){}
  @media (max-width: var(--a)){}               -> bad-feature-value
  @media (prefers-colour-scheme: dark){}       -> unknown-feature -> @media (prefers-color-scheme: dark){}
  @container (stuck: top){}                    -> unknown-feature
  @media screeen{}                             -> unknown-media-type -> @media screen{}
  @media mobile{}                              -> unknown-media-type
  @media screen and(hover){}                   -> bad-condition -> @media screen and (hover){}
  @media screen (hover){}                      -> bad-condition -> @media screen and (hover){}
  @media (hover) && (color){}                  -> bad-condition -> @media (hover) and (color){}
  @media (width =< 1px){}                      -> bad-condition -> @media (width <= 1px){}
  @media (min-width 1px){}                     -> bad-condition -> @media (min-width: 1px){}
  @media (min-width >= 1px){}                  -> bad-condition
  @media (1px < width > 2px){}                 -> bad-condition
  @media (hover) and (color) or (grid){}       -> bad-condition
  @media print,{}                              -> bad-condition -> @media print{}
  @media (min-width: 2in) and (width < 190px){} -> impossible-condition
  @supports display: grid{}                    -> bad-condition -> @supports (display: grid){}
  @supports not (display: gird){}              -> bad-feature-value -> @supports not (display: grid){}
  @import "a" supports(top: 1) print;          -> bad-feature-value -> @import "a" supports(top: 1px) print;
  @import "a" @import "b";                     -> bad-condition
  @keyframes a{50{}}                           -> bad-keyframe-selector -> @keyframes a{50%{}}
  @meida print{}                               -> unknown-at-rule -> @media print{}
  @media ${'('.repeat(200)}hover${')'.repeat(200)}{} -> limit-exceeded
  @media (hover)${' and (hover)'.repeat(1000)}{}     -> limit-exceeded
`,
);

test(
  'what is deliberate, or is for another tool, is quiet',
  reports,
  String.raw`
  @media screen\9{} @media (min-width:0\0){} @media (-webkit-min-device-pixel-ratio:2),(min-device-pixel-ratio:2){}
  @media (--wide) and (hover){} @media screen(md){} @media (min-width: theme(a)){} @media tv, speech{} @media{}
  @media (min-width: 40em) and (max-width: 500px){} @media not all and (min-width: 2px) and (max-width: 1px){}
  @import "tailwindcss" source(none) important; @plugin "a"; @import "b" layer(c); @tailwind base; @frobnicate a;
  @supports (frobnicate: 1) or selector(a > b) or (--a: b) or (top: var(--a)){}
  @value small: (max-width: 1px); @media small{} @keyframes :global(a){}
  a{top:0 !ie} @scope (a){@media print{top:0}} a{@media print{top:0}} @page{margin:0 !important}
`,
);

test(
  'what Sass has yet to compute is quiet',
  reports,
  `
  @media #{$a} and (min-width: $b + 1){} @media (min-width: 10px * 2){} @keyframes #{$a}{#{$b}{}} @import "a", "b";
  a{} @import "a.css"; @font-face{@include a;} @mixin a{@media print{top:0}} $a: 1 !default;
  @property --a{syntax:"<length>";inherits:true;initial-value:#{$a}}
  a{@media (max-width: 600){top:0}} -> bad-feature-value -> a{@media (max-width: 600px){top:0}}
`,
  { file: 'a.scss' },
);

test('so is what Less has', reports, '@layers: 1; @pages(); @media @phone{} @font-face{.a();} @import (css) "a";', {
  file: 'a.less',
});

test(
  'so is what a template fills in, and a keyframes template has keyframes',
  reports,
  `
  css\`@media \${a}{top:0} @font-face{\${a};} @import "a";\`
  keyframes\`to{top:0 !important}\` -> ignored-important -> keyframes\`to{top:0}\`
`,
  { file: 'a.js' },
);

const property = (syntax, initial) => `@property --a{syntax:"${syntax}";inherits:true;initial-value:${initial}}`;

test(
  'a rule that browsers ignore is reported',
  reports,
  `
  @property --a{syntax:"<length>";inherits:true}  -> missing-descriptor
  ${property('<colour>', 'red')}                  -> bad-registration -> ${property('<color>', 'red')}
  ${property('<length>', '1')}                    -> bad-registration -> ${property('<length>', '1px')}
  ${property('<length>', '1em')}                  -> bad-registration
  ${property('Big | small', 'big')}               -> bad-registration
  ${property('*', 'var(--b)')}                    -> bad-registration
  ${property('<length>+ | a#', 'a, a')} @property --b{syntax:"*";inherits:false}
  @font-face{font-family:a}                       -> missing-descriptor
  @counter-style a{system:additive;symbols:a}     -> missing-descriptor
  @counter-style a{system:numeric;symbols:a}      -> missing-descriptor
  @counter-style a{system:extends disc}
  @keyframes none{}                               -> bad-rule-name
  @layer a b;                                     -> bad-rule-name
  @position-try a{}                               -> bad-rule-name -> @position-try --a{}
  a{} @import "a";                                -> misplaced-rule
  @media print{@import "a";}                      -> misplaced-rule
  @charset "utf-8"; @layer a.b, c; @import "a"; @namespace a "b";
`,
);

test(
  'a declaration that browsers ignore where it stands is reported',
  reports,
  `
  @keyframes a{to{top:0 !important}}              -> ignored-important -> @keyframes a{to{top:0}}
  @font-face{font-family:a;src:url(a)!important}  -> ignored-important -> @font-face{font-family:a;src:url(a)}
  @font-face{font-family:var(--a);src:url(a)}     -> descriptor-variable
  @layer a{@media print{top:0}}                   -> misplaced-declaration
  a{top:0 !imporant}                              -> misspelt-important -> a{top:0 !important}
`,
);

test(
  'with targets, what takes working rules along is reported',
  reports,
  `
  @media (width >= 1px){}          -> unsupported -> @media (min-width: 1px){}
  @media (1px < width){}           -> unsupported
  @media (hover) or (color){}      -> unsupported
  @layer a{}                       -> unsupported
  @container (min-width: 1px){}    -> unsupported
  @layer a; @media (prefers-reduced-transparency){} @supports (container-type: size){@container (min-width: 1px){}}
`,
  { targets: 'safari 15' },
);

test('disable comments and ignored files hold', async (t) => {
  const css = '@media (min-width: 1){} @media (MIN-WIDTH:1px){}';
  for (const [input, options] of [[`/* canonical-values-disable */ ${css}`], [css, { ignoreFiles: 'a.css' }]])
    t.like(await run(input, { from: 'a.css', options: { atRules: true, ...options } }), { css: input, reported: [] });
});

test('a warning points into the prelude, and a copy that another plugin makes is rewritten too', async (t) => {
  const copying = { postcssPlugin: 'copying', Once: (root) => void root.append(postcss.parse('@media (HOVER){}')) };
  const { css, warnings } = await run('a{}\n@media  (min-width: 1){}', {
    options: { atRules: true },
    before: [copying],
  });
  t.like(warnings, [{ line: 2, column: 21, endColumn: 22, property: '@media', status: 'unknown', removed: false }]);
  t.regex(css, /@media \(hover\)/);
});

test('the stylelint rule reports and respells', async (t) => {
  const config = {
    plugins: [rule],
    rules: { 'canonical-values/check': [true, { atRules: true, output: 'canonical' }] },
  };
  const { code, results } = await stylelint.lint({
    code: '@media (min-width: 1){} @keyframes a{from{}}',
    config,
    fix: true,
  });
  t.is(code, '@media (min-width: 1){} @keyframes a{0%{}}');
  t.like(results[0].warnings, [{ column: 20, endColumn: 21 }, undefined]);
});

test('the command minifies and explains a condition', async (t) => {
  const box = sandbox(t);
  const input = '@media all and (min-width: 0.50em) { a { top: 0 } }';
  t.is((await box.run('--minify --at-rules', { input })).stdout, '@media(min-width:.5em){a{top:0}}');
  t.regex((await box.run(['explain', '@media (min-width:40EM)'])).stdout, /Result +@media \(min-width: 40em\)/);
  t.like(await box.run(['explain', '@media (min-width:40)']), { code: 1 });
});
