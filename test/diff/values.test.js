import { pairs } from './pairs.js';

pairs(
  'values compare by what they mean',
  `color: white  =  color: hsl(0 0% 100%)
  color: #0008  =  color: rgb(0 0 0 / .533)
  color: transparent  !=  color: #fff0
  color: red  !=  color: color(srgb 1 0 0)
  width: 1in  =  width: calc(48px * 2)
  width: 16px  !=  width: 1em
  height: 10px  !=  height: calc(0% + 10px)
  line-height: 1.5  !=  line-height: 150%
  transition-delay: 500ms, .5s  =  transition-delay: .5s
  transition-timing-function: ease  =  transition-timing-function: cubic-bezier(.25, .1, .25, 1)
  stroke-width: 2  =  stroke-width: 2px
  font-weight: bold  =  font-weight: 700
  font-family: Open Sans  =  font-family: "Open Sans"
  font-family: serif  !=  font-family: "serif"
  font-family: monospace  !=  font-family: monospace, monospace
  animation-name: a  !=  animation-name: A
  background-position: right top  =  background-position: 100% 0
  background-image: linear-gradient(to right, red, blue)  =  background-image: linear-gradient(90deg, red 0, blue 100%)
  background-image: linear-gradient(red, blue)  !=  background-image: linear-gradient(in oklab, red, blue)
  transform: translateX(1px) scale(2, 2)  =  transform: translate(1px, 0) scale(2)
  transform: translate(0)  !=  transform: translate3d(0, 0, 0)
  transform: scale(1)  !=  transform: none
  margin: random(1px, 9px)  !=  margin: random(1px, 9px) random(1px, 9px)`,
);

pairs(
  'a shorthand is its longhands, with all that it resets',
  `inset: 1px 2px  =  top: 1px; right: 2px; bottom: 1px; left: 2px
  border-top: solid  =  border-top: medium solid currentcolor
  margin: initial  =  margin: 0
  grid-area: a  =  grid-row: a; grid-column: a
  word-wrap: anywhere  =  overflow-wrap: anywhere
  border: 0  !=  border: none
  background: red  !=  background-color: red
  border: solid  !=  border-width: medium; border-style: solid; border-color: currentcolor
  mask: none  !=  -webkit-mask: none`,
);

pairs(
  'an initial value stands for its keyword only where engines agree on it',
  `z-index: initial  =  z-index: auto
  color: initial  !=  color: canvastext
  text-autospace: initial  !=  text-autospace: normal
  alignment-baseline: initial  !=  alignment-baseline: baseline`,
);

pairs(
  'what no grammar explains compares as tokens',
  String.raw`--a: 0.50px , "b"  =  --a:.5px,'b'
  --a: 0  !=  --a: 0px
  --a: 1  !=  --a: 1.0
  --a: b  !=  --A: b
  top: calc(var(--a) + 1px)  !=  top: calc(var(--a) +1px)
  top: calc(2 * calc(1px - var(--a)))  =  top: calc(2*(1px - var(--a)))
  top: calc(2 * var(--a))  !=  top: calc(var(--a) * 2)
  @supports (top: calc(1px)) { a { top: 0 } }  !=  @supports (top: (1px)) { a { top: 0 } }
  margin: 0px var(--a)  =  margin: 0 var( --a )
  flex: 0px var(--a)  !=  flex: 0 var(--a)
  border: var(--a) rgba(0, 0, 0, 1)  =  border: var(--a) #000
  background: element(#abc) var(--a)  !=  background: element(#aabbcc) var(--a)
  transform: translateX(var(--a))  !=  transform: translate(var(--a))
  brand-new: a  !=  brand-new: b
  *zoom: 1  !=  zoom: 1
  top: 0\9  !=  top: 0`,
);

pairs(
  'in a custom property, two colours are equal only if no channel has to be rounded',
  `--a: #abc  =  --a: #aabbcc
  --a: 0 0 rgba(55, 48, 163, 0)  =  --a: 0 0 #3730a300
  --a: var(--b, rgb(0 0 255 / .2))  =  --a: var(--b, #00f3)
  --a: rgba(0, 0, 0, .05)  !=  --a: #0000000d
  --a: rgb(10.4 0 0)  !=  --a: #0a0000
  --a: rgb(300 0 0)  !=  --a: #f00
  --a: rgb(none 0 0)  !=  --a: #000
  --a: rgb(0 0, 0)  !=  --a: #000
  --a: #fff  !=  --a: white`,
);

const query = '@container style(--a: 0.50) { b { top: 0 } }';

pairs(
  'what a style query, element() or a custom function reads compares as it is written',
  `a { --a: 0.50 } ${query}  !=  a { --a: .5 } ${query}
  a { --a: 0.50 } ${query}  !=  a { --a: 0.50/**/ } ${query}
  a { --a: 0.50; --b: 0.50 } ${query}  =  a{--a:0.50;--b:.5}@container style( --a:0.50 ){b{top:0}}
  a { --a: var(--b); --b: var(--c); --c: 0.50 } ${query}  !=  a { --a: var(--b); --b: var(--c); --c: .5 } ${query}
  @keyframes k { to { --a: 0.50 } } ${query}  !=  @keyframes k { to { --a: .5 } } ${query}
  @property --a { initial-value: 0.50 } ${query}  !=  @property --a { initial-value: .5 } ${query}
  @container style(--a: b, c) { b { top: 0 } }  !=  @container style(--a: b,c) { b { top: 0 } }
  @container style((--a: #FFF) or (--b)) { b { top: 0 } }  !=  @container style((--a: #fff) or (--b)) { b { top: 0 } }
  top: if(style(--a: 0.50): 0)  !=  top: if(style(--a: .5): 0)
  --b: 0.50; top: if(style(--a: var(--b)): 0)  !=  --b: .5; top: if(style(--a: var(--b)): 0)
  --a: #aabbcc; background: -moz-element(var(--a))  !=  --a: #abc; background: -moz-element(var(--a))
  top: --f(0.50)  !=  top: --f(.5)
  top: --f(1px, 2px)  =  top: --f( 1px,2px )
  @function --f() { result: 0.50 }  !=  @function --f() { result: .5 }`,
);

pairs(
  'an overridden declaration counts only as a fallback',
  `color: red; color: blue  =  color: blue
  color: red !important; color: blue  =  color: red !important
  color: red; color: 1px  =  color: red
  a { top: 0 } @media print { a { top: 1px } } a { top: 2px }  =  a { top: 2px }
  height: 100vh; height: 100dvh  !=  height: 100dvh
  color: red; color: var(--a)  !=  color: var(--a)
  display: -webkit-box; display: flex  !=  display: flex
  -webkit-transform: none; transform: none  !=  transform: none`,
);

pairs(
  'by default, numbers may differ only beyond what browsers store',
  `top: 33.333333333%  =  top: 33.3333333333333%
  top: 33.3333%  !=  top: 33.33333%`,
);

pairs(
  'precision is the number of decimals that must agree',
  `top: 33.33%  =  top: 33.3333%
  --a: .667em  =  --a: .67em
  --a: 0 0 rgba(255, 255, 255, .15)  =  --a: 0 0 #ffffff26
  --a: rgb(4.1% 0% 0%)  =  --a: #0a0000
  --a: #fff  !=  --a: white
  --a: #fff  !=  --a: #fffffe
  top: 33.33%  !=  top: 33.35%
  top: 1.001px  !=  top: 1.001em
  content: "1.001"  !=  content: "1"`,
  { precision: 2 },
);
