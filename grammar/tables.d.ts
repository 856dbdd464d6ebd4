/** The module that `install.ts` generates. */

/** Each `Definition` as JSON, so that only those in use are ever parsed. */
export const definitions: ReadonlyMap<string, string>;

/** The lower-case names of the functions that some property or descriptor takes. */
export const functionNames: ReadonlySet<string>;
