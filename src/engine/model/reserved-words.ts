/** https://drafts.csswg.org/css-cascade-5/#defaulting-keywords */
export const cssWideKeywords: ReadonlySet<string> = new Set([
  'initial',
  'inherit',
  'unset',
  'revert',
  'revert-layer',
  'revert-rule',
]);

/** No `<custom-ident>` may be one of these. */
export const isReservedWord = (lowerCase: string): boolean => lowerCase === 'default' || cssWideKeywords.has(lowerCase);
