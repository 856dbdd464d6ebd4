/** The text of each rule that this browser keeps. A worker has no CSSOM, so this alone runs on the main thread. */
export function readInBrowser(css) {
  // The sheet is never applied, so it loads nothing.
  const sheet = new CSSStyleSheet();
  // A browser drops a file's byte-order mark as it decodes it, but in a string the mark would join the first selector.
  sheet.replaceSync(css.replace(/^\uFEFF/, ''));
  return Array.from(sheet.cssRules, ({ cssText }) => cssText);
}
