/** A browser has no files. */
function refuse(): never {
  throw new TypeError('An option that names files needs Node.');
}

export { refuse as globMatcher };

export const readSource = (): undefined => undefined;

export const shownPath = (file: string): string => file;
