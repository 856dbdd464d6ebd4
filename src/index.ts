import { canonicalize } from './canonicalize.js';
import { plugin } from './plugin/index.js';

export type { CanonicalizeOptions, Outcome } from './canonicalize.js';
export type { Options } from './plugin/index.js';
export type { SkipReason } from './problems/foreign.js';
export type { Problem, ProblemCode } from './problems/problem.js';

/** What `require()` returns: the plugin, with the other exports on it. */
const commonJs = Object.assign(plugin, { canonicalize, default: plugin });

export { plugin as default, canonicalize, commonJs as 'module.exports' };
