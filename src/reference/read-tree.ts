/** Text to the public tree. The matcher's terms would not do: they merge keywords, and drop units and case. */
import type { DSNode, DSNodeGroup, DSNodeMultiplier, DSNodeType } from 'css-tree';
import { parse } from 'css-tree/definition-syntax';
import { literalText, takeContents } from '../../grammar/terms/read-syntax.js';
import type { Bound, SyntaxNode } from './syntax-node.js';

/** Throws a `SyntaxError` that says what is wrong and, if it can, where. */
export function readTree(syntax: string): SyntaxNode {
  try {
    const group = parse(syntax);
    if (group.terms.length === 0) throw new Error('it is empty');
    return readGroup(group);
  } catch (cause) {
    const { message, rawMessage = message, offset } = cause as Error & { rawMessage?: string; offset?: number };
    const place = offset === undefined ? '' : ` near character ${String(offset + 1)}`;
    throw new SyntaxError(`Bad syntax${place} of "${syntax}": ${rawMessage}`, { cause });
  }
}

function readNode(node: DSNode): SyntaxNode {
  switch (node.type) {
    case 'Group':
      return readGroup(node);
    case 'Keyword':
      return { kind: 'keyword', name: node.name };
    case 'Property':
      return { kind: 'property', name: node.name };
    case 'Type':
      return readType(node);
    case 'Multiplier':
      return multiply(readNode(node.term), node);
    case 'Boolean':
      return { kind: 'boolean-expression', body: readNode(node.term) };
    case 'Function':
      throw new Error(`${node.name}() cannot stand here`);
    case 'AtKeyword':
      return { kind: 'literal', text: `@${node.name}` };
    case 'Comma':
      return { kind: 'literal', text: ',' };
    default:
      return { kind: 'literal', text: literalText(node) ?? '' };
  }
}

function readType({ name, opts }: DSNodeType): SyntaxNode {
  const [min, max] = [readBound(opts?.min), readBound(opts?.max)];
  return { kind: 'type', name: `<${name}>`, ...(min && { min }), ...(max && { max }) };
}

function readBound(bound: number | string | null | undefined): Bound | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+(?:e[+-]?\d+)?)(.*)$/i.exec(String(bound)) ?? [];
  return number === undefined ? undefined : { value: Number(number), unit };
}

function readGroup({ combinator, terms, disallowEmpty }: DSNodeGroup): SyntaxNode {
  const body = combine(combinator, combinator === ' ' ? readSequence([...terms]) : terms.map(readNode));
  return disallowEmpty ? { kind: 'non-empty', body } : body;
}

function combine(combinator: DSNodeGroup['combinator'], children: SyntaxNode[]): SyntaxNode {
  const [only] = children;
  return only && children.length === 1 ? only : { kind: 'group', combinator, children };
}

/** css-tree lists the opening, the contents and the closing of a function side by side. Here they nest. */
function readSequence(nodes: DSNode[]): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let node = nodes.shift(); node; node = nodes.shift()) {
    const opener = node.type === 'Function' ? '(' : literalText(node);
    if (opener !== '(' && opener !== '[') {
      children.push(readNode(node));
      continue;
    }
    const contents = takeContents(nodes, opener, opener === '(' ? ')' : ']');
    const closing = contents.pop();
    const body = combine(' ', readSequence(contents));
    const child: SyntaxNode =
      node.type === 'Function' ? { kind: 'function', name: node.name, body } : { kind: 'block', opener, body };
    children.push(closing?.type === 'Multiplier' ? multiply(child, closing) : child);
  }
  return children;
}

/** css-tree writes an infinite `max` as 0. */
function multiply(body: SyntaxNode, { min, max, comma }: DSNodeMultiplier): SyntaxNode {
  if (max > 0 && max < min) throw new Error(`{${String(min)},${String(max)}} has its bounds the wrong way round`);
  return { kind: 'multiplier', min, ...(max > 0 && { max }), commas: comma, body };
}
