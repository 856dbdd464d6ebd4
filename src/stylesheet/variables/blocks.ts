import type { AtRule, Container, Declaration } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';

/** A smaller block is quicker to search than to index. */
const MIN_INDEXED = 9;

/** What each block defines. */
export class Blocks {
  readonly #winners = new Map<Container, Map<string, Declaration>>();

  /** Whether the block defines the variable, or the rule does of which it is a conditional part. */
  defines(block: Container, name: string): boolean {
    const { nodes = [], parent } = block;
    const isOwn =
      nodes.length < MIN_INDEXED
        ? nodes.some((node) => node.type === 'decl' && node.prop === name)
        : this.#winnersOf(block).has(name);
    if (isOwn) return true;
    const isPartOfRule =
      block.type === 'atrule' && parent !== undefined && isGroupRule((block as AtRule).name.toLowerCase());
    return isPartOfRule && parent.type !== 'root' && this.defines(parent as Container, name);
  }

  /** Whether another declaration of its name wins the cascade within its block. */
  isOverridden(declaration: Declaration): boolean {
    const { parent, prop } = declaration;
    return parent !== undefined && this.#winnersOf(parent).get(prop) !== declaration;
  }

  #winnersOf(block: Container): Map<string, Declaration> {
    let winners = this.#winners.get(block);
    if (winners) return winners;
    this.#winners.set(block, (winners = new Map<string, Declaration>()));
    for (const node of block.nodes ?? [])
      if (node.type === 'decl' && (node.important || !winners.get(node.prop)?.important)) winners.set(node.prop, node);
    return winners;
  }
}
