import { table } from '../../table.js';

const options = { output: 'shortest' };

table(
  'numbers, times and colours take their shortest spelling',
  `
    opacity: 0.50                            -> .5
    margin: 0px -0.5em                       -> 0 -.5em
    transition: top 300ms 0.005s             -> top .3s 5ms
    color: rgb(255, 255, 255)                -> #fff
    color: #f00                              -> red
    border-color: white #fff                 -> #fff
`,
  options,
);

table(
  'no syntax is newer than the source’s',
  `
    color: rgba(255, 0, 0, 0.2)              -> rgba(255,0,0,.2)
    color: rgba(0, 0, 0, 0)                  -> transparent
    color: #ff000033                         -> #f003
    background: linear-gradient(red 0, red 9px, blue 9px 1em) -> linear-gradient(red 0,red 9px,#00f 9px 1em)
`,
  options,
);

table(
  'a zero keeps its unit where a bare one means something else',
  `
    flex: 1 1 0px                            -> 1 0px
    line-height: 0px
    width: calc(0px + 1em)                   -> calc(1em + 0px)
    height: 0%
    overflow-clip-margin: 0px
`,
  options,
);

table(
  'calc() goes where a literal means the same',
  `
    width: calc(1px + 2px)                   -> 3px
    padding: calc(1px - 2px)                 -> calc(-1px)
    width: anchor-size(calc(-1px))
    order: calc(7 / 2)                       -> calc(3.5)
    animation-timing-function: steps(calc(1), jump-none)
`,
  options,
);

table(
  'quotes and implied parts go',
  `
    flex: 1 1 0%                             -> 1
    background: url("a.png") left center / 1px auto -> url(a.png) left/1px
    background-image: url("a b.png")
    font: 12px / 1.5 "Open Sans", "Font 5"   -> 12px/1.5 Open Sans,"Font 5"
    box-shadow: 0 1px 0 0 black              -> #000 0 1px
    text-shadow: 0 1px 1px 0
    counter-increment: a 1                   -> a
`,
  options,
);

table(
  'the source stays if it is shorter',
  `
    flex: none
    border: none
    width: 1e3px
`,
  options,
);
