import type { AtRule, ChildNode, Container, Declaration } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';
import type { Reference } from './template.js';

/** A smaller block is quicker to search than to index. */
const MIN_INDEXED = 9;

export const noNames: readonly string[] = [];

function declares(nodes: ChildNode[], name: string): boolean {
  for (const node of nodes) if (node.type === 'decl' && node.prop === name) return true;
  return false;
}

/** What each block defines. */
export class Blocks {
  readonly #winners = new Map<Container, Map<string, Declaration>>();

  /** The names among some references that the block defines. */
  definedIn(block: Container, references: Reference[]): readonly string[] {
    let names: string[] | undefined;
    for (const { name } of references) if (this.#defines(block, name)) (names ??= []).push(name);
    return names ?? noNames;
  }

  /** Whether the block defines the variable, or the rule does of which it is a conditional part. */
  #defines(block: Container, name: string): boolean {
    const { nodes = [], parent } = block;
    if (nodes.length < MIN_INDEXED ? declares(nodes, name) : this.#winnersOf(block).has(name)) return true;
    const isPartOfRule =
      block.type === 'atrule' && parent !== undefined && isGroupRule((block as AtRule).name.toLowerCase());
    return isPartOfRule && parent.type !== 'root' && this.#defines(parent as Container, name);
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
