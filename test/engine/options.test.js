import test from 'ava';
import plugin from 'postcss-canonical-values';
import { table } from '../table.js';

table(
  'colors: rgb turns names into rgb() too',
  `
    color: Red                   -> rgb(255, 0, 0)
    color: transparent           -> rgba(0, 0, 0, 0)
    color: currentColor          -> currentcolor
`,
  { colors: 'rgb' },
);

table(
  'colors: keep leaves colours as written',
  `
    border: #FFF solid 0         -> 0px solid #FFF
    color: HSL(0,0%,0%)
    color: #ff                   -> invalid(unexpected-value)
`,
  { colors: 'keep' },
);

table('lengths: px converts absolute units', 'margin: 1in 96px 12pt 1em -> 96px 96px 16px 1em', { lengths: 'px' });
table('lengths: keep leaves lengths as written', 'margin: 1PX 0 .50em 0 -> 1PX 0 .50em', { lengths: 'keep' });
table(
  'math: keep checks math, and leaves it as written',
  `
    margin: calc(1px*2) 0        -> calc(1px*2) 0px
    width: calc-size(auto, size + 1px + 2px)
    margin: calc(1s)             -> invalid(math-type)
`,
  { math: 'keep' },
);
table('precision rounds', 'margin: 1.001px 1px calc(1px / 3) 1px -> 1px 1px calc(0.33px)', { precision: 2 });
table('output: source only checks', 'margin: 0 0\nmargin: 1 -> invalid(missing-unit)', { output: 'source' });

table(
  'ignored means skipped',
  `
    Top: 1                       -> skipped(ignored)
    margin-left: 1               -> skipped(ignored)
    padding-left: 1              -> skipped(ignored)
    color: brand                 -> skipped(ignored)
    left: 1                      -> invalid(missing-unit)
`,
  { ignoreProperties: ['top', /^margin/g, '/^padding-/'], ignoreValues: /^brand/ },
);

table(
  'ignoreProperties may map properties to values',
  `
    top: huge                    -> skipped(ignored)
    top: 1                       -> invalid(missing-unit)
    left: huge                   -> invalid(unexpected-value)
`,
  { ignoreProperties: { top: ['huge'] } },
);

table(
  'added grammar extends or replaces',
  `
    float: Top-Corner            -> top-corner
    float: left
    clear: left                  -> invalid(unexpected-value)
    -x-level: 01                 -> 1
    border: brand solid          -> solid brand
    color: TINT(#fff, 10%)       -> tint(rgb(255, 255, 255), 10%)
    width: calc(100% - 60rpx)
    opacity: 1rpx                -> invalid(unexpected-value)
`,
  {
    propertiesSyntax: { float: '| top-corner', clear: 'all', '-x-level': '<integer>' },
    typesSyntax: { color: '| brand | <tint()>', 'tint()': 'tint( <color>, <percentage> )' },
    units: { length: ['rpx'] },
  },
);

table('descriptors can be added', 'hinting: FULL -> full', {
  atRule: 'font-face',
  descriptorsSyntax: { 'font-face': { hinting: 'none | full' } },
});

table(
  'a shorthand keeps what added grammar matched, and still shortens the rest',
  `
    transition: spring(1)
    transition: all 1s ease, top -> 1s, top
    animation: a bounce, b ease  -> bounce a, ease b
    animation: a ease, linear b  -> a, linear b
`,
  {
    typesSyntax: { 'single-transition': '| spring( <number> )' },
    propertiesSyntax: { 'animation-timing-function': '| bounce' },
  },
);

table(
  'a rounded value is stable',
  `
    margin: calc(1px / 3) calc(.33px)  -> calc(0.33px)
    color: oklch(.5 .1 20 / 99.9%)     -> oklch(0.5 0.1 20)
`,
  { precision: 2 },
);

table(
  'a time is rounded in the unit that it was written in',
  'transition: top 40ms, left 125ms, right 500ms -> top 40ms,left 125ms,right .5s',
  { precision: 1, output: 'shortest' },
);

const mistakes = [
  [
    { strictnes: 'off' },
    /Unknown option "strictnes". Did you mean "strictness"\? The options are strictness, .*output/,
  ],
  [{ strictness: 'warn' }, /strictness takes one of "report", "remove", "error", "off", not "warn"/],
  [{ precision: -1 }, /precision takes a whole number/],
  [{ ignoreValues: [1] }, /ignoreValues takes strings or regular expressions/],
  [{ units: { size: ['a'] } }, /units takes one of "length"/],
  [{ propertiesSyntax: { top: '| [ a' } }, /propertiesSyntax.top has a bad syntax near character 6/],
  [{ propertiesSyntax: { top: '<nope>' } }, /propertiesSyntax.top .*<nope> is not defined/],
  [{ typesSyntax: { a: '<a> b' } }, /typesSyntax.a .*refers to itself/],
  [{ typesSyntax: { length: '| big' } }, /cannot change the built-in <length>/],
  ['remove', /must be an object/],
];

for (const [options, message] of mistakes) {
  test(`the options ${JSON.stringify(options)} are an error that says why`, (t) => {
    t.throws(() => plugin(options), { instanceOf: TypeError, message });
  });
}

table(
  'lengths: keep merges and converts no length that would lose its unit as written',
  `
  width: calc(16px + 1PX)
  width: calc(1Px*2)
  width: calc(1in + 2px)
  width: calc(16px + 1px) -> calc(17px)
  margin: 1PX 1px
  margin: 1PX 1PX         -> 1PX
  `,
  { lengths: 'keep' },
);
