/** Among declarations, a stray semicolon means nothing. Among rules, it makes browsers drop the next one. */
import type { AtRule, ChildNode, Node, Root, Rule } from 'postcss';
import { hasDescriptors, isGroupRule, takesProperties } from '../../engine/model/at-rules.js';

const hasBlock = (node: ChildNode): boolean => 'nodes' in node && node.nodes !== undefined;

function takesDeclarations(block: Node | undefined): boolean {
  if (block?.type !== 'atrule') return block?.type === 'rule';
  const name = (block as AtRule).name.toLowerCase();
  return isGroupRule(name) ? takesDeclarations(block.parent) : takesProperties(name) || hasDescriptors(name);
}

const isStyleAttribute = (block: Root | Rule | AtRule): boolean =>
  block.type === 'root' && block.nodes.every(({ type }) => type === 'decl' || type === 'comment');

export function dropStraySemicolons(block: Root | Rule | AtRule): void {
  const isAmongDeclarations = takesDeclarations(block) || isStyleAttribute(block);
  if (isAmongDeclarations || block.last?.type === 'decl') block.raws.after = withoutSemicolons(block.raws.after ?? '');
  if (!isAmongDeclarations) return;
  // An engine with no nesting skips a nested rule up to the next semicolon, so one stays there.
  let isSkipping = false;
  for (const node of block.nodes ?? []) {
    const before = node.raws.before ?? '';
    const keepsOne: boolean = isSkipping && before.includes(';');
    node.raws.before = (keepsOne ? ';' : '') + withoutSemicolons(before);
    if (node.type === 'comment') isSkipping &&= !keepsOne;
    else isSkipping = hasBlock(node) && !(node.type === 'rule' && node.raws.ownSemicolon);
  }
}

const withoutSemicolons = (text: string): string => text.replace(/^[^]*;[ \t\r\n\f]*/, '');
