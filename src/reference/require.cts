/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type * as entry from './index.js' with { 'resolution-mode': 'import' };

declare const grammar: typeof entry;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other way to carry types.
declare namespace grammar {
  type Bound = entry.Bound;
  type Definition = entry.Definition;
  type Options = entry.Options;
  type References = entry.References;
  type SyntaxNode = entry.SyntaxNode;
}

export = grammar;
