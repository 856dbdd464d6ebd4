/** Reads the value definition syntax into terms. https://drafts.csswg.org/css-values-4/#value-defs */
import type { DSNode, DSNodeGroup, DSNodeMultiplier, DSNodeType } from 'css-tree';
import { parse } from 'css-tree/definition-syntax';
import { primitiveTypes } from './terms.js';
import type { Term } from './terms.js';

const combinators = { ' ': 'sequence', '|': 'oneOf', '&&': 'allOf', '||': 'anyOf' } as const;
const closers = new Map([
  ['(', ')'],
  ['[', ']'],
]);

/** The outlines are left empty, for an `Analyzer` to fill in. */
export function readSyntax(syntax: string): Term {
  return readNode(parse(syntax));
}

/** Joins alternatives into one flat `oneOf`, with all its keywords in one set. */
export function oneOf(alternatives: Term[]): Term {
  const flat = alternatives.flatMap((term) => (term.kind === 'oneOf' ? term.terms : [term]));
  const words = [...new Set(flat.flatMap((term) => (term.kind === 'keywords' ? term.words : [])))];
  const others = flat.filter((term) => term.kind !== 'keywords');
  return combine('oneOf', words.length > 0 ? [{ kind: 'keywords', words, first: 0 }, ...others] : others);
}

function combine(kind: (typeof combinators)[keyof typeof combinators], terms: Term[]): Term {
  const [only] = terms;
  return only && terms.length === 1 ? only : { kind, terms, first: 0 };
}

function readNode(node: DSNode): Term {
  switch (node.type) {
    case 'Group':
      return readGroup(node);
    case 'Keyword':
      return { kind: 'keywords', words: [node.name.toLowerCase()], first: 0 };
    case 'Property':
      return { kind: 'reference', name: node.name, first: 0 };
    case 'Type':
      return readType(node);
    case 'Multiplier':
      return repeat(readNode(node.term), node);
    case 'Comma':
      return { kind: 'literal', text: ',', first: 0 };
    case 'Token':
    case 'String':
      return { kind: 'literal', text: literalText(node) ?? '', first: 0 };
    default:
      throw new Error(`a value cannot hold this ${node.type}`);
  }
}

export function literalText(node: DSNode): string | undefined {
  if (node.type === 'String') return node.value.slice(1, -1);
  return node.type === 'Token' ? node.value : undefined;
}

function readType({ name, opts }: DSNodeType): Term {
  const primitive = primitiveTypes.find((type) => type === name);
  if (!primitive) return { kind: 'reference', name: `<${name}>`, first: 0 };
  const bound = (limit: unknown): number | undefined => {
    const number = parseFloat(String(limit));
    return Number.isFinite(number) ? number : undefined;
  };
  return { kind: 'primitive', name: primitive, min: bound(opts?.min), max: bound(opts?.max), first: 0 };
}

function readGroup(group: DSNodeGroup): Term {
  const kind = combinators[group.combinator];
  const terms = kind === 'sequence' ? readSequence([...group.terms]) : group.terms.map(readNode);
  const term = kind === 'oneOf' ? oneOf(terms) : combine(kind, terms);
  return group.disallowEmpty ? { kind: 'nonEmpty', term, first: 0 } : term;
}

/** css-tree lists the opening, the contents and the closing of a function side by side. Here they nest. */
function readSequence(nodes: DSNode[]): Term[] {
  const terms: Term[] = [];
  for (let node = nodes.shift(); node; node = nodes.shift()) {
    const opener = node.type === 'Function' ? '(' : (literalText(node) ?? '');
    const closer = closers.get(opener);
    if (!closer) {
      terms.push(readNode(node));
      continue;
    }
    const contents = takeContents(nodes, opener, closer);
    const closing = contents.pop();
    const body = combine('sequence', readSequence(contents));
    const term: Term =
      node.type === 'Function'
        ? { kind: 'function', name: node.name, body, first: 0 }
        : { kind: 'block', opener, body, first: 0 };
    terms.push(closing?.type === 'Multiplier' ? repeat(term, closing) : term);
  }
  return terms;
}

/** Takes nodes up to and including the one that closes, on which css-tree hangs any multiplier. */
export function takeContents(nodes: DSNode[], opener: string, closer: string): DSNode[] {
  let depth = 1;
  const end = nodes.findIndex((node) => {
    const text = node.type === 'Function' ? '(' : literalText(node.type === 'Multiplier' ? node.term : node);
    if (text === opener) depth++;
    return text === closer && --depth === 0;
  });
  if (end < 0) throw new Error(`"${closer}" is missing`);
  return nodes.splice(0, end + 1);
}

function repeat(term: Term, { min, max, comma }: DSNodeMultiplier): Term {
  return { kind: 'repeat', term, min, max: max || undefined, commas: comma || undefined, first: 0 };
}
