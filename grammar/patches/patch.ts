/** What a patch can say. */
import type { Definition } from '../terms/terms.js';

/** A definition that is not yet patched or compiled. */
export interface Draft extends Definition {
  /** Words that its `<custom-ident>` may not be. */
  reserved?: string[];
  /** For a name with several definitions: the places where this one applies. */
  scopes?: string[];
}

type Facts = Pick<
  Draft,
  | 'initial'
  | 'aliasOf'
  | 'longhands'
  | 'resetLonghands'
  | 'reserved'
  | 'operand'
  | 'forgiving'
  | 'unshipped'
  | 'queriedIn'
>;

/** A change to @webref/css. A fact that is given as `undefined` is taken away. */
export interface Patch extends Facts {
  /** The keys of the definitions to change or to add. */
  of: string | string[];
  reason: string;
  /** Needed for a new definition. A patch to an existing one has that definition's link by default. */
  link?: string;
  /** The whole syntax or, after a leading `|`, more alternatives. */
  syntax?: string;
  /** A piece of the syntax, and what to put in each of its places. */
  replace?: [string, string];
}
