/** What a stylesheet comes down to: each longhand, under each selector, in its context. */
import type { AtRule, Declaration } from 'postcss';
import type { Selector } from '../selectors/list.js';
import type { Context } from './contexts.js';
import type { Effect } from './effects.js';

export interface Unit {
  /** A declaration, or a rule that counts as a whole, such as `@keyframes`. */
  node: Declaration | AtRule;
  context: Context;
  selector: Selector;
  /** For a whole rule, what it defines. Of two that define the same, the later one wins. */
  longhand: string;
  meaning: string;
  /** Equal for units that the same browsers of today take. */
  audience: string;
  isImportant: boolean;
  /** Nothing where a later unit is not sure to override an earlier one. */
  effect: Effect | undefined;
  /** It grows with the place in the stylesheet. */
  order: number;
  /** What a whole rule holds. */
  inner?: Unit[] | undefined;
  /** The unit of the other stylesheet that means the same. */
  partner?: Unit | undefined;
  /** Whether another wins over it in every release of every browser. */
  isOverridden?: boolean;
}
