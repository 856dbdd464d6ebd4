/** Where a definition is sure to apply. */
import type { AtRule, Container, Node, Rule } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';

/** The root of the document or of a shadow tree, or every element. */
const everywhere = /^(?::(?:where|is)\()?\s*(?::root|html|body|:host|\*)\s*\)?$/i;
/** To split a list of selectors takes much longer than this. */
const mayBeEverywhere = /(?:root|html|body|host|\*)[\s)]*(?:,|$)/i;

/** Whether a block reaches every element, under no condition. A layer is none. */
export function isGlobalBlock(block: Container): boolean {
  if (block.type !== 'rule' || !mayBeEverywhere.test((block as Rule).selector)) return false;
  if (!(block as Rule).selectors.some((selector) => everywhere.test(selector))) return false;
  let outer = block.parent as Node | undefined;
  while (outer?.type === 'atrule' && (outer as AtRule).name.toLowerCase() === 'layer') outer = outer.parent;
  return outer?.type === 'root';
}

/** The names that each block defines. */
export class BlockNames {
  readonly #names = new Map<Container, Set<string>>();

  /** Whether the block defines the variable, or the rule does of which it is a conditional part. */
  defines(block: Container, name: string): boolean {
    const { nodes = [], parent } = block;
    if (nodes.length > 8 ? this.#of(block).has(name) : nodes.some((node) => node.type === 'decl' && node.prop === name))
      return true;
    const isPartOfRule =
      block.type === 'atrule' && parent !== undefined && isGroupRule((block as AtRule).name.toLowerCase());
    return isPartOfRule && parent.type !== 'root' && this.defines(parent as Container, name);
  }

  #of(block: Container): Set<string> {
    const names =
      this.#names.get(block) ?? new Set(block.nodes?.flatMap((node) => (node.type === 'decl' ? node.prop : [])));
    this.#names.set(block, names);
    return names;
  }
}
