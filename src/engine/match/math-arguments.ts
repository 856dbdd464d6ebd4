/** Splits what a math function holds into its leading keywords and its calculations. */
import type { MathFunction } from '../model/math-functions.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { isDelimiter, rangeOf, splitAtCommas } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';

export interface MathArguments {
  /** The strategy of `round()`, the `no-clamp` of `progress()`, or the key of `random()`. */
  prelude: ComponentValue[];
  items: ComponentValue[][];
}

export function splitArguments(call: ComponentValue, { arity, modes }: MathFunction): MathArguments | Fault {
  const { name, children } = call;
  const items = children.length === 0 ? [] : splitAtCommas(children);
  const [first] = children;
  const word = first?.kind === 'ident' ? first.name : '';
  let prelude: ComponentValue[] = [];
  if (name === 'random' && roleInRandomKey(word)) {
    prelude = items.shift() ?? [];
    if (!isRandomKey(prelude)) return faultAt(rangeOf(prelude), 'math-syntax', 'is not a key that random() takes');
  } else if (modes?.includes(word)) {
    if (name === 'round' && !isDelimiter(children[1], ','))
      return faultAt(call, 'math-syntax', 'needs a comma after its strategy');
    prelude = (name === 'round' ? items.shift() : items[0]?.splice(0, 1)) ?? [];
  }
  const [min, max] = arity;
  return items.length < min || items.length > max
    ? faultAt(call, 'math-syntax', describeArity(min, max))
    : { prelude, items };
}

const counts = ['no', 'one', 'two', 'three'];

function describeArity(min: number, max: number): string {
  if (max === Infinity) return 'needs a value to work on';
  const count = [...new Set([min, max])].map((bound) => counts[bound]).join(' or ');
  return max > 1 ? `takes ${count} values, with commas between them` : `takes ${count} value`;
}

/** `element-shared` is of an earlier draft, which Safari ships. https://drafts.csswg.org/css-values-5/#random-caching */
const randomKeyRoles = new Map([
  ['fixed', 'fixed'],
  ['auto', 'name'],
  ['element-scoped', 'element'],
  ['element-shared', 'element'],
  ['property-scoped', 'property'],
  ['property-index-scoped', 'property'],
]);

const roleInRandomKey = (word: string): string | undefined =>
  word.startsWith('--') ? 'name' : word.startsWith('ua-') ? 'property' : randomKeyRoles.get(word);

function isRandomKey(key: ComponentValue[]): boolean {
  const roles = key.map(({ kind, name }) => (kind === 'ident' ? roleInRandomKey(name) : undefined));
  if (roles[0] !== 'fixed') return roles.every((role, at) => role && role !== 'fixed' && roles.indexOf(role) === at);
  const [, share, extra] = key;
  if (!share || extra) return false;
  return (
    share.kind === 'function' || (share.kind === 'numeric' && !share.name && share.number >= 0 && share.number <= 1)
  );
}
