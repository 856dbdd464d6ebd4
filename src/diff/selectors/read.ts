/** From css-tree's nodes of one selector to its compounds. What is not plainly valid becomes a doubt. */
import type { AttributeSelector, CssNode, Nth, PseudoClassSelector, PseudoElementSelector } from 'css-tree';
import parse from 'css-tree/selector-parser';
import { printName, printTokens } from '../../engine/print/tokens.js';
import { asciiLowerCase, decodeEscapes } from '../../engine/syntax/escapes.js';
import { firstOfNth, foreignElement, legacyElements, pseudoClasses, pseudoElements } from './pseudos.js';
import { printComplex, specificityOf, weights, withoutChoices } from './selector.js';
import type { Complex, Compound, Simple } from './selector.js';

/** Thrown for a selector that is then compared as its tokens. */
class NotUnderstood extends Error {}

interface Reading {
  source: string;
  /** What `&` stands for. */
  nesting: Simple;
  /** Whether the selector says where it stands to the rule or the scope around it. */
  isAnchored: boolean;
}

/** What a selector in `@scope` is a descendant of, unless it has a `&` or a `:scope`. It adds no specificity. */
export const scopeRoot: Simple = { text: ':(root)', specificity: 0 };

/** Outside a style rule, engines differ on the specificity of `&`. */
const ampersand: Simple = { text: '&', specificity: NaN };

const nameOf = (written: string): string => printName(decodeEscapes(written));

/** HTML's names have no case. Those of SVG and MathML have one, and most are told by their humps. */
function elementNameOf(written: string): string {
  if (written.includes('|') && !written.includes('\\')) throw new NotUnderstood();
  const hasCase = /[a-z][A-Z]/.test(written) || foreignElement.test(written);
  return written === '*' ? written : nameOf(hasCase ? written : asciiLowerCase(written));
}

