/** What a check gets, and what it gives. */
import type { Entry } from '../engine/match/grammar.js';
import type { Problem } from '../engine/model/problem.js';
import type { Subject } from './nodes/written-text.js';
import type { Nodes, Stylesheet } from './stylesheet.js';

/** A problem in a node. It is reported if the node is ours to judge, and a browser would meet the problem too. */
export interface Finding {
  node: Subject;
  /** The text that the problem's range is in, which is the node's value as it was before any rewrite. */
  value: string;
  /** Only what is `invalid` may be removed. */
  status: 'invalid' | 'unknown';
  readonly problem: Problem;
  /** The grammar that the value fails, if that is not its property's. */
  entry?: Entry | undefined;
  /** Whether it stands whatever a preprocessor makes of the value. */
  isCertain?: boolean;
  /** Whether it rests on a guess about the project, which makes it a warning unless `severity` says otherwise. */
  isGuess?: boolean;
  /** Findings that one change would mend share a cause, and only the first of them is reported. */
  cause?: string | undefined;
}

/** A stylesheet, with its nodes as they stand when it is checked. */
export interface Subjects extends Nodes {
  stylesheet: Stylesheet;
}
