/** Whether math with wildcards in it could be valid. A wildcard may hold operators too, but it cannot take any away. */
import { constants, mathFunctions } from '../model/math-functions.js';
import { named, rangeOf } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import type { Run } from './run.js';
import { holdsSubstitution, isSubstitution } from './substitution.js';

export const isMath = ({ kind, name }: ComponentValue): boolean => kind === 'function' && mathFunctions.has(name);

const isGroup = (component: ComponentValue): boolean =>
  isMath(component) || (component.kind === 'block' && component.text === '(');

/** The products that a group adds up or compares. */
function termsOf({ children }: ComponentValue): ComponentValue[][] {
  const terms: ComponentValue[][] = [[]];
  for (const child of children) {
    if (child.kind === 'delimiter' && '+-,'.includes(child.text)) terms.push([]);
    else terms.at(-1)?.push(child);
  }
  return terms;
}

function inCalc(children: ComponentValue[]): ComponentValue {
  const { start, end } = rangeOf(children);
  return Object.assign(named('function', 'calc', 'calc', start, end), { children });
}

/** `fits` tells whether the place of the math takes a calculation with no wildcard. */
export function couldCompute(math: ComponentValue, fits: (known: ComponentValue) => boolean, { units }: Run): boolean {
  /** `decidesType` holds as long as each term must have the type of the whole. */
  function isPossible(group: ComponentValue, decidesType: boolean): boolean {
    // Its first argument is no calculation.
    if (group.name === 'random') return true;
    const { gives = 'same', modes = [] } = mathFunctions.get(group.name) ?? {};
    const isTyped = decidesType && gives === 'same';
    const isWord = ({ kind, name }: ComponentValue): boolean =>
      kind === 'ident' && (name === 'none' || modes.includes(name));
    return termsOf(group).every((term) => {
      const [first] = term;
      if (!first) return false;
      if (term.some(isWord)) return group.name !== 'calc';
      if (isTyped && !term.some(holdsSubstitution)) return fits(inCalc(term));
      return term.length === 1 && isGroup(first) ? isPossible(first, isTyped) : isProduct(term);
    });
  }

  function isProduct(parts: ComponentValue[]): boolean {
    let due: 'factor' | 'operator' | undefined = 'factor';
    for (const part of parts) {
      const role = part.kind === 'delimiter' ? 'operator' : 'factor';
      if (isSubstitution(part)) due = undefined;
      else if ((due ?? role) !== role || !isAllowed(part)) return false;
      else due = role === 'factor' ? 'operator' : 'factor';
    }
    return due !== 'factor';
  }

  function isAllowed(part: ComponentValue): boolean {
    const { kind, name, text } = part;
    if (isGroup(part)) return part.children.length === 0 || isPossible(part, false);
    if (kind === 'numeric') return name === '' || name === '%' || units.has(name);
    if (kind === 'ident') return constants.has(name) || fits(inCalc([part]));
    return kind === 'function' || (kind === 'delimiter' && '*/'.includes(text));
  }

  return isPossible(math, true);
}
