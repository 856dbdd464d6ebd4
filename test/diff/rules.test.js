import { pairs } from './pairs.js';

pairs(
  'selectors compare by what they match, and by their specificity',
  String.raw`P > .b.a:BEFORE { top: 0 }  =  p>.a.b::before { top: 0 }
  [a='b'], *.\61 { top: 0 }  =  .a { top: 0 } [a=b] { top: 0 }
  :nth-child(odd), :nth-child(1) { top: 0 }  =  :first-child, :nth-child(2n+1) { top: 0 }
  :is(.a, .b) c { top: 0 }  =  .a c, .b c { top: 0 }
  :has(:is(a, b)) { top: 0 }  =  :has(b, a) { top: 0 }
  :is(.a, #b) { top: 0 }  !=  .a, #b { top: 0 }
  :where(.a) { top: 0 }  !=  .a { top: 0 }
  .a.a { top: 0 }  !=  .a { top: 0 }
  .A { top: 0 }  !=  .a { top: 0 }
  SVG { top: 0 }  !=  svg { top: 0 }
  a :is(b c) { top: 0 }  !=  a b c { top: 0 }
  :has(:is(a b)) { top: 0 }  !=  :has(a b) { top: 0 }`,
);

pairs(
  'a list with a selector that some engine drops stays whole',
  `a, ::-moz-selection { top: 0 }  !=  a { top: 0 } ::-moz-selection { top: 0 }
  a, :nonsense { top: 0 }  !=  a { top: 0 }
  a, :nonsense { top: 0 }  =  :nonsense, a { top: 0 }`,
);

pairs(
  'nesting is written out where that keeps the meaning',
  `.a, .b { c { top: 0 } }  =  .a c, .b c { top: 0 }
  a { &:hover, > b { top: 0 } }  =  a:hover, a > b { top: 0 }
  a { @media print { top: 0 } }  =  @media print { a { top: 0 } }
  .a, #b { c { top: 0 } }  !=  .a c, #b c { top: 0 }
  a b { c & { top: 0 } }  !=  c a b { top: 0 }
  a b { c:has(&) { top: 0 } }  !=  c:has(a b) { top: 0 }
  a::before { & { top: 0 } }  !=  a::before { top: 0 }`,
);

pairs(
  "a selector in a scope starts at the scope's root",
  `@scope (x) { a { b { top: 0 } } }  =  @scope (x) { a b { top: 0 } }
  @scope (x) { >a { top: 0 } }  =  @scope (x) { > A { top: 0 } }
  @scope (x) { :is(a b) { top: 0 } }  !=  @scope (x) { a b { top: 0 } }
  @scope (x) { a { b & { top: 0 } } }  !=  @scope (x) { b a { top: 0 } }
  @scope (x) { :is(:scope, .a) { top: 0 } }  !=  @scope (x) { :scope, .a { top: 0 } }
  @scope (x) { :scope a { top: 0 } }  !=  @scope (x) { a { top: 0 } }`,
);

pairs(
  'conditions compare by when they hold',
  `@media only screen and (min-width: 1in) { a { top: 0 } }  =  @media (96px <= width) { @media screen { a { top: 0 } } }
  @media print, (aspect-ratio: 2/1) { a { top: 0 } }  =  @media (aspect-ratio: 4/2), print { a { top: 0 } }
  @media all { a { top: 0 } }  =  a { top: 0 }
  @media (min-width: 16px) { a { top: 0 } }  !=  @media (min-width: 1em) { a { top: 0 } }
  @media (width > 1px) { a { top: 0 } }  !=  @media (width >= 1px) { a { top: 0 } }
  @media screen and (nonsense) { a { top: 0 } }  !=  @media screen { a { top: 0 } }
  @supports not (a: b) { a { top: 0 } }  !=  @supports not(a: b) { a { top: 0 } }
  @container (width > 1px) and (height > 1px) { a { top: 0 } }  !=  @container (width > 1px) { @container (height > 1px) { a { top: 0 } } }`,
);

