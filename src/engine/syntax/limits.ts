/** Bounds on hostile input. All are far above real use; past them the outcome is `unknown`. */

/** Functions and brackets inside one another. */
export const MAX_NESTING = 100;

/** Matching steps for each character of a value, which keeps the work linear in its length. */
export const STEPS_PER_CHARACTER = 200;

/** Matching steps that even the shortest value may take. */
export const BASE_STEPS = 20_000;

/** Characters in the condition of an at-rule. */
export const MAX_CONDITION_LENGTH = 10_000;

export class LimitExceeded extends Error {}
