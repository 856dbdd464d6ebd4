/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type * as entry from './index.js' with { 'resolution-mode': 'import' };

declare const diff: typeof entry;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other way to carry types.
declare namespace diff {
  type Difference = entry.Difference;
  type Place = entry.Place;
  type DiffOptions = entry.DiffOptions;
}

export = diff;
