import { table } from '../../../table.js';

table(
  'sums are folded, in canonical units, and sorted by unit',
  `
    width: calc(1in + 2px*3)                   -> calc(102px)
    width: calc(1vw + 1px + 1em + 1%)          -> calc(1% + 1em + 1px + 1vw)
    width: calc(100% - (1rem + 2px))           -> calc(100% - 2px - 1rem)
    width: calc(2 * (1em + 1px))               -> calc(2em + 2px)
    width: calc(1em - 1em + 1px)               -> calc(0em + 1px)
    width: calc(1ch - 0px)
    rotate: calc(1turn / 4)                    -> calc(90deg)
    transition-delay: calc(100ms + 1s)         -> calc(1.1s)
`,
);

table(
  'computed numbers have twelve digits and no binary noise',
  `
    line-height: calc(22 / 15)                 -> calc(1.46666666667)
    opacity: calc(0.1 + 0.2 - 0.3)             -> calc(0)
    width: calc(0.0001% - 50% + 50%)           -> calc(0.0001%)
    opacity: sin(pi)                           -> calc(0)
    width: calc(14.285714285714286% - 1px)
`,
);

table(
  'a function is evaluated when its arguments are known',
  `
    width: max(1in, 95px)                      -> calc(96px)
    width: clamp(3px, 1px, 2px)                -> calc(3px)
    width: round(up, 13px, 10px)               -> calc(20px)
    scale: round(-2.5)                         -> calc(-2)
    scale: mod(-18, 5)                         -> calc(2)
    scale: rem(-18, 5)                         -> calc(-3)
    rotate: atan2(1, -1)                       -> calc(135deg)
    scale: cos(60deg)                          -> calc(0.5)
    scale: calc(pow(2, 3) + sqrt(4) + log(e))  -> calc(11)
    width: hypot(3px, 4px)                     -> calc(5px)
    z-index: sign(-1in)                        -> calc(-1)
    opacity: progress(1px, 0px, 2px)           -> calc(0.5)
`,
);

table(
  'what depends on the element stays, without a needless calc()',
  `
    width: calc(min(1em, 1%))                  -> min(1em, 1%)
    width: min(3%, 2%)
    width: min(1vh)                            -> calc(1vh)
    width: clamp(none, 1em, 2px)               -> min(1em, 2px)
    width: round(nearest, 1em, 2px)            -> round(1em, 2px)
    width: calc(max(1em, 19px) / 2)            -> calc(0.5 * max(1em, 19px))
    width: calc(sibling-index() * 1px)         -> calc(1px * sibling-index())
    top: calc(anchor(top) + 1px)               -> calc(1px + anchor(top))
    top: anchor(top --a, anchor-size(width))   -> anchor(--a top, anchor-size(width))
    width: calc-size(auto, size*2 + 1px)       -> calc-size(auto, 1px + (2 * size))
    width: calc(anchor-size(-1rem))
    scale: tan(90deg)
    width: calc(1em * 1px / -0em)
`,
);

table(
  'infinity and NaN are keywords times one unit',
  `
    top: calc(-3px / 0)                        -> calc(-infinity * 1px)
    width: calc(1% * nan)                      -> calc(NaN * 1%)
    top: calc(1px - 50% / 0)                   -> calc(-infinity * 1% + 1px)
    rotate: acos(2)                            -> calc(NaN * 1deg)
`,
);

table(
  'math is type-checked against its place',
  `
    width: calc(6 * 7)                         -> invalid(math-type)
    width: calc(0)                             -> invalid(math-type)
    width: calc(1px * 1px)                     -> invalid(math-type)
    border-top-width: calc(1px + 1%)           -> invalid(math-type)
    width: round(1px)                          -> invalid(math-type)
    scale: sin(1px)                            -> invalid(math-type)
    width: calc(1px * 4px / 2px)               -> calc(2px)
    width: calc(red)                           -> invalid(math-syntax)
    width: calc(anchor(top))                   -> invalid(math-syntax)
    width: calc(1px +)                         -> invalid(math-spacing)
    width: clamp(1px, 2px)                     -> invalid(math-syntax)
`,
);

table(
  'a subtracted comparison of one sum is left as written, since Chromium gets its signs wrong',
  `
    top: calc(9px - min(1em + 2px))
    top: max(0px, 9px - max(2 * (1em - 2px)))
    top: calc(9px - clamp(none, 1em + 2px, none))
    height: calc-size(auto, size - min(1em + 2px))
    top: calc(9px + min(1em + 2px))               -> calc(1em + 11px)
    top: calc(9px - min(1px + 2px))               -> calc(6px)
`,
);

