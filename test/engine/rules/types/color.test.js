import { table } from '../../../table.js';

table(
  'the legacy notations become rgb() with 8-bit channels',
  `
    color: #F008                         -> rgba(255, 0, 0, 0.533)
    color: #00000080                     -> rgba(0, 0, 0, 0.5)
    color: RGBA(10% 20% 30%)             -> rgb(26, 51, 77)
    color: rgb(300 -5 10.5 / 200%)       -> rgb(255, 0, 11)
    color: hsl(120deg 30% 50% / 25%)     -> rgba(89, 166, 89, 0.25)
    color: hsl(-0.25turn, 100%, 50%)     -> rgb(128, 0, 255)
    color: hwb(120 60% 60%)              -> rgb(128, 128, 128)
    color: hsl(180, 50%, 33.333333%)     -> rgb(43, 128, 128)
    color: rgb(none calc(1 + 2) min(10%, 20%)) -> rgb(0, 3, 26)
    color: rgb(1, 2%, 3)                 -> invalid(unexpected-value)
    color: #12345                        -> invalid(unexpected-value)
`,
);

table(
  'alpha has the fewest decimals that paint the same',
  `
    color: rgba(0, 0, 0, .12345)         -> rgba(0, 0, 0, 0.12)
    color: rgba(0, 0, 0, .175)           -> rgba(0, 0, 0, 0.175)
    color: rgba(0, 0, 0, .999)           -> rgba(0, 0, 0, 0.999)
    color: rgba(0, 0, 0, .0001)          -> rgba(0, 0, 0, 0)
`,
);

table(
  'keywords stay keywords',
  `
    color: RebeccaPurple                 -> rebeccapurple
    color: currentColor                  -> currentcolor
    color: ButtonShadow                  -> buttonshadow
`,
);

table(
  'other spaces keep their function, with plain and clamped channels',
  `
    color: lab(110% 100% -10 / 1)        -> lab(100 125 -10)
    color: oklch(50% 50% 380deg / 50%)   -> oklch(0.5 0.2 20 / 0.5)
    color: lch(10 -20 none / none)       -> lch(10 0 none / none)
    color: color(xyz 10% 2 -3)           -> color(xyz-d65 0.1 2 -3)
`,
);

table(
  'a relative colour knows the channels of its own space',
  `
    color: rgba(from #f00 calc(r / 2) G b / alpha) -> rgb(from rgb(255, 0, 0) calc(0.5 * r) g b / alpha)
    color: rgb(from red h s l)           -> invalid(unexpected-value)
    color: rgb(r g b)                    -> invalid(unexpected-value)
`,
);

table(
  'color-mix() drops default shares, but never its space',
  `
    color: color-mix(in oklab, red 50%, blue 50%)        -> color-mix(in oklab, red, blue)
    color: color-mix(in lch shorter hue, red, 25% blue)  -> color-mix(in lch, red 75%, blue)
    color: color-mix(in srgb, red 10%, blue 20%)
`,
);

table(
  'a colour is not turned into rgb() where that would be painted differently',
  `
    color: color-mix(in srgb, rgb(none 0 0), red)
    color: color-mix(in hsl, hsl(120 0% 50%), red)
    color: hsl(from hsl(120 0% 50%) h 50% l)
    color: oklch(from hsl(30 10% 97%) 0.5 0.2 h)
    color: color-mix(in hsl, hsl(210 40% 99%), red)
    color: rgb(from rgba(0, 0, 0, 0.001) r g b / calc(500 * alpha))
    color: color-mix(in srgb, hsl(120 0% 50%), red)
    color: color-mix(in srgb, hsl(0 0 128), black)
    color: color-mix(in srgb, hwb(0 -20% 0%), white)
    color: oklab(from hsl(0, 150%, 50%) l a b)
    color: rgb(from hsl(0 50% -20%) r g b)
    background-image: linear-gradient(hsl(0 0% 128%), black)
    color: color-mix(in srgb, rgb(300 0 0), black)
    color: hsl(0 0% 128%)                                -> rgb(255, 255, 255)
    color: hsl(0 150% 40%)
    color: hwb(0 120% 25%)
`,
);

table(
  'a colour that another is computed from becomes rgb() only if that is exact',
  `
  color: hsl(from #036 h s 50%)                        -> hsl(from rgb(0, 51, 102) h s 50%)
  color: rgb(from hsl(0 100% 50% / 20%) r g b)         -> rgb(from rgba(255, 0, 0, 0.2) r g b)
  color: rgb(from #0003 r g b)                         -> rgb(from rgba(0, 0, 0, 0.2) r g b)
  color: rgb(from #000A r g b)                         -> rgb(from #000a r g b)
  color: hsl(from hsl(215 20% 12%) h 90% 50%)
  color: rgb(from rgb(0 0 0 / 2.5%) r g b / calc(20 * alpha))
  color: rgb(from rgb(300 0 0) calc(0.5 * r) g b)
  color: rgb(from light-dark(rgb(0.4 0 0), red) calc(99 * r) g b)
  color: color-mix(in hsl, hsl(340 80% 95%), hsl(340 80% 20%))
  color: contrast-color(rgb(117.6 117.6 117.6))
  background-image: linear-gradient(in oklch, hsl(340 80% 95%), red)
  background-image: conic-gradient(from 9deg, hsl(340 80% 95%), red) -> conic-gradient(from 9deg, rgb(252, 232, 239), red)
  `,
);

table(
  'a colour that waits for its element is written without commas, unless they clamp it',
  `
  color: rgba(calc(9 * sign(1em)), 0, 0, 0.5) -> rgb(calc(9 * sign(1em)) 0 0 / 0.5)
  color: hsla(sibling-index(), 9%, 9%)        -> hsl(sibling-index() 9% 9%)
  color: hsla(sibling-index(), 200%, 9%)
  `,
);
