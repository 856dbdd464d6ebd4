/**
 * Bugs of the engines, which would otherwise count as our failures. A run prints how many each one excused.
 * An entry covers the findings of one `kind` in one `engine`, where all of its patterns match: `key`, the property or
 * descriptor; `value`, the input; and `detail`, the difference that the report shows.
 */
export const quirks = [];

export const findQuirk = (finding) =>
  quirks.find(
    (quirk) =>
      quirk.engine === finding.engine &&
      quirk.kind === finding.kind &&
      ['key', 'value', 'detail'].every((field) => quirk[field]?.test(finding[field]) ?? true),
  );
