import { table } from '../../../table.js';

table(
  'shapes drop their defaults',
  `
    clip-path: border-box inset(1px 1px round 0)         -> inset(1px)
    clip-path: circle(closest-side at top)               -> circle(at center top)
    clip-path: polygon(nonzero, 0 0, 1% 1%)              -> polygon(0px 0px, 1% 1%)
    clip-path: shape(from 0 0, arc to 1px 1px of 2px small rotate 0deg) -> shape(from 0px 0px, arc to 1px 1px of 2px)
    offset-path: ray(contain closest-side 1deg)          -> ray(1deg closest-side contain)
    clip: rect(0 0 auto 0)                               -> rect(0px, 0px, auto, 0px)
`,
);

table(
  'path data is checked, and has a letter for each command',
  `
    clip-path: path("M1,2 3-4.5.5 1z")                   -> path("M 1 2 L 3 -4.5 L 0.5 1 Z")
    clip-path: path("m0 0a1 1 0 011 1")                  -> path("m 0 0 a 1 1 0 0 1 1 1")
    clip-path: path("L 1 1")                             -> invalid(broken-rule)
    clip-path: path("M 1")                               -> invalid(broken-rule)
    clip-path: path("")                                  -> invalid(broken-rule)
`,
);

table(
  'transforms keep their functions; the single properties drop defaults',
  `
    transform: TRANSLATE3D(0,0,0) scalex(2)              -> translate3d(0px, 0px, 0px) scaleX(2)
    translate: 1px 0 0                                   -> 1px
    translate: 1px 0%
    scale: 2 2 1                                         -> 2
    rotate: 5deg 0 2 0                                   -> y 5deg
    rotate: z 5deg                                       -> 5deg
`,
);
