/** The order of a stylesheet's layers, which is that of their first mentions. https://drafts.csswg.org/css-cascade-5/#layer-ordering */
import type { AtRule } from 'postcss';
import { entryOf } from '../../engine/model/groups.js';
import type { Context } from './contexts.js';

export interface Mention {
  /** The layer, with the conditions under which this mention counts. */
  key: string;
  name: string;
  node: AtRule;
}

export class LayerOrder {
  /** By the layer that they are in. Only there does their order count. */
  readonly mentions = new Map<string, Mention[]>();
  readonly #seen = new Set<string>();
  readonly #unnamed = new Map<string, number>();
  #imports = 0;

  /** Gives the path of the layer from its context's. One with no name is told by its place among its like. */
  declare(parts: string[] | undefined, { layer, tests }: Context, node: AtRule): string {
    const number = (this.#unnamed.get(layer) ?? 0) + 1;
    if (!parts) this.#unnamed.set(layer, number);
    const conditions = tests
      .map(({ key }) => key)
      .sort()
      .join();
    let path = '';
    for (const name of parts ?? [`(unnamed ${String(number)})`]) {
      const key = `${layer}${path}/${name} `;
      if (!this.#seen.has(key) && !this.#seen.has(key + conditions))
        this.#add(layer + path, { key: key + conditions, name, node });
      path += `/${name}`;
    }
    return path;
  }

  /** What is imported may mention any layer. */
  noteImport(node: AtRule): void {
    this.#add('', { key: `@import ${String(this.#imports++)}`, name: '@import', node });
  }

  #add(outer: string, mention: Mention): void {
    this.#seen.add(mention.key);
    entryOf(this.mentions, outer, () => []).push(mention);
  }
}
