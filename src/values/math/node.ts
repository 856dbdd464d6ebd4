/** Calculation trees. https://drafts.csswg.org/css-values-4/#calculation-tree */
import type { Match } from '../../match/match.js';
import type { Numeric } from '../value.js';

export type MathNode =
  | Numeric
  | { kind: 'sum' | 'product'; children: MathNode[] }
  | { kind: 'negate' | 'invert'; child: MathNode }
  | MathCall
  /** What only layout or the cascade can resolve, such as `anchor()` or a colour channel; also `none` in `clamp()`. */
  | { kind: 'operand'; match: Match };

export interface MathCall {
  kind: 'call';
  name: string;
  /** A leading keyword, such as the strategy of `round()`. */
  mode?: string;
  children: MathNode[];
}
