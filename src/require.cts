/** The types of what `require()` returns. Only the declarations of this file are shipped. */
import type * as engine from './engine/canonicalize.js' with { 'resolution-mode': 'import' };
import type * as frontEnd from './plugin/index.js' with { 'resolution-mode': 'import' };
import type * as warnings from './plugin/report.js' with { 'resolution-mode': 'import' };
import type * as options from './stylesheet/options.js' with { 'resolution-mode': 'import' };
import type * as foreign from './engine/match/foreign.js' with { 'resolution-mode': 'import' };
import type * as problems from './engine/model/problem.js' with { 'resolution-mode': 'import' };

declare const plugin: typeof frontEnd.plugin & {
  canonicalize: typeof engine.canonicalize;
  isProblemWarning: typeof warnings.isProblemWarning;
  default: typeof frontEnd.plugin;
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- `export =` has no other way to carry types.
declare namespace plugin {
  type CanonicalizeOptions = engine.CanonicalizeOptions;
  type Options = options.Options;
  type Outcome = engine.Outcome;
  type Problem = problems.Problem;
  type ProblemCode = problems.ProblemCode;
  type ProblemWarning = warnings.ProblemWarning;
  type SkipReason = foreign.SkipReason;
}

export = plugin;
