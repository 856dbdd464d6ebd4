/** `var()` and its kin, which put off the checking of a value until it is computed. */
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { rangeOf, splitAtCommas, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { isForeignPunctuation } from './foreign.js';

/** https://drafts.csswg.org/css-values-5/#arbitrary-substitution */
const substitutionFunctions = new Set(['var', 'env', 'attr', 'if', 'inherit']);

export const isSubstitution = ({ kind, name }: ComponentValue): boolean =>
  kind === 'function' && (substitutionFunctions.has(name) || name.startsWith('--'));

export const holdsSubstitution = (component: ComponentValue): boolean =>
  isSubstitution(component) || (component.children.length > 0 && component.children.some(holdsSubstitution));

/** Every engine reads these two, and so checks them wherever they stand. */
const isUniversal = ({ kind, name }: ComponentValue): boolean =>
  kind === 'function' && (name === 'var' || name === 'env');

/** The fault of a `var()` or its kin that names nothing. A name that a function or a preprocessor will give is fine. */
export function findMalformedSubstitution(components: ComponentValue[]): Fault | undefined {
  const substitutions = [...walkComponents(components)].filter(isSubstitution);
  // Beside a var() or an env(), an engine keeps even the functions that it does not know.
  const universal = substitutions.filter(isUniversal);
  for (const substitution of universal.length > 0 ? universal : substitutions) {
    const fault = faultOfHead(substitution);
    if (fault) return fault;
  }
  return undefined;
}

/** What may follow the name: the indices of env(), or the type of attr(). */
const qualifiers = new Map<string, (part: ComponentValue, index: number) => boolean>([
  ['env', ({ kind, name, number, isInteger }) => kind === 'numeric' && name === '' && isInteger && number >= 0],
  ['attr', ({ kind }, index) => kind === 'ident' && index === 0],
]);

const malformed = (range: Range, complaint: string, suggestion?: string): Fault =>
  faultAt(range, 'malformed-substitution', complaint, suggestion);

/** The head is what stands before the first comma. */
function faultOfHead(call: ComponentValue): Fault | undefined {
  if (call.name.startsWith('--')) return undefined;
  const [head = []] = splitAtCommas(call.children);
  const [name, ...rest] = head;
  if (!name) return malformed(call, 'needs a first argument');
  if (call.name === 'if' || head.some((part) => part.kind === 'function' || isForeignPunctuation(part)))
    return undefined;

  const qualifies = qualifiers.get(call.name);
  const fault = qualifies ? faultOfPlainName(name) : faultOfDashedName(name);
  if (fault) return fault;
  const extra = rest.find((part, index) => !qualifies?.(part, index));
  if (!extra) return undefined;
  if (extra.kind !== 'delimiter') return malformed(extra, 'needs a comma before it to be a fallback');
  const isArithmetic = extra.start > name.end && '+-*/'.includes(extra.text);
  const advice = isArithmetic ? `. A calculation goes in a calc() around ${call.name}()` : '';
  return malformed(rangeOf(rest.slice(rest.indexOf(extra))), `is no part of a name${advice}`);
}

function faultOfPlainName(name: ComponentValue): Fault | undefined {
  if (name.kind === 'ident') return undefined;
  return name.kind === 'string' && /^[a-z_][\w-]*$/i.test(name.text)
    ? malformed(name, 'must not be in quotes', name.text)
    : malformed(name, 'is not a name');
}

function faultOfDashedName(name: ComponentValue): Fault | undefined {
  if (name.kind === 'ident' && name.name.startsWith('--') && name.name !== '--') return undefined;
  // An editor may have turned the two hyphens into a dash.
  const word = name.kind === 'ident' ? /^[-\u2010-\u2015]*([a-z_][\w-]*)$/i.exec(name.text)?.[1] : undefined;
  return malformed(name, 'is no custom property name, which starts with "--"', word && `--${word}`);
}
