/** The pseudo-classes and pseudo-elements that all of today's engines take. Any other may make one drop its whole rule. */

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

export const pseudoClasses = words(`active any-link autofill checked default defined disabled empty enabled first-child
  first-of-type focus focus-visible focus-within fullscreen host hover in-range indeterminate invalid last-child
  last-of-type link modal only-child only-of-type optional out-of-range placeholder-shown popover-open read-only
  read-write required root scope target user-invalid user-valid valid visited`);

export const pseudoElements = words(
  'after backdrop before file-selector-button first-letter first-line marker placeholder selection',
);

/** These may have a single colon. */
export const legacyElements = words('after before first-letter first-line');

/** These are boxes of their own under one name only. Any two of the others may be one box, as a prefixed twin is. */
export const distinctElements = words('after before first-letter first-line marker');

/** What `:nth-child(1)` and its kin are also called. */
export const firstOfNth = new Map([
  ['nth-child', 'first-child'],
  ['nth-last-child', 'last-child'],
  ['nth-of-type', 'first-of-type'],
  ['nth-last-of-type', 'last-of-type'],
]);

/** The elements of SVG and MathML that are commonly styled, and that HTML does not have. */
export const foreignElement =
  /^(?:svg|g|path|rect|circle|ellipse|line|poly(?:line|gon)|text|tspan|use|image|stop|symbol|marker|math|m[inos]|mrow|mtext|mfrac)$/i;
