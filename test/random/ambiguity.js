/** Whether the members of a `||` or `&&` group can be told apart in any order. */
import { referredTerm } from './definitions.js';
import { dimensionOf, isNumericType } from './quantities.js';

const anyName = '<name>';

function primitiveTokens(name) {
  if (name.endsWith('ident')) return [anyName];
  if (name === 'zero') return ['<number>'];
  if (!isNumericType(name)) return [`<${name}>`];
  // A bare zero is both a length and a number.
  const dimension = dimensionOf(name).replace('length', 'number');
  return name.endsWith('-percentage') ? [`<${dimension}>`, '<percentage>'] : [`<${dimension}>`];
}

/** What a term can match outside any function. */
function vocabulary(term) {
  switch (term.kind) {
    case 'keywords':
      return term.words;
    case 'primitive':
      return primitiveTokens(term.name);
    case 'literal':
      return [term.text];
    case 'function':
      return [`${term.name}(`];
    case 'block':
      return [term.opener];
    case 'reference':
      return vocabulary(referredTerm(term.name));
    default:
      return (term.terms ?? [term.term]).flatMap(vocabulary);
  }
}

const takesWordOf = (some, other) => some.has(anyName) && [...other].some((token) => /^[\w-]+$/.test(token));
const overlap = (a, b) => [...a].some((token) => b.has(token)) || takesWordOf(a, b) || takesWordOf(b, a);

const clashes = new WeakMap();

/** True if no more than one of the drawn `members` shares a token with another term of the group. */
export function isUnambiguous(group, members) {
  if (!clashes.has(group)) {
    const sets = group.terms.map((term) => new Set(vocabulary(term)));
    const clashing = group.terms.filter((_, index) =>
      sets.some((set) => set !== sets[index] && overlap(set, sets[index])),
    );
    clashes.set(group, new Set(clashing));
  }
  return members.filter((term) => clashes.get(group).has(term)).length <= 1;
}
