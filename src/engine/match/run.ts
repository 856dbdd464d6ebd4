import type { OperandType } from '../../../grammar/terms/terms.js';
import type { Fault } from '../model/problem.js';
import type { Units } from '../model/units.js';
import type { Match } from '../model/value.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { BASE_STEPS, LimitExceeded, STEPS_PER_CHARACTER } from '../syntax/limits.js';

/** What math may hold here besides numbers. */
export interface Operand {
  match: (component: ComponentValue, run: Run) => Match | undefined;
  type: OperandType;
}

export const noOperands: readonly Operand[] = [];

interface Attempt {
  /** The body that was tried. */
  matcher: object;
  match: Match | undefined;
  earlier: Attempt | undefined;
}

/** The state of matching one value. */
export class Run {
  /** The offset up to which some alternative matched. The first thing past it is what went wrong. */
  furthest = 0;
  /** The furthest fault of a part that had the right kind, such as a length out of range. */
  fault: Fault | undefined = undefined;
  operands = noOperands;
  /** Whether the value holds `random()`, whose result depends on how many of its kind come before it. */
  hasRandom = false;
  /** What each function gave so far. Without it, nested functions could take exponential time. */
  attempts: Map<ComponentValue, Attempt> | undefined = undefined;
  private stepsLeft: number;

  constructor(
    readonly source: string,
    readonly units: Units,
    /** Also take the math that only one engine does. */
    readonly isTolerant = false,
  ) {
    this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * source.length;
  }

  spend(): void {
    if (--this.stepsLeft < 0) throw new LimitExceeded('takes too many steps to match');
  }

  reach(offset: number): void {
    if (offset > this.furthest) this.furthest = offset;
  }

  note(fault: Fault): void {
    if (!this.fault || fault.start > this.fault.start) this.fault = fault;
  }
}