table(
  'a percentage that cancels against a dimension is left as written, for Chromium',
  `
    opacity: CALC(16px / 15% + 1)
    y: calc(16px / 15%)
    line-height: sign(15% + 1px)
    width: calc(1px * sign(1deg + 15%))
    color: RGB(calc(1s / 1%) 0 0)
    border-top-width: calc(1% * (1% / 1px))
    border-top-width: calc(1px * sign(1px + 1%))
    border-top-width: calc(1px - 2 * 1% / 3)   -> invalid(math-type)
    border-top-width: min(1px, 1%)             -> invalid(math-type)
    rotate: atan2(1px, 15%)                    -> invalid(math-type)
    opacity: calc(1 + 15%)                     -> invalid(math-type)
    opacity: calc(1deg / 1% + 1px / 1%)        -> invalid(math-type)
`,
);

table(
  'calc-size() takes the keywords and anchor functions of its property',
  `
  width: calc-size(ANCHOR-SIZE(width), size)                 -> calc-size(anchor-size(width), size)
  height: calc-size(auto, min(size, anchor-size(height)))
  max-width: calc-size(calc(anchor-size(width) + 1px), size) -> calc-size(1px + anchor-size(width), size)
  width: calc-size(calc-size(any, 1px), size)
  flex-basis: calc-size(content, size)
  width: calc-size(content, size)                            -> invalid(math-syntax)
  max-width: calc-size(auto, size)                           -> invalid(math-syntax)
  width: calc-size(any, size)                                -> invalid(math-syntax)
  flex-basis: anchor-size(width)                             -> invalid(unexpected-value)
  `,
);

table(
  'a length is rounded to the width of a line only on a screen',
  `
  width: round(LINE-WIDTH, 1.5px)   -> round(line-width, 1.5px)
  width: round(line-width, 7px, 2px)
  opacity: round(line-width, 1.5)   -> invalid(math-type)
  `,
);

table(
  'a value with random() is checked, and left as written',
  `
  margin: random(1px,2px) random(1px,2px)
  width: calc(random(--a element-scoped, 1px, 2em, 1px)*2)
  width: random(--a element-shared, 1px, 2px)
  rotate: random(fixed .5, 1deg, 2turn)
  color: rgb(from red random(r, 255) g b)
  width: random(banana)                -> invalid(math-syntax)
  width: random(1px)                   -> invalid(math-syntax)
  width: random(--a --b, 1px, 2px)     -> invalid(math-syntax)
  width: random(fixed 2, 1px, 2px)     -> invalid(math-syntax)
  width: random(1deg, 2deg)            -> invalid(math-type)
  `,
);

table(
  'math that only a draft has is in doubt',
  `
  width: calc-mix(1px 50%, 2px)           -> unknown(unknown-function)
  width: calc(1px + calc-mix(1px, 2px))   -> unknown(unknown-function)
  `,
);

table(
  'a stepped function is folded if its arithmetic is exact, or it is far from a step',
  `
  width: round(7px, 2px)               -> calc(8px)
  width: round(down, 3px * 1.5, .5px)  -> calc(4.5px)
  width: mod(1in, 32px)                -> calc(0px)
  width: round(0.37in, 2px)            -> calc(36px)
  width: round(1in + 2px, 1em)         -> round(98px, 1em)
  opacity: sign(0.1 + 0.2)             -> calc(1)
  z-index: calc(0.1 * 12)              -> calc(1.2)
  `,
);

table(
  'math is left as written where the last bit decides on which side of a step it falls',
  `
  width: round(down, 4.5cm, 1.5cm)
  width: round(0.35px, 0.1px)
  width: round(up, 50px * 1.1, 5px)
  width: round(down, 1000.1px - 1000px, 0.1px)
  width: round(up, 1.1rem * 3, 0.1rem)
  width: round(down, 1rem, 2pt)
  height: calc(mod(1, 0.1) * 1000px)
  rotate: rem(.2turn, 3deg)
  rotate: mod(-9deg, 3deg)
  opacity: sign(0.1 + 0.2 - 0.3)
  opacity: sign(sin(180deg))
  opacity: round(down, log(8, 2))
  opacity: progress(5px, 3px, 3px)
  z-index: calc(4.35 * 10)
  color: rgb(round(down, 0.3%, 0.1%) 0 0)
  `,
);

table('a subtracted hypot() stays, because Firefox adds it', 'top: calc(1px - hypot(3px, 4px))');
