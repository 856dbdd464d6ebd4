import { table } from '../../../table.js';

table(
  'sides that repeat their opposite are dropped',
  `
    margin: 0 0 0 0                          -> 0px
    margin: 1px 2px 1px 2px                  -> 1px 2px
    margin: 1px 2px 3px 2px                  -> 1px 2px 3px
    margin: 1px 1px 1px 2px
    gap: 1em 1em                             -> 1em
    border-radius: 1px 2px 1px / 1px 2px     -> 1px 2px
    border-radius: 1px / 2px 2px             -> 1px / 2px
    contain-intrinsic-size: auto 1px auto 1px -> auto 1px
    place-items: first baseline baseline     -> baseline
    place-items: baseline last baseline
    border-top-radius: 10% / 20%
`,
);

table(
  'parts come in the engines’ order, without the initial ones',
  `
    border: red solid 1px                    -> 1px solid red
    border: none                             -> medium
    border-top: medium solid currentcolor    -> solid
    outline: 1px solid red                   -> red solid 1px
    outline: none
    flex-flow: nowrap column                 -> column
    text-decoration: red solid underline     -> underline red
    container: size / normal                 -> size
    columns: auto 3                          -> 3
    border-image: stretch url(a) 100% / 1 / 2 -> url("a") 100% / / 2
`,
);

table(
  'flex is written in full',
  `
    flex: 1                                  -> 1 1 0%
    flex: none                               -> 0 0 auto
    flex: 10px                               -> 1 1 10px
    flex: 3 1 0                              -> 3 1 0px
    flex: 1 0                                -> 1 0 0%
    flex: 0 1 1                              -> invalid(broken-rule)
`,
);

table(
  'a list style’s none goes to the part that needs it',
  `
    list-style: none
    list-style: none url(a)                  -> url("a") none
    list-style: none square inside           -> inside square
    list-style: outside outside
    list-style: none none none               -> invalid(unexpected-value)
`,
);

table(
  'keywords have their shortest equivalent',
  `
    display: flex inline                     -> inline-flex
    display: list-item flow block            -> list-item
    white-space: preserve nowrap             -> pre
    text-box: text alphabetic trim-both      -> text alphabetic
    paint-order: stroke fill markers         -> stroke
    aspect-ratio: 2 auto                     -> auto 2 / 1
    position-try-fallbacks: flip-y flip-x --a -> --a flip-y flip-x
`,
);

table(
  'what only a draft allows is not turned into what engines take',
  `
    outline: auto solid
    align-items: baseline last
    box-shadow: 0 0 outset                   -> 0px 0px outset
    stroke-width: 4px, 7px
    content: element(header, first)
    string-set: title counter(h1) ". " content(text)
`,
);

table(
  'what is only like a tolerated mistake is invalid',
  `
    mask-position: right 10px center       -> invalid(unexpected-value)
    transform: perspective(-1)             -> invalid(unexpected-value)
    width: anchor-size(width, none)        -> invalid(unexpected-value)
    top: anchor(top, auto)                 -> invalid(unexpected-value)
    grid-template: "a b" / none            -> invalid(unexpected-value)
    counter-reset: none a                  -> invalid(unexpected-value)
`,
);

table(
  'what one engine takes is valid',
  `
    r: 5
    width: intrinsic
    overflow: overlay
    app-region: drag
    border: 1px, solid, red
    font-variant: sub lining-nums emoji ordinal
    fill: context-fill red
    contain-intrinsic-size: 1PX auto
    mask: url(a.svg) right 10px center / 5px no-repeat
    transform: perspective(1000) rotateX(0)
    width: anchor-size(--a width, min-content)
    margin: 0 anchor-size(width, auto)
    grid-template: "a b" / subgrid
    place-self: last end first start
    counter-reset: a none 2 b
    scroll-snap-type: none mandatory
    speak-as: digits normal
    text-autospace: ideograph-alpha insert ideograph-numeric
`,
);
