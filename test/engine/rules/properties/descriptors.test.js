import { table } from '../../../table.js';

table(
  '@font-face has its own grammars',
  `
    font-weight: 250 850
    unicode-range: u+1e00-1e9f, U+4??, u+00ff  -> U+1E00-1E9F, U+400-4FF, U+FF
    unicode-range: U+FF-0                    -> invalid(unexpected-value)
    src: local(a), url(a.woff) format('woff') -> local(a), url("a.woff") format("woff")
    src: url(a.woff), 1px                    -> unknown(dropped-item)
    src: 1px                                 -> invalid(unexpected-value)
    src: url("a.woff"), local(Serif Gothic)
    font-family: Serif Gothic
    font-display: inherit                    -> invalid(unexpected-value)
    color: red                               -> unknown(unknown-property)
`,
  { atRule: 'font-face' },
);

table(
  '@page takes properties too',
  `
    size: inherit
    size: portrait A4                        -> a4
    margin: 0 0                              -> 0px
`,
  { atRule: 'page' },
);

table(
  '@counter-style has rules in prose',
  `
    pad: "0" 2                               -> 2 "0"
    range: 2 1                               -> invalid(broken-rule)
    additive-symbols: 1 a, 2 b               -> invalid(broken-rule)
`,
  { atRule: 'counter-style' },
);

table('another tool’s at-rule is skipped', 'color: 12 -> skipped(foreign-at-rule)', { atRule: 'plugin' });
