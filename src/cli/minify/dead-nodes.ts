/** Finds the nodes of a block that have no effect. */
import type { ChildNode, Comment, Container } from 'postcss';
import { DIRECTIVE_PREFIX } from '../../stylesheet/surroundings/directives.js';

const isAtRule = (node: ChildNode, ...names: string[]): boolean =>
  node.type === 'atrule' && names.includes(node.name.toLowerCase());

/** Without it, a later run would judge what the author put outside our judgement. */
const isDirective = (node: ChildNode | undefined): boolean =>
  node?.type === 'comment' && node.text.replace(/^!\s*/, '').startsWith(DIRECTIVE_PREFIX);

const isNotice = ({ text, raws }: Comment): boolean => text.startsWith('!') && !raws.left;

/** A `@charset` that is not first is ignored, and must not come to count because what stood before it is gone. */
export function withoutRemarks(nodes: ChildNode[]): ChildNode[] {
  return nodes.filter((node, index) => {
    const isRemark =
      node.type === 'comment'
        ? !isNotice(node) && !isDirective(node)
        : isAtRule(node, 'charset') && node.source?.start?.offset !== 0 && canVanish(node, index, nodes);
    const next = nodes[index + 1];
    // A stray semicolon before a comment acts on the node after it.
    if (isRemark && next) next.raws.before = (node.raws.before ?? '') + (next.raws.before ?? '');
    return !isRemark;
  });
}

/** An empty `@layer` still orders the layers, and an empty `@keyframes` still fires events, so they are not here. */
const conditionalRules = ['media', 'supports', 'container', 'scope', 'starting-style'];

const isEmpty = (node: ChildNode): boolean =>
  'nodes' in node && node.nodes?.length === 0 && (node.type === 'rule' || isAtRule(node, ...conditionalRules));

/** Outside a style rule, a stray semicolon or declaration spoils the next rule, so that must stay the same rule. */
function canVanish(node: ChildNode, index: number, siblings: ChildNode[]): boolean {
  if (node.parent?.type === 'rule') return true;
  const previous = siblings[index - 1];
  const isAfterStray = previous?.type === 'decl' || (previous?.type === 'rule' && previous.raws.ownSemicolon);
  return !isAfterStray && !node.raws.before && !(node.type === 'rule' && node.raws.ownSemicolon);
}

export function withoutEmptyRules(nodes: ChildNode[], parent: Container): ChildNode[] {
  if ('name' in parent && /keyframes$/i.test(String(parent.name))) return nodes;
  // Even an empty rule makes browsers ignore these after it.
  const lastImport = nodes.findLastIndex((node) => isAtRule(node, 'import', 'namespace'));
  return nodes.filter((node, index) => !(index > lastImport && isEmpty(node) && canVanish(node, index, nodes)));
}

/** The last of equal declarations stays, since it is the one that overrides whatever stands between them. */
export function withoutDuplicates(nodes: ChildNode[]): ChildNode[] {
  const later = new Set<string>();
  const isLastOfItsKind = (node: ChildNode): boolean => {
    if (node.type === 'rule' || node.type === 'atrule') later.clear();
    if (node.type !== 'decl') return true;
    const text = `${node.raws.before ?? ''}${node.prop}:${node.value}${node.important ? '!important' : ''}`;
    return !later.has(text) && Boolean(later.add(text));
  };
  // A comment that stays must not come to speak of the next declaration.
  return nodes
    .toReversed()
    .filter((node, index, reversed) => isLastOfItsKind(node) || isDirective(reversed[index + 1]))
    .reverse();
}
