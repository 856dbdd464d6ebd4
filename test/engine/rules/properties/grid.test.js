import { table } from '../../../table.js';

table(
  'lines that are implied are dropped',
  `
    grid-area: a / a / a / a                 -> a
    grid-area: 1 / auto / auto               -> 1
    grid-area: a / auto
    grid-row: a 1 span / auto                -> span a
    grid-row: 0                              -> invalid(out-of-range)
`,
);

table(
  'tracks drop empty names, except in a subgrid',
  `
    grid-template-columns: [] 1fr repeat(2, [] 0)          -> 1fr repeat(2, 0px)
    grid-template-columns: subgrid [] [a]
    grid-template-columns: subgrid repeat(auto-fill, []) repeat(auto-fill, []) -> invalid(broken-rule)
`,
);

table(
  'areas are rectangles',
  `
    grid-template-areas: "a  a ..." "a a b"  -> "a a ." "a a b"
    grid-template-areas: "a b" "a"           -> invalid(broken-rule)
    grid-template-areas: "a a" "a b"         -> invalid(broken-rule)
    grid-template-areas: "a b a"             -> invalid(broken-rule)
    grid-template-areas: "a" "b" "a"         -> invalid(broken-rule)
    grid-template: "a#" 1px                  -> invalid(broken-rule)
`,
);

table(
  'the shorthands take their shortest form',
  `
    grid-template: "a" auto [x] [y] "b" 1fr / 1px          -> "a" [x y] "b" 1fr / 1px
    grid: none / none                        -> none
    grid: auto-flow auto / 1px               -> none / 1px
    grid: 1px / dense auto-flow auto         -> 1px / auto-flow dense
`,
);
