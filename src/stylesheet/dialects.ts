/** Stylesheets that are not yet plain CSS: CSS Modules, Sass and Less. */
import type { ChildNode, Declaration, Node, Rule } from 'postcss';
import type { Outcome } from '../engine/canonicalize.js';
import { mathFunctions } from '../engine/model/math-functions.js';
import { walkComponents } from '../engine/syntax/component-values.js';
import type { ComponentValue } from '../engine/syntax/component-values.js';
import { LimitExceeded } from '../engine/syntax/limits.js';
import { parseComponents } from '../engine/syntax/parse.js';

/** The names that `@value` and `:import` define in this node. */
export function valueNamesOf(node: ChildNode): string[] {
  if (node.type === 'rule' && node.selector.startsWith(':import'))
    return node.nodes.flatMap((child) => (child.type === 'decl' ? [child.prop] : []));
  if (node.type !== 'atrule' || node.name !== 'value') return [];
  const [, imports] = /^\(?([^:]+?)\)?\sfrom\s/.exec(node.params) ?? [];
  const names = imports?.split(',').map((item) => item.trim().split(/\s+/).at(-1)) ?? [
    /^[^\s:]+/.exec(node.params)?.[0],
  ];
  return names.filter((name) => name !== undefined);
}

function someComponent(value: string, test: (component: ComponentValue) => boolean): boolean {
  try {
    return [...walkComponents(parseComponents(value).components)].some(test);
  } catch (error) {
    if (error instanceof LimitExceeded) return false;
    throw error;
  }
}

export const usesName = (value: string, names: ReadonlySet<string>): boolean =>
  someComponent(value, ({ kind, text }) => kind === 'ident' && names.has(text));

/** Sass drops `null` from a list, and the rest are its operators. */
const sassWords = new Set(['null', 'and', 'or', 'not']);

/** Two numbers to CSS, and a sum to Sass and Less: `1px+2px`, `0 +2px`. */
const tightSum = /\d[a-z%]*[+-][\d.]|\s\+[\d.]/i;

/** Whether Sass or Less may compute something from it: `10px * 2`, `(1px + 2px)`, `rgba(#fff, .5)`, `null`. */
function mayBeExpression(value: string): boolean {
  return (
    someComponent(
      value,
      ({ kind, text }) =>
        kind === 'function' ||
        kind === 'block' ||
        kind === 'bad' ||
        (kind === 'delimiter' && text !== ',') ||
        sassWords.has(text),
    ) ||
    tightSum.test(value) ||
    // Sass lets a list end in a comma.
    value.endsWith(',')
  );
}

/** Text that Sass or Less does not read as CSS does. Both have their own `round()`, and `rem()` is often the user's. */
const isReadOtherwise = (value: string): boolean =>
  tightSum.test(value) ||
  /[#@]\{/.test(value) ||
  someComponent(
    value,
    ({ kind, name, text }) =>
      sassWords.has(text) || (kind === 'function' && name !== 'calc' && mathFunctions.has(name)),
  );

/** Whether a rewrite or a report could be wrong about the CSS that Sass or Less will make of the value. */
export function isLeftToPreprocessor(value: string, outcome: Outcome): boolean {
  if (outcome.status === 'valid') return isReadOtherwise(value) || isReadOtherwise(outcome.value);
  return 'problem' in outcome && outcome.problem.code !== 'unknown-property' && mayBeExpression(value);
}

/**
 * Blocks that hold data or parts of names: `:export { }`, Sass's `font: { size: 1px }`, and Less's `@map: { }` and
 * `#mixin() { }`. No selector has a parenthesis right after a class or an ID.
 */
const notSelector = /^(?::export$|:import\(|[.#][\w-]+\s*\()/;

export function holdsNoProperties(parent: Node): boolean {
  if (parent.type !== 'rule') return parent.type === 'decl';
  const { selector } = parent as Rule;
  return selector.endsWith(':') || notSelector.test(selector);
}

export const hasNestedProperties = (declaration: Declaration): boolean => 'nodes' in declaration;
