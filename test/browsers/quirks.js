const colour = /(\b(?:rgba?|(?:ok)?(?:lab|lch)|color)\([^()]*\))/;
const channelsOf = (text) => text.match(/-?[\d.]+(?:e-\d+)?/g).map(Number);

/** A pattern for a difference that lies only in colours of one `notation`, and is at most `limit` in any channel. */
const coloursWithin = (notation, limit) => ({
  test(detail) {
    const [, before, after] = (/ is (.*), then (.*)$/s.exec(detail) ?? []).map((text) => text.split(colour));
    const isNear = (a, b) =>
      a === b ||
      (notation.test(a) &&
        notation.test(b) &&
        channelsOf(a).every(
          (channel, index) => Math.abs(channel - (channelsOf(b)[index] ?? 1)) <= (index < 3 ? limit : 0.002),
        ));
    return (
      before !== undefined &&
      before.length === after.length &&
      before.every((piece, index) => isNear(piece, after[index]))
    );
  },
});

/**
 * Bugs of the engines, which would otherwise count as our failures. A run prints how many each one excused.
 * An entry covers the findings of one `kind` in its `engines`, where all of its patterns match: `key`, the property or
 * descriptor; `value`, the input; `output`, ours; and `detail`, the difference that the report shows.
 * Where we call the input invalid, there are also the problem's `code` and `suggestion`, the `part` that it marks, and
 * the function that this stands `within`. With `needsWhole`, that part must be the whole value.
 * With `needsWitness`, the other engine must also have read our output just as it read the input.
 */
