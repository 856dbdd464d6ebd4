/** The longhands of a declaration block, in order. https://drafts.csswg.org/cssom/#css-declaration-blocks */
import { mayOverlap } from '../engine/longhands.js';

export interface Specified {
  text: string;
  /** Set if `text` is the whole value of this shorthand, which only a browser can spread, as one with `var()`. */
  pendingFrom?: string;
}

export interface Declaration extends Specified {
  important: boolean;
}

export class Block {
  readonly #declarations = new Map<string, Declaration>();

  get size(): number {
    return this.#declarations.size;
  }

  names(): Iterable<string> {
    return this.#declarations.keys();
  }

  get(name: string): Declaration | undefined {
    return this.#declarations.get(name);
  }

  /** A longhand keeps its place, unless a later one of its logical group would then override it. */
  set(name: string, declaration: Declaration): void {
    if (this.#declarations.has(name)) {
      const names = [...this.names()];
      if (names.slice(names.indexOf(name)).some((later) => mayOverlap(name, later))) this.delete(name);
    }
    this.#declarations.set(name, declaration);
  }

  /** In parsed text, the declaration that wins the cascade stays, in its own place. */
  cascade(name: string, declaration: Declaration): void {
    if (this.get(name)?.important && !declaration.important) return;
    this.delete(name);
    this.#declarations.set(name, declaration);
  }

  delete(name: string): void {
    this.#declarations.delete(name);
  }

  clear(): void {
    this.#declarations.clear();
  }
}
