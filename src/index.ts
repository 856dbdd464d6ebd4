import { canonicalize } from './engine/canonicalize.js';
import { plugin } from './plugin/index.js';
import { isProblemWarning } from './plugin/report.js';

export type { CanonicalizeOptions, Outcome } from './engine/canonicalize.js';
export type { ProblemWarning } from './plugin/report.js';
export type { Options } from './stylesheet/options.js';
export type { SkipReason } from './engine/match/foreign.js';
export type { Problem, ProblemCode } from './engine/model/problem.js';

/** What `require()` returns: the plugin, with the other exports on it. */
const commonJs = Object.assign(plugin, { canonicalize, isProblemWarning, default: plugin });

export { plugin as default, canonicalize, isProblemWarning, commonJs as 'module.exports' };
