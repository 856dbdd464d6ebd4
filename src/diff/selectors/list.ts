/** A rule's list of selectors, taken apart as far as that keeps its meaning. */
import { printTokens } from '../../engine/print/tokens.js';
import { rangeOf, splitAtCommas } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import { distinctElements } from './pseudos.js';
import { functionOf, readSelector, scopeRoot } from './read.js';
import { printComplex, specificityOf, withoutChoices } from './selector.js';
import type { Complex, Simple } from './selector.js';

/** What two selectors must agree on to match one box and to tie in the cascade. What is not known agrees with anything. */
export interface Traits {
  specificity?: number | undefined;
  pseudoElement?: string | undefined;
  type?: string | undefined;
  id?: string | undefined;
  /** An attribute with the very value that it must have. */
  attribute?: { name: string; value: string } | undefined;
}

export interface Selector extends Traits {
  /** Equal for two selectors that mean the same. It has the doubts of their lists, on which their rules depend. */
  key: string;
  /** The item of the list that it comes from. */
  written: string;
}

export class SelectorList {
  readonly selectors: Selector[];
  /** The parts of it, or of the rules around it, that may make an engine drop the rule. */
  readonly #doubts: string[];
  readonly #complexes: Complex[];
  #asNesting: Simple | undefined;

  /** `shorten` gives a short text that stands for a long one. */
  constructor(text: string, around: SelectorList | 'scope' | undefined, shorten: (text: string) => string) {
    const parent = around === 'scope' ? undefined : around;
    const nesting = parent ? (parent.#asNesting ??= functionOf('is', parent.#complexes, [])) : around && scopeRoot;
    const items = itemsOf(text).map((written) => ({
      written,
      complex: readSelector(written, nesting) ?? asTokens(written, nesting && shorten(nesting.text)),
    }));
    this.#complexes = items.map(({ complex }) => complex);
    this.#doubts = [
      ...new Set([...(parent ? parent.#doubts : []), ...this.#complexes.flatMap(({ doubts }) => doubts)]),
    ];
    const guard = this.#doubts.length > 0 ? ` if ${shorten(this.#doubts.sort().join())}` : '';
    this.selectors = items.flatMap(({ written, complex }) =>
      withoutChoices(complex).map((each) => ({ key: printComplex(each) + guard, written, ...traitsOf(each) })),
    );
  }
}

function itemsOf(text: string): string[] {
  const components = text.includes(',') ? componentsOf(text) : undefined;
  if (!components) return [text];
  return splitAtCommas(components).map((item) => text.slice(rangeOf(item).start, rangeOf(item).end));
}

function asTokens(written: string, parent = ''): Complex {
  const text = `?${parent}{${printTokens(written, { isSelector: true })}}`;
  return { compounds: [{ combinator: '', type: '', simples: [{ text, specificity: NaN }], tail: [] }], doubts: [text] };
}

function traitsOf(complex: Complex): Traits {
  const specificity = specificityOf(complex);
  const { type = '', simples = [], tail = [] } = complex.compounds.at(-1) ?? {};
  // Such a selector may have anything as its subject, as `::slotted()` has.
  if (Number.isNaN(specificity)) return {};
  const element = tail.at(-1)?.text.slice(2);
  const texts = simples.map(({ text }) => text);
  // Some attributes of HTML, and the IDs of a page in quirks mode, have no case.
  const [, name, value] = texts.map((text) => /^\[([\w-]+)=(".*")\]$/.exec(text.toLowerCase())).find(Boolean) ?? [];
  return {
    specificity,
    pseudoElement:
      element === undefined ? '' : tail.length > 1 ? undefined : distinctElements.has(element) ? element : 'other',
    type: type === '' || type === '*' ? undefined : type.toLowerCase(),
    id: texts.find((text) => text.startsWith('#'))?.toLowerCase(),
    attribute: name && value ? { name, value } : undefined,
  };
}