pairs(
  'order counts where two declarations could meet, and nothing else decides',
  `.a { top: 0 } .b { top: 1px }  !=  .b { top: 1px } .a { top: 0 }
  [a=x] { top: 0 } [b=y] { top: 1px }  !=  [b=y] { top: 1px } [a=x] { top: 0 }
  a { top: 0 } @media print { a { top: 1px } }  !=  @media print { a { top: 1px } } a { top: 0 }
  .a { top: 0 } .b { top: 0px }  =  .b { top: 0 } .a { top: 0 }
  .a { top: 0 } b { top: 1px }  =  b { top: 1px } .a { top: 0 }
  a { top: 0 } b { top: 1px }  =  b { top: 1px } a { top: 0 }
  [a=x] { top: 0 } [a=y] { top: 1px }  =  [a=y] { top: 1px } [a=x] { top: 0 }
  .a::before { top: 0 } .b::after { top: 1px }  =  .b::after { top: 1px } .a::before { top: 0 }
  .a { top: 0 !important } .b { top: 1px }  =  .b { top: 1px } .a { top: 0 !important }
  @media (width < 1px) { a { top: 0 } } @media (width >= 1px) { a { top: 1px } }  =  @media (width >= 1px) { a { top: 1px } } @media (width < 1px) { a { top: 0 } }
  @media (width <= 1px) { a { top: 0 } } @media (width >= 1px) { a { top: 1px } }  !=  @media (width >= 1px) { a { top: 1px } } @media (width <= 1px) { a { top: 0 } }`,
);

const swapped = (sign, rows) =>
  rows.map((row) => `${row}  ${sign}  ${row.split('; ').reverse().join('; ')}`).join('\n');

pairs(
  'order counts between properties that may set the same thing',
  swapped('!=', [
    'left: 0; inset-inline-start: 1px',
    'all: unset; -webkit-font-smoothing: none',
    '-webkit-transform: none; transform: scale(2)',
    '-moz-box-pack: end; -webkit-box-pack: start',
    'font-synthesis: none; font-synthesis-position: auto',
    'rule-inset-cap: 1px; row-rule-inset: 2px',
    'margin-brand-new: 1px; margin: 0',
  ]),
);

pairs('order does not count between other properties', swapped('=', ['left: 0; top: 1px', 'brand-new: a; top: 0']));

pairs(
  'layers compare by their order, wherever their rules stand',
  `@layer a, b; @layer b { a { top: 0 } } @layer a { a { top: 1px } }  =  @layer a { a { top: 1px } } @layer b { a { top: 0 } }
  @layer a.b { a { top: 0 } }  =  @layer a { @layer b { a { top: 0 } } }
  @layer a, b;  !=  @layer b, a;
  @layer a { a { top: 0 } }  !=  a { top: 0 }
  @layer a; @import "b";  !=  @import "b"; @layer a;`,
);

pairs(
  'other at-rules compare as wholes',
  `@keyframes a { from, to { top: 0 } }  =  @keyframes "a" { 100% { top: 0px } 0% { top: 0px } }
  @keyframes a { to { top: 0 } } @keyframes a { to { left: 0 } }  =  @keyframes a { to { left: 0 } }
  @keyframes a { to { top: 0 } } @keyframes a { to { left: 0 } }  !=  @keyframes a { to { top: 0; left: 0 } }
  @keyframes a { to { top: 0; left: 0; animation-timing-function: linear } }  !=  @keyframes a { to { top: 0 } to { left: 0; animation-timing-function: linear } }
  @font-face { font-family: a b; src: url("c") }  =  @font-face { src: url(c); font-family: "a b" }
  @font-face { font-family: a; src: url(b) } @font-face { font-family: a; src: url(c) }  !=  @font-face { font-family: a; src: url(c) } @font-face { font-family: a; src: url(b) }
  @charset "UTF-8"; @import url(a);  =  @import "a";
  @import "a"; @import "b";  !=  @import "b"; @import "a";
  @import "a"; a {}  !=  a {} @import "a";
  @import "a"; @layer x; @import "b";  !=  @import "a"; @import "b"; @layer x;
  @brand-new a { b: c }  !=  @brand-new a { b: d }`,
);

pairs(
  'a stylesheet is read as a browser reads it',
  `a { top: 0 }; b { top: 0 }  !=  a { top: 0 } b { top: 0 }
  a { top: 0 !imporant }  !=  a { top: 0 !important }
  a { top: 0 ! IMPORTANT } /* b */  =  a { top: 0 !important }`,
);
