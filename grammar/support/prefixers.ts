/**
 * Where the tools that add prefixes depart from the twins of the support table.
 * https://github.com/postcss/autoprefixer/blob/main/data/prefixes.js
 */
const names = (text: string): Set<string> => new Set(text.split(/\s+/));

/**
 * Properties and keywords whose prefixed twin no tool writes, mostly because it needs more than another name, as
 * `-webkit-line-clamp` does. Autoprefixer writes the grid of Internet Explorer only on request.
 */
export const neverPrefixed = names(`line-clamp hyphenate-character line-break ruby-position text-underline-position
  text-combine-upright forced-color-adjust font-smooth user-modify inline-size block-size max-inline-size
  border-inline-start-color border-inline-start-style border-inline-end-color border-inline-end-style
  border-inline-end-width grid-template-columns grid-template-rows grid-auto-columns grid-auto-rows justify-self
  grid inline-grid clip match-parent system-ui`);

/** Properties whose twin has other keywords, into which the tools translate the value. */
export const translated = names('mask-composite writing-mode text-emphasis-position');
