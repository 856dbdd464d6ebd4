import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

/** The text that the report points at, or `-` if there is none. */
function lackingPart(declaration, targets) {
  const [, atRule, property, value] = /^(?:@(\S+) )?([^:]+): (.*)$/.exec(declaration);
  const { problem } = canonicalize(property, value, { targets, atRule });
  if (!problem) return '-';
  const part = (problem.inProperty ? property : value).slice(problem.start, problem.end);
  return problem.code === 'unsupported' ? part : `${problem.code}(${part})`;
}

/** Each row is the targets, a declaration, and the part that they lack. */
function lacking(title, rows) {
  test(title, (t) => {
    for (const row of rows.trim().split('\n')) {
      const [targets, declaration, expected] = row.trim().split(/ +(?:\||->) +/);
      t.is(lackingPart(declaration, targets), expected, row);
    }
  });
}

lacking(
  'a property, keyword, function or unit is lacking up to the release that has it',
  `
  chrome 87  | aspect-ratio: 1                   -> aspect-ratio
  chrome 88  | aspect-ratio: 1                   -> -
  chrome 89  | overflow: hidden CLIP             -> CLIP
  chrome 90  | overflow: hidden clip             -> -
  safari 15  | height: calc(1px + 100dvh)        -> 100dvh
  safari 15.4 | height: calc(1px + 100dvh)       -> -
  chrome 110 | background: linear-gradient(red, oklch(0.5 0 0)) -> oklch(0.5 0 0)
  chrome 110 | width: calc(1px * rem(5, 2))      -> rem(5, 2)
  chrome 61  | color: #0008                      -> #0008
  chrome 98  | color: revert-layer               -> revert-layer
  chrome 110 | grid-template-columns: subgrid    -> subgrid
  chrome 91  | @font-face size-adjust: 90%       -> size-adjust
  ie 11      | --a: 1                            -> --a`,
);

lacking(
  'a browser follows its engine, by the first release of a range',
  `
  ios_saf 15.2-15.3 | height: 1dvh  -> 1dvh
  samsung 20        | height: 1dvh  -> 1dvh
  samsung 21        | height: 1dvh  -> -
  edge 18           | scale: 2      -> scale
  samsung 16        | transform: scale(50%) -> 50%
  samsung 17        | transform: scale(50%) -> -
  op_mini all       | height: 1dvh  -> -`,
);

lacking(
  'a shorthand answers through its longhands, and a legacy name for itself',
  `
  chrome 110 | transition: top 1s allow-discrete -> allow-discrete
  chrome 80  | text-decoration: underline 2px    -> 2px
  chrome 80  | text-decoration: underline red    -> -
  chrome 110 | white-space: nowrap               -> -
  chrome 60  | grid-gap: 1px                     -> -
  ie 11      | word-wrap: break-word             -> -
  ie 11      | overflow-wrap: break-word         -> overflow-wrap`,
);

lacking(
  'a form is a feature too',
  `
  chrome 110  | display: inline flex                       -> inline flex
  chrome 115  | display: inline flex                       -> -
  chrome 115  | color: rgb(from red r g b)                 -> from red
  chrome 60   | color: rgb(0 0 0)                          -> 0 0 0
  chrome 110  | color: rgb(0 50% 0)                        -> 0 50% 0
  firefox 115 | background: linear-gradient(in oklab, red, blue) -> in oklab
  chrome 123  | background: linear-gradient(red)           -> red
  chrome 123  | background: linear-gradient(red 0 50%)     -> -
  chrome 123  | width: calc(1px * 1em / 1px)               -> calc(1px * 1em / 1px)
  chrome 80   | width: calc(1px / 0)                       -> calc(1px / 0)
  ie 11       | font-weight: 500                           -> -
  ie 11       | font-weight: 550                           -> 550
  firefox 128 | cx: 1                                      -> 1`,
);

lacking(
  'what stands around a variable is checked, and its fallback is not',
  `
  chrome 100 | color: color-mix(in srgb, var(--a), red) -> color-mix(in srgb, var(--a), red)
  chrome 100 | color: rgb(from var(--a) r g b)          -> from
  chrome 100 | height: calc(var(--a) * 1dvh)            -> 1dvh
  chrome 80  | overflow: var(--a) clip                  -> clip
  chrome 80  | inset: var(--a)                          -> inset
  chrome 100 | height: var(--a, 1dvh)                   -> -
  ie 11      | top: var(--a)                            -> var(--a)`,
);

lacking(
  'what a parser takes anyway is not lacking',
  `
  chrome 80  | font-family: ui-monospace, monospace     -> -
  chrome 80  | font: var(--a) ui-monospace              -> -
  chrome 110 | transition: 1s allow-discrete            -> -
  ie 11      | text-decoration: none                    -> -
  ie 11      | background-position: center              -> -
  chrome 80  | align-items: safe center                 -> -
  chrome 80  | @font-face src: url(a) tech(color-COLRv1), url(b) -> -`,
);

lacking(
  'under any, one engine is enough',
  `
  any | float: top                                       -> top
  any | border-left-radius: 1px                          -> border-left-radius
  any | text-shadow: inset 1px 1px                       -> inset
  any | grid-template-rows: repeat(auto-fill, 1fr)       -> auto-fill, 1fr
  any | hanging-punctuation: first                       -> -
  any | interpolate-size: allow-keywords                 -> -`,
);

lacking(
  'a mistake behind a prefix is a doubt',
  `
  any | -webkit-transform: rotate(-35)                   -> missing-unit(-35)
  any | -web-kit-box-shadow: none                        -> unknown-property(-web-kit-box-shadow)
  any | -webkit-tranform: none                           -> unknown-property(-webkit-tranform)
  any | display: -wekbit-box                             -> unknown-keyword(-wekbit-box)
  any | background: -webkit-linear-gradient(to top, red, blue) -> unexpected-value(to)
  chrome 100 | -webkit-text-fill-color: oklch(0 0 0)     -> oklch(0 0 0)`,
);

