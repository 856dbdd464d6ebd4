import { table } from '../../../table.js';

table(
  'gradients drop their default direction, shape, place and space',
  `
    background-image: linear-gradient(to bottom, red, blue)                -> linear-gradient(red, blue)
    background-image: linear-gradient(in srgb, red, currentcolor)
    background-image: linear-gradient(180deg in srgb, red, blue)           -> linear-gradient(red, blue)
    background-image: linear-gradient(in oklab to top left, red, blue)     -> linear-gradient(to left top in oklab, red, blue)
    background-image: linear-gradient(in oklab, lab(0 0 0), blue)          -> linear-gradient(lab(0 0 0), blue)
    background-image: radial-gradient(ellipse farthest-corner at 50%, red) -> radial-gradient(red)
    background-image: radial-gradient(circle 1px at left, red, blue)       -> radial-gradient(1px at left center, red, blue)
    background-image: conic-gradient(from 0, red 0 10%, blue)              -> conic-gradient(red 0deg, red 10%, blue)
    background-image: radial-gradient(circle 1px 2px, red, blue)           -> invalid(broken-rule)
    background-image: linear-gradient(red, 10%, 20%, blue)                 -> invalid(unexpected-value)
`,
);

table(
  'URLs are quoted, and an image set spells out its resolution',
  `
    background-image: URL( a.png )                     -> url("a.png")
    background-image: image-set('a.png', url(b) 2x)    -> image-set(url("a.png") 1x, url("b") 2x)
    background-image: image-set(image-set("a") 2x)     -> invalid(broken-rule)
`,
);

table(
  'positions name both axes, the horizontal one first',
  `
    object-position: top                     -> center top
    object-position: 0                       -> 0px center
    object-position: bottom 1px right 2px    -> right 2px bottom 1px
    background-position: top 1px left        -> left top 1px
    object-position: top 1px left            -> invalid(missing-value)
    position-area: span-all left             -> left
    position-area: start span-all
`,
);

table(
  'tiling and filters',
  `
    background-repeat: repeat no-repeat, round round   -> repeat-x, round
    background-size: 1px, auto auto                    -> 1px auto, auto
    filter: invert(300%) drop-shadow(0 0 red)          -> invert(100%) drop-shadow(red 0px 0px)
`,
);

table(
  'the modifiers of a request come once each, in one order',
  `
  background-image: url("a" referrer-policy(origin) cross-origin(anonymous)) -> url("a" cross-origin(anonymous) referrer-policy(origin))
  background-image: url("a" param(--b, red) param(--c, blue))
  background-image: url("a" integrity("b") integrity("c"))                   -> invalid(unexpected-value)
  `,
);
