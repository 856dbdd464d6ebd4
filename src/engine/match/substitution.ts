/** `var()` and its kin, which put off the checking of a value until it is computed. */
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { splitAtCommas } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { isForeignPunctuation } from './foreign.js';

/** https://drafts.csswg.org/css-values-5/#arbitrary-substitution */
const substitutionFunctions = new Set(['var', 'env', 'attr', 'if', 'inherit']);

export const isSubstitution = ({ kind, name }: ComponentValue): boolean =>
  kind === 'function' && (substitutionFunctions.has(name) || name.startsWith('--'));

export const holdsSubstitution = (component: ComponentValue): boolean =>
  isSubstitution(component) || (component.children.length > 0 && component.children.some(holdsSubstitution));

/** The fault of a `var()` or its kin that names nothing. A name that a function or a preprocessor will give is fine. */
export function findMalformedSubstitution(components: ComponentValue[]): Fault | undefined {
  for (const component of components) {
    const fault =
      (isSubstitution(component) ? faultOfSubstitution(component) : undefined) ??
      findMalformedSubstitution(component.children);
    if (fault) return fault;
  }
  return undefined;
}

function faultOfSubstitution(component: ComponentValue): Fault | undefined {
  const [head = []] = splitAtCommas(component.children);
  const [name, extra] = head;
  if (!name)
    return component.name.startsWith('--')
      ? undefined
      : faultAt(component, 'malformed-substitution', 'needs a first argument');
  if (component.name !== 'var' || head.some((part) => part.kind === 'function' || isForeignPunctuation(part)))
    return undefined;
  if (name.kind !== 'ident' || !name.name.startsWith('--') || name.name === '--') {
    const suggestion = name.kind === 'ident' && name.name !== '--' ? name.text.replace(/^-?/, '--') : undefined;
    return faultAt(name, 'malformed-substitution', 'is no custom property name, which starts with "--"', suggestion);
  }
  return extra && faultAt(extra, 'malformed-substitution', 'needs a comma before it to be a fallback');
}
