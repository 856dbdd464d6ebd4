/** Where a definition is sure to apply. */
import type { AtRule, Container, Node, Rule } from 'postcss';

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
