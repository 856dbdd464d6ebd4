/** A browser has no files. */
function refuse(): never {
  throw new TypeError('A glob in the option ignoreFiles needs Node. Use a regular expression.');
}

export { refuse as globMatcher };

export const readText = (): undefined => undefined;

export const shownPath = (file: string): string => file;

export const absolutePath = (file: string): string => file;
