import test from 'ava';
import { rewriteAll, sandbox } from './sandbox.js';

const same = (css) => [css, css];

/** A second run changes nothing, so each output is an input too. */
const minifies = test.macro(async (t, rows, flags = '') => {
  const table = [...rows, ...rows.map(([, output]) => same(output))];
  t.deepEqual(await rewriteAll(t, `--minify ${flags}`, table), table);
});

test('white space and comments go, and values get their shortest spelling', minifies, [
  ['a {\n  margin : 0px 0px ;\n  color: #FF0000 ! important;\n}\n', 'a{margin:0;color:red!important}'],
  ['/* a */ a /* b */ { /* c */ top /* d */ : /* e */ 0 /* f */ ; /* g */ } /* h */', 'a{top:0}'],
  ['a { margin: 0px /* b */ 0px }', 'a{margin:0}'],
  ['a { top: 0 !important /* b */ }', 'a{top:0!important}'],
  ['/*! licence */\na { /*! b */ top: 0 }', '/*! licence */a{/*! b */top:0}'],
  ['a { top: 0; &:hover { top: 1px } left: 0 }', 'a{top:0;&:hover{top:1px}left:0}'],
  ['color: #ff0000; margin: 0px 0px;', 'color:red;margin:0'],
  ['a { *zoom: 1; _height: 1px; top: 0 \\9 }', 'a{*zoom:1;_height:1px;top:0 \\9 }'],
]);

test('a selector keeps the spaces that mean something', minifies, [
  ['a > b ,\nc + d ~ e   f :hover { top: 0 }', 'a>b,c+d~e f :hover{top:0}'],
  [':is( a , b ) [ title="a , b" i ] { top: 0 }', ':is(a,b) [title="a , b" i]{top:0}'],
  ['.a\\31  b, .a\\, b, .a\\( b, .a\\  { top: 0 }', '.a\\31  b,.a\\, b,.a\\( b,.a\\ {top:0}'],
  ['a/* b */.c, a /* b */ .c, u + a { top: 0 }', 'a/**/.c,a .c,u +a{top:0}'],
  same('.a\\31/**/ b{top:0}'),
  same('[a ~ = b],:nth-child(+ n),a> >b{top:0}'),
]);

test('a prelude keeps the spaces that mean something', minifies, [
  ['@media screen and ( width : 1px ) , print { a { top: 0 } }', '@media screen and (width:1px),print{a{top:0}}'],
  ['@media (1px < width) and (color) { a { top: 0 } }', '@media(1px < width) and (color){a{top:0}}'],
  ['@supports selector(a :hover) or (--a: ) { a { top: 0 } }', '@supports selector(a :hover) or (--a: ){a{top:0}}'],
  ['@container style(--a: 1, 2) { a { top: 0 } }', '@container style(--a: 1, 2){a{top:0}}'],
  ['@scope (a :hover) to (b > c) { a { top: 0 } }', '@scope(a :hover) to (b>c){a{top:0}}'],
  ['@layer a , b ;\n@other  a , b ;\n', '@layer a,b;@other a , b;'],
]);

test('a skipped value loses only the spaces beside punctuation', minifies, [
  ['a { top: calc( var(--a, 1px) * 2 + (1px / 2) ) }', 'a{top:calc(var(--a,1px)*2 + (1px/2))}'],
  ['a { content: var(--a, ) "a , b"  url( a,b ) }', 'a{content:var(--a, ) "a , b" url( a,b )}'],
  ['a { top: var(--a) / * 1 }', 'a{top:var(--a)/ *1}'],
  same('a{filter:progid:A.b(c=1, d=2);top:expression(a , b)}'),
  same('a{top:var(--a) b\\ }'),
]);

