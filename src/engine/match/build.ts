/** Builds a matcher from a compiled term. */
import type { OperandType, Reference, Term } from '../../../grammar/terms/terms.js';
import { production } from '../model/match.js';
import type { Match } from '../model/value.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { anyOrder, oneOf, sequence, withOperands } from './combinators.js';
import { matcher, matchOne, matchWhole, stepsOf } from './matcher.js';
import type { Matcher, MatchMany, MatchOne } from './matcher.js';
import { elidedComma, nonEmpty, repeat } from './multipliers.js';
import { primitive } from './primitives.js';
import { noOperands } from './run.js';
import type { Operand, Run } from './run.js';

/** Gives the matcher that a reference stands for. */
export type Resolve = (key: string) => Matcher;

export function buildMatcher(term: Term, resolve: Resolve): Matcher {
  const build = (child: Term): Matcher => buildMatcher(child, resolve);
  switch (term.kind) {
    case 'keywords': {
      const words = new Set(term.words);
      return matcher(term, (from) =>
        from.kind === 'ident' && words.has(from.name) ? { kind: 'keyword', name: from.name, from } : undefined,
      );
    }
    case 'literal':
      if (term.text === ',') return elidedComma(term);
      return matcher(term, (from) =>
        isDelimiter(from, term.text) ? { kind: 'separator', text: term.text, from } : undefined,
      );
    case 'primitive':
      return primitive(term);
    case 'reference':
      return reference(term, resolve);
    case 'function':
    case 'block':
      return container(term, resolve);
    case 'sequence':
      return sequence(term, term.terms.map(build));
    case 'allOf':
    case 'anyOf':
      return anyOrder(term, term.terms.map(build), term.kind === 'allOf');
    case 'oneOf': {
      const alternatives = oneOf(term, term.terms.toSorted(byNumbersFirst).map(build));
      const operands = term.terms.flatMap((child) =>
        child.kind === 'reference' && child.operand ? [operandOf(build(child), child.operand)] : [],
      );
      return operands.length > 0 ? withOperands(term, alternatives, operands) : alternatives;
    }
    case 'repeat':
      return repeat(term, build(term.term));
    case 'nonEmpty':
      return nonEmpty(term, build(term.term));
  }
}

const operandOf = (inner: Matcher, type: OperandType): Operand => ({
  match: (component, run) => matchOne(inner, component, run),
  type,
});

/** A `0` that could be either is a number, not a length. https://drafts.csswg.org/css-values-4/#zero-value */
function byNumbersFirst(a: Term, b: Term): number {
  const isNumber = (term: Term): number => Number(term.kind === 'primitive' && term.name === 'number');
  return isNumber(b) - isNumber(a);
}

/** The definition is loaded only when a value gets as far as it. */
function reference(term: Term & Reference, resolve: Resolve): Matcher {
  const { name } = term;
  let target: Matcher | undefined;
  const one: MatchOne = (component, run) => {
    const body = (target ??= resolve(name)).one(component, run);
    return body && production(name, body);
  };
  const many: MatchMany = (components, at, run) => {
    const steps = stepsOf((target ??= resolve(name)), components, at, run);
    for (let each = steps; each; each = each.next) each.match &&= production(name, each.match);
    return steps;
  };
  return matcher(term, one, term.single ? undefined : many);
}

const isFunction = ({ kind }: ComponentValue): boolean => kind === 'function';

/** A function or a block, whose body must take all its children. */
function container(term: Term & { kind: 'function' | 'block' }, resolve: Resolve): Matcher {
  const { kind } = term;
  const [opener, name] =
    term.kind === 'function' ? [term.name.toLowerCase(), `${term.name}()`] : [term.opener, term.opener];
  let body: Matcher | undefined;

  function matchBody(inner: Matcher, component: ComponentValue, run: Run): Match | undefined {
    const outer = run.operands;
    run.operands = noOperands;
    run.reach(component.start + 1);
    const match = matchWhole(inner, component.children, run);
    run.operands = outer;
    return match === false ? undefined : production(name, match, component);
  }

  return matcher(term, (component, run) => {
    if (component.kind !== kind || (component.name || component.text) !== opener) return undefined;
    body ??= buildMatcher(term.body, resolve);
    if (!component.children.some(isFunction)) return matchBody(body, component, run);
    const earlier = (run.attempts ??= new Map<ComponentValue, never>()).get(component);
    for (let attempt = earlier; attempt; attempt = attempt.earlier) if (attempt.matcher === body) return attempt.match;
    const match = matchBody(body, component, run);
    run.attempts.set(component, { matcher: body, match, earlier });
    return match;
  });
}
