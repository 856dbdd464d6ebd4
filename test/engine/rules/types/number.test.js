import { table } from '../../../table.js';

table(
  'numbers lose their padding and exponent, and keep their digits',
  `
    opacity: +.50                -> 0.5
    width: 1E2PX                 -> 100px
    width: 1e-7px                -> 0.0000001px
    width: 1e21px                -> 1000000000000000000000px
    margin-top: -0px             -> 0px
    line-height: 1.428571429
    z-index: 2147483647
`,
);

table(
  'a zero is a number where it can be, and otherwise gets its unit',
  `
    width: 0                     -> 0px
    line-height: 0
    border-image-outset: 0
    transform: rotate(0)         -> rotate(0deg)
    width: 0%
    transition-delay: 0          -> invalid(missing-unit)
    offset-rotate: 0             -> invalid(missing-unit)
`,
);

table(
  'a percentage that only stands for a number becomes that number',
  `
    opacity: 7%                  -> 0.07
    scale: 50% 50%               -> 0.5
    transform: scaleX(110%)      -> scaleX(1.1)
    filter: opacity(50%)
`,
);

table(
  'ranges hold for literals, also where only prose states them',
  `
    padding-top: -1px            -> invalid(out-of-range)
    filter: blur(-1px)           -> invalid(out-of-range)
    stroke-dasharray: 1 -1       -> invalid(out-of-range)
    font-weight: 1001            -> invalid(out-of-range)
    font-style: oblique 91deg    -> invalid(out-of-range)
    font-style: oblique 100grad
    z-index: 1.0                 -> invalid(not-an-integer)
    padding-top: calc(-1px)
`,
);
