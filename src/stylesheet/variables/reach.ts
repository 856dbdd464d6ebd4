/** Where a definition is sure to apply. */
import type { AtRule, Container, Declaration, Node, Rule } from 'postcss';
import { isGroupRule } from '../../engine/model/at-rules.js';

/** The root of the document or of a shadow tree, or every element. */
const everywhere = /^(?::(?:where|is)\()?\s*(?::root|html|body|:host|\*)\s*\)?$/i;
/** To split a list of selectors takes much longer than this. */
const mayBeEverywhere = /(?:root|html|body|host|\*)[\s)]*(?:,|$)/i;

/** Every element, all but the root element, or only some. */
export type Reach = 'root' | 'body' | 'some';

/** What a block is sure to reach, under no condition. A layer is none. */
export function reachOf(block: Container): Reach {
  if (block.type !== 'rule' || !mayBeEverywhere.test((block as Rule).selector)) return 'some';
  const selectors = (block as Rule).selectors.filter((each) => everywhere.test(each));
  if (selectors.length === 0) return 'some';
  let outer = block.parent as Node | undefined;
  while (outer?.type === 'atrule' && (outer as AtRule).name.toLowerCase() === 'layer') outer = outer.parent;
  if (outer?.type !== 'root') return 'some';
  return selectors.every((selector) => /body/i.test(selector)) ? 'body' : 'root';
}

/** Whether another declaration of its name wins the cascade within its block. */
export function isOverridden(declaration: Declaration): boolean {
  const rivals = declaration.parent?.nodes.filter((node) => node.type === 'decl' && node.prop === declaration.prop);
  const winner = rivals?.findLast((node) => (node as Declaration).important) ?? rivals?.at(-1);
  return winner !== undefined && winner !== declaration;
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
