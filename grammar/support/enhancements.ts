/**
 * The properties that a page can do without: a browser that drops one still shows all the content, in its place. They
 * are what the word `enhancements` of `ignoreUnsupported` stands for. A `*` is any text.
 */
export const enhancements = Object.values({
  lineBreaking: 'text-wrap text-wrap-style hyphens hyphenate-* hanging-punctuation text-justify text-autospace',
  pageBreaking: 'orphans widows print-color-adjust color-adjust',
  letters: `font-optical-sizing font-synthesis* font-smooth font-kerning font-size-adjust font-display font-named-instance
    text-rendering
    text-size-adjust text-decoration-skip* text-decoration-thickness text-underline-offset text-underline-position`,
  controls: 'accent-color caret caret-* color-scheme forced-color-adjust cursor resize',
  scrolling: 'scrollbar-* scroll-behavior overscroll-behavior* overflow-anchor',
  hints: 'will-change content-visibility contain-intrinsic-* image-rendering speak speak-as',
  animation: 'view-transition-* interpolate-size transition-behavior',
}).flatMap((names) => names.split(/\s+/));
