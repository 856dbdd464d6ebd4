import type { Declaration } from 'postcss';

/** After this many rewrites of one declaration, another plugin is undoing them, and it gets the last word. */
const MAX_REWRITES = 3;

/** Ends the back and forth with a plugin that wants another spelling. One run has one. */
export class RewriteLimit {
  readonly #counts = new Map<Declaration, number>();
  /** Copies share their `source`. */
  readonly #latestCopies = new Map<object, Declaration>();

  /** Counts a rewrite, and tells whether it may be made. A copy that replaced a declaration goes on with its count. */
  allows(declaration: Declaration): boolean {
    const origin = declaration.source ?? declaration.parent ?? declaration;
    const latest = this.#latestCopies.get(origin);
    const count = this.#counts.get(declaration) ?? (latest && !latest.parent ? this.#counts.get(latest) : 0) ?? 0;
    this.#counts.set(declaration, count + 1);
    this.#latestCopies.set(origin, declaration);
    return count < MAX_REWRITES;
  }
}
