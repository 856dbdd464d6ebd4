/** A browser has no files. */
function refuse(): never {
  throw new TypeError('An option that names files needs Node.');
}

export { refuse as globMatcher };

export const readText = (): undefined => undefined;

export const shownPath = (file: string): string => file;

export const absolutePath = (file: string): string => file;