export const quirks = [
  {
    engines: ['Chromium'],
    kind: 'changed',
    key: /^(?:[cr]?[xy]|r|baseline-shift|stroke-(?:width|dash\w+))$/,
    detail: /is 0%, then 0px$|is .*[\d.]+px \/ [\d.]+px.*, then .*(?:calc\([\d.]+px\)|\b0%)/,
    reason: 'does not give px to every number that math makes of an SVG length: zero becomes 0%.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    key: /^(?:(?:column|row)-)?rule-color$/,
    detail: /is rgba\([^()]*\), then|, then rgba\([^()]*\)$/,
    reason: 'can take a list of colours that begins with rgba() or hsla() for that one colour.',
  },
  {
    engines: ['Firefox'],
    kind: 'removed',
    key: /^grid$/,
    value: /auto-flow\s+auto-flow|dense\s+dense/i,
    reason: 'accepts a repeated keyword in the auto-flow part of grid, against the grammar.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    key: /^@counter-style speak-as$/,
    detail: /is (spell-out), then \1$/i,
    reason: 'knows the keyword spell-out only as a name, and so keeps its case.',
  },
  {
    engines: ['Chromium', 'Firefox'],
    kind: 'changed',
    value: /hsla?\(|hwb\(|rgba?\([^)]*\(/i,
    detail: coloursWithin(/^rgba?\(/, 1),
    reason:
      'work out hsl(), hwb() and math in rgb() in 32 bits, and so round some channels that end in .5 the other way.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    value: /(?:repeat|shape)\(.*,\s*(?:\)|$)/is,
    reason: 'accepts a comma at the end of shape(), and in or after repeat(), against the grammar.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    key: /^timeline-trigger$/,
    value: /(?:^|,)\s*(?:[,/]|$)|(?:scroll|view)\(/i,
    reason: 'takes a timeline trigger that is empty, or whose source does not parse, for one with no source.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    key: /^@font-face font-variation-settings$/,
    value: /["']\s*(?:,|$)/,
    reason: 'accepts an axis with no value in the descriptor, against the grammar.',
  },
  {
    engines: ['Firefox'],
    kind: 'removed',
    value: /anchor\(\s*(?:--\S+\s+)?[+-]?[\d.]+\s*[,)]/i,
    reason: 'accepts a number as the side of an anchor() inside math, against the grammar.',
  },
  {
    engines: ['Firefox'],
    kind: 'changed',
    value: /(?:clamp|min|max)\(/i,
    output: /NaN/,
    reason: 'ignores a NaN argument of a comparison function, which must make the result NaN.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    value: /^(?:rgb|hsl)a?\((?:[^(),]+,){3}[^()]+\).*\)$/s,
    reason: 'can skip what follows the alpha of a legacy rgb() or hsl(), up to the last parenthesis of the value.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    key: /^font-variant/,
    value: /historical-forms.*historical-forms/is,
    reason: 'accepts historical-forms twice, against the grammar.',
  },
  {
    engines: ['Firefox'],
    kind: 'removed',
    value: /round\(/i,
    code: /^math-type$/,
    part: /^[+-]?[0.]+$/,
    within: /^round$/,
    reason: 'accepts a bare 0 as the step by which round() rounds a length, against its types.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    key: /^object-view-box$/,
    value: /-0/,
    reason: 'tells -0 from 0 when it leaves out the sides of an inset() that repeat.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    value: /%\s*\/\s*[+-]?[\d.]+[a-z]/i,
    code: /^math-type$/,
    needsWhole: true,
    reason: 'accepts a percentage divided by a dimension in place of a percentage, against its types.',
  },
  {
    engines: ['Firefox'],
    kind: 'changed',
    output: /infinity/,
    detail: /3\.40282e38/,
    reason: 'can lose the sign of the other terms in a sum that has an infinite one.',
  },
  {
    engines: ['Chromium', 'Firefox'],
    kind: 'changed',
    key: /font-style$/,
    detail: /is oblique .*calc\((?:14|0)deg\).*, then (?:oblique|normal)$/,
    reason: 'shorten oblique 14deg and oblique 0deg only when the angle is a literal.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    value: /\b(?:right|bottom)\s+calc\(/i,
    detail: /is .*calc\(100% [+-] .*(?:min|max|clamp|round|mod|rem|abs|hypot)\(/,
    needsWitness: true,
    reason: 'prints a sum that it takes from 100% with wrong signs, though it lays it out right.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    within: /^calc-size$/,
    // The code math-syntax would take in every other slip in a calculation.
    detail: /stands where an operator is needed|needs a space on both sides/,
    reason: 'passes over what follows the calculation in calc-size(), against the grammar.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    within: /^calc-size$/,
    code: /^(?:unexpected|missing)-value$/,
    reason: 'passes over further arguments of calc-size(), against the grammar.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    detail: /is calc-size\(.* \/ [\d.]+px/,
    reason: 'does not divide by a length inside calc-size(), even in the computed value.',
  },
  {
    engines: ['Chromium'],
    kind: 'removed',
    within: /^linear$/,
    code: /^missing-unit$/,
    suggestion: /%$/,
    reason: 'passes over a second number in a point of linear(), against the grammar.',
  },
  {
    engines: ['Firefox'],
    kind: 'changed',
    key: /^@font-face /,
    detail: /is (?:calc\()?([\d.]+%?)\)? (?:calc\()?\1\)?, then \1$/,
    reason: 'writes a range with equal ends as one value only when both are literals.',
  },
  {
    engines: ['Chromium'],
    kind: 'lost',
    value: /^(?:rgb|hsl)a?\((?:[^(),]+,){3}[^()]+\).*\)$/is,
    key: /color$/,
    reason: 'can skip a second colour after a legacy rgb() or hsl() with an alpha, and only then.',
  },
  {
    engines: ['Chromium'],
    kind: 'changed',
    detail: /is .*sign\(-?0[a-z]+\).*, then .*calc\(0\)/,
    reason: 'does not work out the sign of a zero relative length in font settings.',
  },
];

const fields = ['key', 'value', 'output', 'detail', 'code', 'part', 'within', 'suggestion'];

export const findQuirk = (finding) =>
  quirks.find(
    (quirk) =>
      quirk.engines.includes(finding.engine) &&
      quirk.kind === finding.kind &&
      (!quirk.needsWitness || finding.hasWitness) &&
      (!quirk.needsWhole || finding.isWhole) &&
      fields.every((field) => quirk[field]?.test(finding[field]) ?? true),
  );
