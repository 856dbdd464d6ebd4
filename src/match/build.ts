/** Builds a matcher from a compiled term. */
import type { Reference, Term } from '../../grammar/terms.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { anyOrder, oneOf, sequence, withOperands } from './combinators.js';
import type { Match, ProductionMatch } from './match.js';
import { matchWhole, single, spanning } from './matcher.js';
import type { Matcher } from './matcher.js';
import { elidedComma, nonEmpty, repeat } from './multipliers.js';
import { primitive } from './primitives.js';
import { noOperands } from './run.js';
import type { Run } from './run.js';

/** Gives the matcher that a reference stands for. */
export type Resolve = (key: string) => Matcher;

const production = (name: string, body: Match | undefined, from?: ComponentValue): ProductionMatch => ({
  kind: 'production',
  name,
  body,
  from,
});

export function buildMatcher(term: Term, resolve: Resolve): Matcher {
  const build = (child: Term): Matcher => buildMatcher(child, resolve);
  switch (term.kind) {
    case 'keywords': {
      const words = new Set(term.words);
      return single(term, (from) =>
        from.kind === 'ident' && words.has(from.name) ? { kind: 'keyword', name: from.name, from } : undefined,
      );
    }
    case 'literal':
      if (term.text === ',') return elidedComma(term);
      return single(term, (from) =>
        isDelimiter(from, term.text) ? { kind: 'separator', text: term.text, from } : undefined,
      );
    case 'primitive':
      return primitive(term);
    case 'reference':
      return reference(term, resolve);
    case 'function': {
      const name = term.name.toLowerCase();
      return container(
        term,
        `${term.name}()`,
        (from) => from.kind === 'function' && from.name === name,
        () => build(term.body),
      );
    }
    case 'block':
      return container(
        term,
        term.opener,
        (from) => from.kind === 'block' && from.text === term.opener,
        () => build(term.body),
      );
    case 'sequence':
      return sequence(term, term.terms.map(build));
    case 'allOf':
    case 'anyOf':
      return anyOrder(term, term.terms.map(build), term.kind === 'allOf');
    case 'oneOf': {
      const matcher = oneOf(term, term.terms.toSorted(byNumbersFirst).map(build));
      const operands = term.terms.flatMap((child) =>
        child.kind === 'reference' && child.operand ? [{ matcher: build(child), type: child.operand }] : [],
      );
      return operands.length > 0 ? withOperands(term, matcher, operands) : matcher;
    }
    case 'repeat':
      return repeat(term, build(term.term));
    case 'nonEmpty':
      return nonEmpty(term, build(term.term));
  }
}

/** A `0` that could be either is a number, not a length. https://drafts.csswg.org/css-values-4/#zero-value */
function byNumbersFirst(a: Term, b: Term): number {
  const isNumber = (term: Term): number => Number(term.kind === 'primitive' && term.name === 'number');
  return isNumber(b) - isNumber(a);
}

/** The definition is loaded only when a value gets as far as it. */
function reference(term: Term & Reference, resolve: Resolve): Matcher {
  const { name } = term;
  let target: Matcher | undefined;
  if (term.single) {
    return single(term, (component, run) => {
      const body = (target ??= resolve(name)).one?.(component, run);
      return body && production(name, body);
    });
  }
  return spanning(term, (components, at, run) => {
    const steps = (target ??= resolve(name)).many(components, at, run);
    return steps.length === 0
      ? steps
      : steps.map(({ end, match }) => ({ end, match: match && production(name, match) }));
  });
}

/** A function or a block, whose body must take all its children. */
function container(
  term: Term,
  name: string,
  opens: (component: ComponentValue) => boolean,
  buildBody: () => Matcher,
): Matcher {
  let body: Matcher | undefined;

  function matchBody(matcher: Matcher, component: ComponentValue, run: Run): Match | undefined {
    const outer = run.operands;
    run.operands = noOperands;
    run.reach(component.start + 1);
    const step = matchWhole(matcher, component.children, run);
    run.operands = outer;
    return step && production(name, step.match, component);
  }

  return single(term, (component, run) => {
    if (!opens(component)) return undefined;
    const matcher = (body ??= buildBody());
    if (!component.children.some(({ kind }) => kind === 'function')) return matchBody(matcher, component, run);
    const earlier = (run.attempts ??= new Map<ComponentValue, never>()).get(component);
    for (let attempt = earlier; attempt; attempt = attempt.earlier)
      if (attempt.matcher === matcher) return attempt.match;
    const match = matchBody(matcher, component, run);
    run.attempts.set(component, { matcher, match, earlier });
    return match;
  });
}
