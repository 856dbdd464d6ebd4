/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type * as entry from './index.js' with { 'resolution-mode': 'import' };

declare const lint: typeof entry;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other way to carry types.
declare namespace lint {
  type Diagnostic = entry.Diagnostic;
  type Edit = entry.Edit;
  type Linter = entry.Linter;
  type LintResult = entry.LintResult;
  type Options = entry.Options;
}

export = lint;
