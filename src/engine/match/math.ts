/** Reads and type-checks math. https://drafts.csswg.org/css-values-4/#calc-syntax */
import { dimensions } from '../../../grammar/terms/terms.js';
import { constants, mathFunctions } from '../model/math-functions.js';
import type { MathFunction } from '../model/math-functions.js';
import { describeType, multiplyTypes, sameType, typeOf } from '../model/math-types.js';
import type { Base, MathType } from '../model/math-types.js';
import { faultAt } from '../model/problem.js';
import type { ProblemCode } from '../model/problem.js';
import { keyword, numeric } from '../model/value.js';
import type { MathNode } from '../model/value.js';
import { isDelimiter } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';
import { isWhiteSpace } from '../syntax/escapes.js';
import { LimitExceeded } from '../syntax/limits.js';
import { splitArguments } from './math-arguments.js';
import { carriesPercentage } from './percentages.js';
import type { Run } from './run.js';

interface Typed extends Range {
  node: MathNode;
  type: MathType;
}

/** The calculation, if it gives `expected`. Otherwise the run is told what is wrong with it. */
export function readMath(
  components: ComponentValue[],
  expected: Base,
  takesPercentages: boolean,
  run: Run,
): MathNode | undefined {
  const result = read(components, takesPercentages ? expected : 'percentage', run);
  if (result && sameType(result.type, typeOf(expected))) return result.node;
  if (result) {
    const complaint = `gives ${describeType(result.type)}, where ${describeType(typeOf(expected))} is needed`;
    run.note(faultAt(result, 'math-type', complaint));
  }
  return run.isTolerant ? readWithCancelledPercentages(components, expected, run) : undefined;
}

/** Chromium lets a percentage stand for any dimension that then cancels out, as in `opacity: calc(1px / 2%)`. */
function readWithCancelledPercentages(components: ComponentValue[], expected: Base, run: Run): MathNode | undefined {
  if (expected !== 'number' && expected !== 'length' && expected !== 'percentage') return undefined;
  for (const dimension of dimensions) {
    const result = read(components, dimension, run);
    if (!result || !sameType(result.type, typeOf(expected))) continue;
    if (dimension !== expected || !carriesPercentage(result.node)) return result.node;
  }
  return undefined;
}

const read = (components: ComponentValue[], percentagesAre: Base, run: Run): Typed | undefined =>
  new MathReader(run, typeOf(percentagesAre)).sum(components, components[0] ?? { start: 0, end: 0 });

const argumentTypes = { number: ['number'], length: ['length'], 'number or angle': ['number', 'angle'] } as const;

class MathReader {
  constructor(
    private readonly run: Run,
    private readonly percentageType: MathType,
  ) {}

  sum(components: ComponentValue[], within: Range): Typed | undefined {
    const terms: Typed[] = [];
    let start = 0;
    for (let at = 0; at <= components.length; at++) {
      const operator = components[at];
      if (operator && !isDelimiter(operator, '+') && !isDelimiter(operator, '-')) continue;
      if (operator && !this.isSpaced(operator))
        return this.fail(operator, 'math-spacing', 'needs a space on both sides');
      const term = this.product(components.slice(start, at), operator ?? components[start - 1] ?? within);
      if (!term) return undefined;
      terms.push(
        isDelimiter(components[start - 1], '-') ? { ...term, node: { kind: 'negate', child: term.node } } : term,
      );
      start = at + 1;
    }
    const type = this.sharedType(terms);
    return type && combine('sum', terms, type);
  }

  private product(components: ComponentValue[], within: Range): Typed | undefined {
    const factors: Typed[] = [];
    let type = typeOf('number');
    for (let at = 0; at <= components.length; at += 2) {
      const [component, operator] = [components[at], components[at + 1]];
      if (!component) return this.fail(components.at(-1) ?? within, 'math-syntax', 'lacks a value to work on');
      const factor = this.value(component);
      if (!factor) return undefined;
      const isDivisor = at > 0 && isDelimiter(components[at - 1], '/');
      factors.push(isDivisor ? { ...factor, node: { kind: 'invert', child: factor.node } } : factor);
      type = at === 0 ? factor.type : multiplyTypes(type, factor.type, isDivisor ? -1 : 1);
      if (operator && !isDelimiter(operator, '*') && !isDelimiter(operator, '/')) return this.failForOperator(operator);
    }
    return combine('product', factors, type);
  }