/** A selector of a rule. `outer` stands for the style rule or the scope around it, if any. Nothing if it is not understood. */
export function readSelector(source: string, outer: Simple | undefined): Complex | undefined {
  const reading = { source, nesting: outer && outer !== scopeRoot ? outer : ampersand, isAnchored: false };
  try {
    const complex = readComplex(parse(source, { context: 'selector', positions: true }), reading);
    const [first, ...rest] = complex.compounds;
    if (!first || (first.combinator !== '' && !outer)) return undefined;
    if (!outer || (reading.isAnchored && first.combinator === '')) return complex;
    const parent = { combinator: '', type: '', simples: [outer], tail: [] };
    return { ...complex, compounds: [parent, { ...first, combinator: first.combinator || ' ' }, ...rest] };
  } catch (error) {
    // A selector that is nested too deep for the parser gives a RangeError.
    if (error instanceof NotUnderstood || error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

const childrenOf = (node: CssNode | null | undefined): CssNode[] =>
  node && 'children' in node && node.children ? node.children.toArray() : [];

const isEmpty = ({ type, simples, tail }: Compound): boolean => type === '' && simples.length + tail.length === 0;

function readComplex(selector: CssNode, reading: Reading): Complex {
  const doubts: string[] = [];
  let compound: Compound = { combinator: '', type: '', simples: [], tail: [] };
  const compounds = [compound];
  for (const node of childrenOf(selector)) {
    if (node.type === 'Combinator') {
      if (!' >+~'.includes(node.name) || compound.tail.length > 0) throw new NotUnderstood();
      if (!isEmpty(compound)) compounds.push((compound = { combinator: node.name, type: '', simples: [], tail: [] }));
      else if (compound.combinator === '') compound.combinator = node.name;
      else throw new NotUnderstood();
    } else if (node.type === 'TypeSelector') {
      if (!isEmpty(compound)) throw new NotUnderstood();
      compound.type = elementNameOf(node.name);
    } else {
      const simple = readSimple(node, reading, doubts);
      (compound.tail.length > 0 || simple.text.startsWith('::') ? compound.tail : compound.simples).push(simple);
    }
  }
  if (isEmpty(compound)) throw new NotUnderstood();
  const tail = compound.tail.map(({ text }) => text).join('');
  if (tail !== '' && !pseudoElements.has(tail.slice(2))) doubts.push(tail);
  return { compounds, doubts };
}

function readSimple(node: CssNode, reading: Reading, doubts: string[]): Simple {
  switch (node.type) {
    case 'ClassSelector':
      return { text: `.${nameOf(node.name)}`, specificity: weights.class };
    case 'IdSelector':
      if (/^-?(?:\d|$)/.test(node.name)) throw new NotUnderstood();
      return { text: `#${nameOf(node.name)}`, specificity: weights.id };
    case 'AttributeSelector':
      return { text: printAttribute(node), specificity: weights.class };
    case 'NestingSelector':
      reading.isAnchored = true;
      return reading.nesting;
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return readPseudo(node, reading, doubts);
    default:
      throw new NotUnderstood();
  }
}

function printAttribute({ name, matcher, value, flags }: AttributeSelector): string {
  if (flags !== null && (!value || !/^i$/i.test(flags))) throw new NotUnderstood();
  const text = value?.type === 'Identifier' ? decodeEscapes(value.name) : value?.value;
  return `[${elementNameOf(name.name)}${matcher ?? ''}${text === undefined ? '' : JSON.stringify(text)}${flags ? 'i' : ''}]`;
}

function readPseudo(node: PseudoClassSelector | PseudoElementSelector, reading: Reading, doubts: string[]): Simple {
  const name = printName(asciiLowerCase(decodeEscapes(node.name)));
  const [argument] = childrenOf(node);
  const isElement = node.type === 'PseudoElementSelector' || (legacyElements.has(name) && !node.children);
  if (name === 'scope' && reading.nesting === ampersand) reading.isAnchored = true;
  if (!isElement && argument?.type === 'Nth') return readNth(name, argument, reading, doubts);
  if (!isElement && argument?.type === 'SelectorList' && /^(?:is|where|not|has)$/.test(name))
    return functionOf(name, readList(argument, reading), doubts);

  if (argument?.type === 'Selector' && /^(?:host|slotted)$/.test(name)) {
    const compound = readComplex(argument, reading);
    const text = `${isElement ? '::' : ':'}${name}(${printComplex(compound)})`;
    // It takes only a compound, and engines differ on what may be inside that.
    if (compound.doubts.length > 0 || isElement || /[ >+~]|::|:has/.test(text)) doubts.push(text);
    return { text, specificity: isElement ? NaN : weights.class + specificityOf(compound) };
  }

  const written = reading.source.slice(node.loc?.start.offset, node.loc?.end.offset);
  const inner = node.children ? printTokens(written.slice(written.indexOf('(')), { isSelector: true }) : '';
  if (inner.includes('&')) throw new NotUnderstood();
  const text = `${isElement ? '::' : ':'}${name}${inner}`;
  const isPlainFunction = /^:(?:dir\((?:ltr|rtl)|lang\([a-z][\w-]*)\)$/.test(text);
  if (!isElement && !isPlainFunction && !pseudoClasses.has(name + inner)) doubts.push(text);
  return { text, specificity: node.children && !isPlainFunction ? NaN : isElement ? weights.type : weights.class };
}

function readList(list: CssNode, reading: Reading): Complex[] {
  // css-tree lets a list end in a comma.
  if (/,\s*$/.test(reading.source.slice(list.loc?.start.offset, list.loc?.end.offset))) throw new NotUnderstood();
  return childrenOf(list).map((selector) => readComplex(selector, reading));
}

/** With the combinator that it implies at its start, which keeps `:is(a b)` from being read as `a b` there. */
const asRelative = (complex: Complex): Complex => ({
  ...complex,
  compounds: complex.compounds.map((compound) => ({ ...compound, combinator: compound.combinator || ' ' })),
});

/** Nesting can double a selector at each level. */
const MAX_LENGTH = 2 ** 20;

/** `:is()`, `:where()`, `:not()` or `:has()`. Of these, the first two pass over a selector that an engine does not take. */
export function functionOf(name: string, written: Complex[], doubts: string[]): Simple {
  const list = (name === 'has' ? written.map(asRelative) : written).flatMap(withoutChoices);
  const text = `:${name}(${[...new Set(list.map(printComplex))].sort().join()})`;
  if (text.length > MAX_LENGTH) throw new Error('A selector is too long to compare, once its nesting is written out.');
  const isSure = list.every(
    ({ doubts: own, compounds }) =>
      own.length === 0 && compounds.at(-1)?.tail.length === 0 && (name === 'has' || compounds[0]?.combinator === ''),
  );
  // A `:has()` is not allowed in another, and that may be through an `:is()`.
  const holdsHas = text.includes(':has(', 1);
  if (name !== 'is' && name !== 'where' && (!isSure || holdsHas)) doubts.push(text);
  const specificities = new Set(list.map(specificityOf));
  const specificity = name === 'where' ? 0 : isSure ? Math.max(...specificities) : NaN;
  const hasChoices = name === 'is' && isSure && !holdsHas && specificities.size === 1 && !Number.isNaN(specificity);
  return { text, specificity, choices: hasChoices ? list : undefined };
}

function readNth(name: string, { nth, selector }: Nth, reading: Reading, doubts: string[]): Simple {
  const isOdd = nth.type === 'Identifier' && nth.name.toLowerCase() === 'odd';
  const [step, offset] = nth.type === 'Identifier' ? [2, Number(isOdd)] : [Number(nth.a), Number(nth.b)];
  if (selector && name.endsWith('type')) throw new NotUnderstood();
  const among = selector && functionOf('of', readList(selector, reading), doubts);
  const alias = step === 0 && offset === 1 && !among ? firstOfNth.get(name) : undefined;
  const text = `:${alias ?? `${name}(${String(step)}n+${String(offset)}${among?.text ?? ''})`}`;
  return { text, specificity: weights.class + (among?.specificity ?? 0) };
}