test('a custom property keeps its text', minifies, [
  ['a { --a:  0.50px ,  /* b */ c  ; }', 'a{--a:0.50px ,  /* b */ c}'],
  ['a { --a: ; --b:; --c: !important; --d:  }', 'a{--a: ;--b:;--c: !important;--d: }'],
  ['a { --a: b; /*! c */ }', 'a{--a:b;/*! c */}'],
]);

test('an empty value keeps its space', minifies, [
  ['@property --a { syntax: "*"; initial-value: ; }', '@property --a{syntax:"*";initial-value: }'],
  ['@function --a() { result: /* b */ }', '@function --a(){result: }'],
]);

test('a needless semicolon goes', minifies, [
  ['a { color: red;; } b { ;top: 0 ; /* c */ ;; *zoom: 1 } d { ; }', 'a{color:red}b{top:0;*zoom:1}'],
  ['@font-face { ;font-display: swap;; }', '@font-face{font-display:swap}'],
  ['a { @media print { ;top: 0;; } }', 'a{@media print{top:0}}'],
  [';top: 0;; left: 0;;', 'top:0;left:0'],
  ['a { b { top: 0 };; left: 0; c { } ; right: 0 }', 'a{b{top:0};left:0;right:0}'],
  ['a { @media print { top: 0 } ;; left: 0 }', 'a{@media print{top:0};left:0}'],
  same('@media print{;a{top:0}}'),
  same('@property --a{initial-value:b/* c */;}'),
]);

test(
  'a disable comment stays, and so does what it protects',
  minifies,
  [
    ['a { /* canonical-values-disable-next */ top: red; left: red }', 'a{/* canonical-values-disable-next */top:red}'],
    [
      '/* canonical-values-disable */ a { top: 0px } b { /* canonical-values-enable */ } c { top: 0px }',
      '/* canonical-values-disable */a{top:0px}b{/* canonical-values-enable */}c{top:0}',
    ],
    same('a{/* canonical-values-disable-next */top:0;left:0;top:0}'),
  ],
  '--strictness remove',
);

test('an empty rule goes unless it has an effect', minifies, [
  ['a { } @media print { b { /* c */ } } d { top: 0 }', 'd{top:0}'],
  ['@layer a { b { } } @keyframes c { to { } } @keyframes d { }', '@layer a{}@keyframes c{to{}}@keyframes d{}'],
  ['a { } @import "b";', 'a{}@import "b";'],
]);

test('what browsers ignore stays ignored', minifies, [
  ['a { } ; b { top: 0 }', 'a{};b{top:0}'],
  ['a { top: 0 } ; /* b */ c { } d { top: 0 }', 'a{top:0};c{}d{top:0}'],
  ['@import "a";; /* b */ c { } d { top: 0 }', '@import "a";;c{}d{top:0}'],
  ['top: 0; a { } b { top: 0 }', 'top:0;a{}b{top:0}'],
  ['/* a */ @charset "koi8-r"; a { top: 0 }', 'a{top:0}'],
  same('@charset  "koi8-r";a{top:0}'),
]);

test('of equal declarations the last stays, and so does every fallback', minifies, [
  ['a { margin: 0; margin-top: 1px; margin: 0px }', 'a{margin-top:1px;margin:0}'],
  same('a{height:100vh;height:100dvh}'),
  same('a{top:0!important;top:0;*top:0;--a:b;--A:b}'),
]);

test('it prints the sizes before and after', async (t) => {
  t.like(await sandbox(t).run('--minify', { input: 'a { top: 0px; }\n' }), {
    stdout: 'a{top:0}',
    stderr: '<stdin>: 16 -> 8 bytes (50.0%)\n1 file: no problems. 1 declaration checked, 0 skipped.\n',
  });
});

test('it refuses a string that runs over a line end', async (t) => {
  const { code, stdout, stderr } = await sandbox(t).run('--minify', { input: 'a { content: "b\nc"; top: 0 }' });
  t.deepEqual([code, stdout], [2, '']);
  t.regex(stderr, /:1:14: error: This string is not closed on its line/);
});
