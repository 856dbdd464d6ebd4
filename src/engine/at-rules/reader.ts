/** What the readers of all conditions share: their tree, their logic of `not`, `and` and `or`, and their ways to give up. */
import type { Settings } from '../canonical/settings.js';
import { closestWords } from '../diagnose/words/nearest-word.js';
import type { Valid } from '../judge.js';
import type { Entry } from '../match/grammar.js';
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import type { Need } from '../support/uses.js';
import { isDelimiter, rangeOf } from '../syntax/component-values.js';
import type { ComponentValue, Range } from '../syntax/component-values.js';

/** One side of a feature's test, such as the `600px` and the `<=` of `(width <= 600px)`. */
export interface Bound {
  /** `:`, `=`, `<`, `<=`, `>` or `>=`, as it was written. */
  sign: string;
  text: string;
  verdict: Valid;
}

export interface Feature extends Range {
  kind: 'feature';
  entry: Entry;
  /** In lower case, and without its `min-` or `max-`. */
  name: string;
  prefix: string;
  /** The bounds that stand before and after the name. */
  left?: Bound | undefined;
  right?: Bound | undefined;
}

export type Condition =
  | Feature
  | { kind: 'not'; operand: Condition }
  | { kind: 'and' | 'or'; operands: Condition[] }
  /** Parentheses, or a function such as `scroll-state()`. A feature has parentheses of its own. */
  | { kind: 'group'; name: string; inner: Condition }
  /** What is valid, and has no canonical text: a custom media query, `style()` or a test of `@supports`. */
  | { kind: 'verbatim'; text: string };

/** One item of the list that `@media` or `@container` takes. */
export interface Query {
  /** `not` or `only` and the media type, or the container's name. */
  words: string[];
  condition: Condition | undefined;
}

/** Thrown at the first fault of a prelude. With no fault, the prelude is not ours to judge. */
export class GiveUp extends Error {
  constructor(readonly fault?: Fault) {
    super(fault?.complaint);
  }
}

export function refuse(range: Range, complaint: string, suggestion?: string): never {
  throw new GiveUp(faultAt(range, 'bad-condition', complaint, suggestion));
}

/** The reading of one prelude. */
export interface Reader {
  source: string;
  settings: Settings;
  needs: Need[];
  /** Whether a preprocessor may make a valid value of one that is not. */
  mayRepair: (entry: Entry, value: string) => boolean;
}

export const isWord = (part: ComponentValue | undefined, word: string): boolean =>
  part?.kind === 'ident' && part.name === word;

export const isParenthesized = (part: ComponentValue | undefined): boolean =>
  part?.kind === 'block' && part.text === '(';

export const textOf = ({ source }: Reader, { start, end }: Range): string => source.slice(start, end);

const operators = ['and', 'or', 'not', 'only'];

/** `and(` is a function to CSS, and no operator. */
export function refuseGluedOperator(part: ComponentValue | undefined): void {
  if (part?.kind !== 'function' || !operators.includes(part.name)) return;
  const range = { start: part.start, end: part.start + part.text.length + 1 };
  refuse(range, 'needs a space before its parenthesis', `${part.text} (`);
}

/** Whether the content of a pair of parentheses is more logic, and not one test. */
export const holdsLogic = ([first, second]: ComponentValue[]): boolean =>
  isParenthesized(first) ||
  (isWord(first, 'not') && second !== undefined && second.kind !== 'delimiter') ||
  (first?.kind === 'function' && (second === undefined || second.kind === 'ident' || second.kind === 'function'));

/** Reads the operand at one place. */
export type OperandReader = (part: ComponentValue) => Condition;

/** `not a`, `a and b and c`, or `a or b or c`. `holder` is blamed if the list is empty. */
export function readLogic(
  parts: ComponentValue[],
  holder: Range,
  reader: Reader,
  readOperand: OperandReader,
): Condition {
  parts.forEach(refuseGluedOperator);
  const operandAt = (index: number): Condition => {
    const part = parts[index];
    if (!part) return refuse(parts.at(-1) ?? holder, parts.length > 0 ? 'has nothing after it' : 'is empty');
    if (part.kind === 'function' || isParenthesized(part)) return readOperand(part);
    return refuseAsOperand(parts, index, reader);
  };

  const [first, joiner, extra] = parts;
  if (isWord(first, 'not')) {
    const operand = operandAt(1);
    if (extra) refuse(extra, 'cannot follow a "not" and its operand, unless those are in parentheses');
    return { kind: 'not', operand };
  }
  const operands = [operandAt(0)];
  for (let index = 1; index < parts.length; index += 2) {
    const part = parts[index] as ComponentValue;
    if (!isWord(part, 'and') && !isWord(part, 'or')) refuseAsJoiner(part, reader);
    if (part.name !== joiner?.name)
      refuse(part, `cannot be mixed with "${joiner?.name ?? ''}", unless parentheses group them`);
    operands.push(operandAt(index + 1));
  }
  return joiner ? { kind: joiner.name === 'or' ? 'or' : 'and', operands } : (operands[0] as Condition);
}

function refuseAsOperand(parts: ComponentValue[], index: number, reader: Reader): never {
  const [part, next] = parts.slice(index) as [ComponentValue, ComponentValue?];
  const wrap = (range: Range, complaint: string): never => refuse(range, complaint, `(${textOf(reader, range)})`);
  if (isWord(part, 'not') && next && index > 1) wrap(rangeOf([part, next]), 'needs parentheses around it here');
  const end = parts.findIndex((other, at) => at > index && (isWord(other, 'and') || isWord(other, 'or')));
  const test = parts.slice(index, end < 0 ? undefined : end);
  if (test.some((other) => [':', '<', '>', '='].some((sign) => isDelimiter(other, sign))))
    wrap(rangeOf(test), 'needs parentheses around it');
  return refuse(part, 'stands where a test in parentheses belongs');
}

export function refuseAsJoiner(part: ComponentValue, { source }: Reader): never {
  const sign = /^&&?/.exec(source.slice(part.start))?.[0];
  if (sign) refuse({ start: part.start, end: part.start + sign.length }, 'is written "and"', 'and');
  if (isParenthesized(part)) refuse(part, 'needs "and" or "or" before it');
  const isSlip = part.kind === 'ident' && closestWords(part.name, ['and'], 1).length > 0;
  return refuse(part, 'stands where "and" or "or" belongs', isSlip ? 'and' : undefined);
}