lacking(
  'what is meant for another or an older browser is no mistake',
  `
  chrome 120 | -moz-osx-font-smoothing: grayscale        -> -
  chrome 120 | -ms-flex: 1                               -> -
  chrome 120 | -moz-border-radius: 1px                   -> -
  chrome 120 | -fx-padding: 1                            -> -
  chrome 120 | display: -ms-flexbox                      -> -
  chrome 120 | position: -webkit-sticky                  -> -
  chrome 100 | -webkit-mask: url(a) center no-repeat     -> -
  any | -webkit-mask-composite: xor                      -> -
  any | background: -moz-linear-gradient(top, red, blue) -> -
  any | background: -webkit-gradient(linear, 0 0, 0 100%, from(red), color-stop(0.5, tan), to(blue)) -> -
  any | background: -webkit-linear-gradient($side, red, blue) -> -`,
);

lacking(
  'a browser parses what its engine does, even where that has no effect',
  `
  ios_saf 17.0      | cursor: not-allowed        -> -
  ios_saf 12.2-12.5 | cursor: pointer            -> -
  ios_saf 10.3      | cursor: grab               -> grab
  ios_saf 11.0-11.2 | cursor: grab               -> -
  ios_saf 17.0      | resize: vertical           -> -
  last 1 and_ff version  | resize: both          -> -
  last 1 android version | scrollbar-width: thin -> -
  opera 105         | mask-image: none           -> mask-image
  opera 106         | mask-image: none           -> -`,
);

lacking(
  'Internet Explorer has the properties of SVG from the release that has SVG',
  `
  ie 8 | fill: none            -> fill
  ie 9 | fill: none            -> -
  ie 9 | stroke-linecap: round -> -`,
);

lacking(
  'a partial implementation lacks what its parser rejects, and no more',
  `
  chrome 119 | background-clip: text                      -> text
  chrome 120 | background-clip: text                      -> -
  safari 13  | background-clip: text                      -> text
  safari 14  | background-clip: text                      -> -
  edge 18    | background-clip: text                      -> -
  firefox 91 | background-clip: text                      -> -
  chrome 109 | -webkit-background-clip: text              -> -
  chrome 87  | hyphens: auto                              -> auto
  chrome 87  | hyphens: manual                            -> -
  chrome 88  | hyphens: auto                              -> -
  chrome 118 | clip-path: xywh(0 0 1px 1px)               -> xywh(0 0 1px 1px)
  chrome 119 | clip-path: xywh(0 0 1px 1px)               -> -
  chrome 116 | offset-path: xywh(0 0 1px 1px)             -> -
  firefox 69 | grid-auto-rows: 1px 2px                    -> 1px 2px
  firefox 70 | grid-auto-rows: 1px 2px                    -> -
  firefox 75 | grid-template-rows: repeat(auto-fit, 1px 2px) -> auto-fit, 1px 2px
  firefox 75 | grid-template-rows: repeat(auto-fit, 1px)  -> -
  safari 13  | content: image-set("a" 1x)                 -> "a" 1x
  safari 13  | content: image-set(url(a) 1x)              -> -
  safari 16  | content: image-set("a" type("b"))          -> type("b")
  safari 17  | content: image-set("a" type("b"))          -> -
  safari 14  | color: color(rec2020 0 0 0)                -> rec2020
  safari 14  | color: color(display-p3 0 0 0)             -> -
  firefox 85 | list-style-image: linear-gradient(red, tan) -> linear-gradient(red, tan)
  firefox 86 | list-style-image: linear-gradient(red, tan) -> -
  ie 11      | text-align-last: end                       -> end
  any        | background: cross-fade(url(a), url(b))     -> url(a), url(b)
  any        | background: cross-fade(url(a), url(b), 0.5) -> -
  any        | @counter-style symbols: url(a)             -> url(a)`,
);

lacking(
  'a former name has its own history',
  `
  chrome 109  | overflow: overlay    -> -
  safari 11   | overflow: overlay    -> -
  firefox 111 | overflow: overlay    -> overlay
  safari 26.4 | flow-tolerance: 1em  -> -
  chrome 140  | flow-tolerance: 1em  -> flow-tolerance
  chrome 57   | motion-distance: 1px -> -
  any         | motion-path: none    -> motion-path`,
);

test('a report names a prefixed property just where that would take the value', (t) => {
  for (const [targets, property, value, twin] of [
    ['chrome 100', 'mask', 'url(a.svg) center / contain no-repeat', '-webkit-mask'],
    ['safari 15', 'mask', 'linear-gradient(red, tan) content-box', '-webkit-mask'],
    ['chrome 109', 'background-clip', 'text', '-webkit-background-clip'],
    ['safari 17', 'text-decoration', 'underline dotted red', '-webkit-text-decoration'],
    ['safari 12', 'clip-path', 'path("M0 0")', '-webkit-clip-path'],
    ['safari 17', 'text-decoration', 'underline 2px'],
    ['chrome 100', 'mask', 'url(a.svg) luminance'],
    ['chrome 100', 'mask', 'url(a.svg) 0 1dvh'],
    ['chrome 100', 'appearance', 'base-select'],
    ['chrome 110', 'transition', 'top 1s allow-discrete'],
    ['chrome 80', 'hyphens', 'auto'],
  ]) {
    const { message } = canonicalize(property, value, { targets }).problem;
    t.is(/Add "(.*)" too/.exec(message)?.[1], twin, message);
  }
});