  private value(component: ComponentValue): Typed | undefined {
    const { kind, name, start, end } = component;
    this.run.spend();
    if (kind === 'numeric') return this.literal(component);
    const constant = kind === 'ident' ? constants.get(name) : undefined;
    if (constant !== undefined) return { node: numeric(constant), type: typeOf('number'), start, end };
    const definition = kind === 'function' ? mathFunctions.get(name) : undefined;
    if (definition || (kind === 'block' && component.text === '(')) {
      const inner =
        definition && name !== 'calc' ? this.call(component, definition) : this.sum(component.children, component);
      return inner && { ...inner, start, end };
    }
    for (const operand of this.run.operands) {
      const match = operand.match(component, this.run);
      if (match) return { node: { kind: 'operand', match }, type: typeOf(operand.type), start, end };
    }
    return this.fail(component, 'math-syntax', 'cannot be used in a calculation');
  }

  private literal(from: ComponentValue): Typed | undefined {
    const { name: unit, number: value, start, end } = from;
    if (!Number.isFinite(value)) throw new LimitExceeded('has a number too large to hold');
    const base = unit === '' ? 'number' : this.run.units.get(unit);
    if (!base && /-[\d.]/.test(`${unit}.`))
      return this.fail(from, 'math-spacing', 'needs a space on both sides of its "-"');
    if (!base && unit !== '%') return this.fail(from, 'unknown-unit', 'has an unknown unit');
    return {
      node: { kind: 'numeric', value, unit, from },
      type: base ? typeOf(base) : this.percentageType,
      start,
      end,
    };
  }

  private call(component: ComponentValue, definition: MathFunction): Typed | undefined {
    const { name, start, end } = component;
    const split = splitArguments(component, definition);
    if ('code' in split) return this.fail(split, split.code, split.complaint);
    const { prelude, items } = split;
    const mode = prelude.length === 0 ? undefined : prelude.map((word) => word.name).join(' ');
    if (name === 'random') this.run.hasRandom = true;

    const nodes: MathNode[] = [];
    const typed: Typed[] = [];
    for (const [index, item] of items.entries()) {
      const isUnbounded =
        name === 'clamp' && index !== 1 && item.length === 1 && item[0]?.kind === 'ident' && item[0].name === 'none';
      const argument = isUnbounded ? undefined : this.sum(item, component);
      if (argument) typed.push(argument);
      else if (!isUnbounded) return undefined;
      nodes.push(argument?.node ?? { kind: 'operand', match: keyword('none') });
    }
    const type = this.sharedType(typed);
    if (!type) return undefined;
    const { takes, gives } = definition;
    // Only a number has a step that goes without saying.
    const needs = mode === 'line-width' ? 'length' : name === 'round' && items.length === 1 ? 'number' : takes;
    const fits = needs === 'any' || argumentTypes[needs].some((base) => sameType(type, typeOf(base)));
    if (!fits) return this.fail(component, 'math-type', `takes a ${needs}, not ${describeType(type)}`);
    return {
      node: { kind: 'call', name, mode, children: nodes },
      type: gives === 'same' ? type : typeOf(gives),
      start,
      end,
    };
  }

  private sharedType(terms: Typed[]): MathType | undefined {
    const type = terms[0]?.type ?? typeOf('number');
    const odd = terms.find((term) => !sameType(term.type, type));
    return odd
      ? this.fail(odd, 'math-type', `is ${describeType(odd.type)}, which does not go with ${describeType(type)}`)
      : type;
  }

  private isSpaced({ start, end }: Range): boolean {
    const { source } = this.run;
    // A comment may hide the white space. Such a value gets the benefit of the doubt.
    return (
      (isWhiteSpace(source[start - 1]) || source.endsWith('*/', start)) &&
      (isWhiteSpace(source[end]) || source.startsWith('/*', end))
    );
  }

  private failForOperator(component: ComponentValue): undefined {
    const sign = this.run.source.charAt(component.start);
    return component.kind === 'numeric' && '+-'.includes(sign)
      ? this.fail(component, 'math-spacing', `needs a space on both sides of its "${sign}"`)
      : this.fail(component, 'math-syntax', 'stands where an operator is needed');
  }

  private fail(range: Range, code: ProblemCode, complaint: string): undefined {
    this.run.note(faultAt(range, code, complaint));
    return undefined;
  }
}

function combine(kind: 'sum' | 'product', parts: Typed[], type: MathType): Typed | undefined {
  const [first] = parts;
  if (!first || parts.length === 1) return first;
  return {
    node: { kind, children: parts.map(({ node }) => node) },
    type,
    start: first.start,
    end: parts.at(-1)?.end ?? first.end,
  };
}
