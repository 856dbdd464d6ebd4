import { table } from '../../table.js';

table(
  'a default stays where an older engine needs it',
  `
  transition: allow-discrete ALL 1s      -> all 1s allow-discrete
  transition: all 1s, 2s allow-discrete  -> 1s, 2s allow-discrete
  text-emphasis-position: right under    -> under right
  offset-path: ray(0deg closest-side)
  `,
);

table(
  'no keyword is brought in that is younger than those that were written',
  `
  offset: none 0 auto / auto -> none
  offset: none / top         -> none / center top
  offset: normal none        -> normal
  text-justify: distribute
  `,
);

table('words keep the one order that an engine takes', 'perspective-origin: center block-end');

table(
  'the shortest form keeps the units that some engine needs',
  `
  top: anchor(--x bottom, 0px)           -> anchor(--x bottom,0px)
  top: anchor(bottom, calc(0px))         -> anchor(bottom,0px)
  width: calc(anchor-size(width, 0em))   -> anchor-size(width,0em)
  flex: 2 2 0px
  flex: 2 2 0
  flex-basis: 0px                        -> 0
  color: oklch(50% 0.2 20deg)            -> oklch(50% .2 20)
  `,
  { output: 'shortest' },
);
