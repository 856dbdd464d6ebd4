/** A browser has no files. */
function refuse(): never {
  throw new TypeError('An option that names files needs Node.');
}

export { refuse as findFiles, refuse as globMatcher, refuse as loadSyntax, refuse as readText, refuse as stampOf };

export const readSource = (): undefined => undefined;

export const shownPath = (file: string): string => file;
