/** What the comparison gives, and how a place in a stylesheet is put in its author's words. */
import type { AtRule, ChildNode, Node } from 'postcss';
import { writtenValue } from '../../stylesheet/nodes/written-text.js';

/** What one of the stylesheets has at a difference. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  /** The at-rules around it, outermost first: `@media print`. */
  conditions: string[];
  /** Those of its rule's selectors that the difference is about. A nested one follows its parents: `.a { & b }`. */
  selector: string;
  /** A difference that is about a whole rule has none. */
  property?: string | undefined;
  /** As it was written, with its `!important`. For a whole rule, all its declarations. */
  value: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** `conditions`, `selector` and `property` are those of `after`, or of `before` for what was removed. */
export interface Difference extends Pick<Place, 'conditions' | 'selector' | 'property'> {
  kind: 'added' | 'removed' | 'changed' | 'reordered';
  before?: Place | undefined;
  after?: Place | undefined;
  /** For `reordered`: what it has moved past, in the second stylesheet. */
  past?: Place | undefined;
}

export function differenceOf(
  kind: Difference['kind'],
  before: Place | undefined,
  after: Place | undefined,
): Difference {
  const { conditions = [], selector = '', property } = after ?? before ?? {};
  return {
    kind,
    conditions,
    selector,
    ...(property !== undefined && { property }),
    ...(before && { before }),
    ...(after && { after }),
  };
}

const inOneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, ' ');

const headOf = (rule: AtRule): string => inOneLine(`@${rule.name} ${writtenValue(rule)}`);

function ancestorsOf(node: Node): ChildNode[] {
  const parent = node.parent as Node | undefined;
  return parent && parent.type !== 'root' ? [...ancestorsOf(parent), parent as ChildNode] : [];
}

function textOf(node: ChildNode): string {
  if (node.type === 'comment') return '';
  if (node.type === 'decl') return `${node.prop}: ${valueOf(node)}`;
  const head = node.type === 'rule' ? inOneLine(node.selector) : headOf(node);
  return node.nodes ? `${head} { ${textOfAll(node.nodes)} }` : head;
}

const textOfAll = (nodes: ChildNode[]): string => nodes.map(textOf).filter(Boolean).join('; ').replaceAll('}; ', '} ');

const valueOf = (node: ChildNode & { type: 'decl' }): string =>
  inOneLine(writtenValue(node)) + (node.important ? ' !important' : '');

/**
 * The place of some nodes of one block: a declaration, several, or a whole at-rule. `selectors` are the items of the
 * innermost rule's list that are concerned, if not all are.
 */
export function placeOf(nodes: ChildNode[], selectors?: string[]): Place {
  const [first, last] = [nodes[0], nodes.at(-1)] as [ChildNode, ChildNode];
  const ancestors = ancestorsOf(first);
  const rules = ancestors.flatMap((node) => (node.type === 'rule' ? inOneLine(node.selector) : []));
  if (selectors && rules.length > 0) rules[rules.length - 1] = inOneLine(selectors.join(', '));
  const isWhole = first.type === 'atrule' && first === last;
  if (isWhole) rules.push(headOf(first));
  const { start = { line: 1, column: 1 } } = first.source ?? {};
  const { end = start } = last.source ?? {};
  return {
    conditions: ancestors.flatMap((node) => (node.type === 'atrule' ? headOf(node) : [])),
    selector: rules.join(' { ') + ' }'.repeat(Math.max(rules.length - 1, 0)),
    ...(first.type === 'decl' && first === last
      ? { property: first.prop, value: valueOf(first) }
      : { value: textOfAll(isWhole ? (first.nodes ?? []) : nodes) }),
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column + 1,
  };
}
