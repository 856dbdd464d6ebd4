/** The module that `compiler/command.ts` generates. */

export const keys: readonly string[];

/** The `Definition` of each key, as JSON, so that only those in use are ever parsed. */
export const definitions: readonly string[];

/** The lower-case names of the functions that some property or descriptor takes. */
export const functionNames: ReadonlySet<string>;

/** Lines between tabs. Each has a keyword and, if only a few have it, those longhands. */
export const keywordOwners: string;
