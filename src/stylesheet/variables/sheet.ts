/** What one stylesheet says about variables, as data that can outlive its tree. */
import type { Declaration } from 'postcss';
import type { Entry } from '../../engine/match/grammar.js';
import { Blocks } from './blocks.js';
import type { Reach } from './reach.js';
import type { Template } from './template.js';

export interface Place {
  file: string | undefined;
  line: number | undefined;
}

/** A declaration that defines a variable, or uses some, or both. */
export interface Statement {
  property: string;
  template: Template;
  /** The variables that it refers to and that its own rule defines. */
  local: readonly string[];
  /** The grammar that it must match. A definition has none. */
  entry: Entry | undefined;
  /** The node itself, while its tree is being checked. */
  origin: Declaration | Place;
}

export interface Definition extends Statement {
  reach: Reach;
  /** A preprocessor or a host has yet to make its value. */
  isOpaque: boolean;
}

export function placeOf({ origin }: Statement): Place {
  if (!('type' in origin)) return origin;
  const { input, start } = origin.source ?? {};
  const original = start && input?.origin(start.line, start.column);
  return original ? { file: original.file, line: original.line } : { file: input?.file, line: start?.line };
}

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export class Sheet {
  readonly definitions = new Map<string, Definition[]>();
  /** Every statement with a substitution in it, in order. */
  readonly uses: Statement[] = [];
  /** The syntax that `@property` gives each variable. */
  readonly syntaxes = new Map<string, string>();
  /** For names that a preprocessor has yet to complete, such as `--#{$prefix}ink`. */
  readonly namePatterns: RegExp[] = [];
  /** Of its tree, while it has one. */
  blocks = new Blocks();
  #usesByName: Map<string, Statement[]> | undefined;

  usesOf(name: string): Statement[] {
    if (!this.#usesByName) {
      this.#usesByName = new Map();
      for (const use of this.uses)
        for (const reference of use.template.all) append(this.#usesByName, reference.name, use);
    }
    return this.#usesByName.get(name) ?? [];
  }

  /** Lets go of the tree. */
  detach(): this {
    for (const statement of [...this.uses, ...[...this.definitions.values()].flat()])
      statement.origin = placeOf(statement);
    this.blocks = new Blocks();
    return this;
  }

  /** Several as one. Of two `@property` rules, the later wins. */
  static merge(sheets: Iterable<Sheet>): Sheet {
    const merged = new Sheet();
    for (const { definitions, uses, syntaxes, namePatterns } of sheets) {
      for (const [name, list] of definitions)
        for (const definition of list) append(merged.definitions, name, definition);
      for (const use of uses) merged.uses.push(use);
      for (const [name, syntax] of syntaxes) merged.syntaxes.set(name, syntax);
      for (const pattern of namePatterns) merged.namePatterns.push(pattern);
    }
    return merged;
  }
}

/** Equal for statements that fare alike. */
export const likenessOf = ({ template, local }: Statement): string =>
  local.length === 0 ? template.outline : `${template.outline};${local.join()}`;
