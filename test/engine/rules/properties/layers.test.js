import { table } from '../../../table.js';

table(
  'each background layer drops its initial parts',
  `
    background: none repeat scroll 0% 0% / auto transparent  -> none
    background: #fff url(a) no-repeat top / 1px              -> url("a") center top / 1px auto no-repeat rgb(255, 255, 255)
    background: 0% 0% / cover
    background: content-box content-box, padding-box         -> content-box, padding-box
    background: text                                         -> padding-box text
    background: padding-box border-box text
    background: red, blue                                    -> invalid(unexpected-value)
    mask: no-clip border-box url(a) add                      -> url("a") no-clip
`,
);

table(
  'a delay keeps the duration before it',
  `
    transition: visibility 0s 150ms
    transition: all 1s ease 0s               -> 1s
    transition: 1s top, ease                 -> top 1s, all
    transition: 0s -1s top                   -> top -1s
    animation: a 0s 1s                       -> 0s 1s a
    transition: none, top 1s                 -> invalid(broken-rule)
`,
);

table(
  'a name that looks like a keyword keeps the part that would take it',
  `
    animation: 4s none backwards
    animation: ease ease
    animation: 2s auto
    animation: steps(2) AUTO -1ms
    transition: linear ease
    animation: none
`,
);

table(
  'easing and timelines drop their defaults',
  `
    animation-timing-function: steps(2, end), step-start   -> steps(2), steps(1, start)
    animation-timing-function: steps(1, jump-none)         -> invalid(broken-rule)
    animation-timeline: scroll(block nearest), view(auto x) -> scroll(), view(x)
    animation-range: entry 0% entry 100%, 0 normal         -> entry, 0px
    animation-range: entry 0% 50%
    view-timeline: --a 1px 1px block                       -> --a 1px
`,
);

table(
  'font drops its normal parts',
  `
    font: normal bold italic 12px/normal a   -> italic bold 12px a
    font: 0/0 a                              -> 0px / 0 a
    font: Menu                               -> menu
    font: 12px                               -> invalid(missing-value)
    font-variant: sub small-caps ruby jis78  -> small-caps jis78 ruby sub
`,
);
