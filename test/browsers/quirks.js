/**
 * Bugs of the engines, which would otherwise count as our failures. A run prints how many each one excused.
 * An entry covers the findings of one `kind` in one `engine`, where all of its patterns match: `key`, the property or
 * descriptor; `value`, the input; and `detail`, the difference that the report shows.
 */
export const quirks = [
  {
    engine: 'Chromium',
    kind: 'changed',
    key: /^(?:[cr]?[xy]|r|baseline-shift|stroke-(?:width|dash\w+))$/,
    detail: /is 0%, then 0px$/,
    reason: 'computes an SVG length from math that gives the number zero as 0%, which renders as 0px does.',
  },
  {
    engine: 'Chromium',
    kind: 'changed',
    key: /^(?:(?:column|row)-)?rule-color$/,
    detail: /, then rgba\([^()]*\)$/,
    reason: 'can take a list of colours that begins with rgba() for that one colour.',
  },
  {
    engine: 'Firefox',
    kind: 'removed',
    key: /^grid$/,
    value: /auto-flow\s+auto-flow|dense\s+dense/i,
    reason: 'accepts a repeated keyword in the auto-flow part of grid, against the grammar.',
  },
];

export const findQuirk = (finding) =>
  quirks.find(
    (quirk) =>
      quirk.engine === finding.engine &&
      quirk.kind === finding.kind &&
      ['key', 'value', 'detail'].every((field) => quirk[field]?.test(finding[field]) ?? true),
  );
