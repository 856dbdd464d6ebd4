import { definitions, keys } from '#tables';
import { referredTerm } from '../../../grammar/terms/terms.js';
import type { Definition, Term } from '../../../grammar/terms/terms.js';
import { standardUnits } from '../model/units.js';
import { parseComponents } from '../syntax/parse.js';
import { buildMatcher } from './build.js';
import { matchWhole } from './matcher.js';
import type { Matcher } from './matcher.js';
import { Run } from './run.js';

/** Starts the key of the syntax that a user wrote for a definition. */
export const ADDED_PREFIX = '<added ';

/** A definition with what is built from it on first use. */
export class Entry {
  #matcher: Matcher | undefined;
  #itemMatcher: Matcher | undefined;

  constructor(
    readonly key: string,
    readonly definition: Definition,
    readonly term: Term,
    private readonly grammar: Grammar,
  ) {}

  get matcher(): Matcher {
    return (this.#matcher ??= this.grammar.build(this.term));
  }

  /** The matcher for a reference to it. */
  get itemMatcher(): Matcher {
    const term = referredTerm(this.key, this.term);
    return (this.#itemMatcher ??= term === this.term ? this.matcher : this.grammar.build(term));
  }
}

/** All that is known of CSS, loaded by need. */
export class Grammar {
  readonly #entries = new Map<string, Entry>();

  constructor(
    readonly definitionOf: (key: string) => Definition | undefined,
    /** The keys that users added or changed. */
    readonly addedKeys: ReadonlySet<string> = new Set(),
  ) {}

  /** An alias gives the entry of the property that it stands for. */
  find(key: string): Entry | undefined {
    let entry = this.#entries.get(key);
    if (entry) return entry;
    const definition = this.definitionOf(key);
    if (!definition?.term) return undefined;
    entry = definition.aliasOf ? this.get(definition.aliasOf) : new Entry(key, definition, definition.term, this);
    this.#entries.set(key, entry);
    return entry;
  }

  /** For keys that the compiler has checked. */
  get(key: string): Entry {
    const entry = this.find(key);
    if (!entry) throw new Error(`The grammar tables lack ${key}`);
    return entry;
  }

  build(term: Term): Matcher {
    return buildMatcher(term, (key) => this.get(key).itemMatcher);
  }

  keys(): readonly string[] {
    return this.addedKeys.size === 0 ? keys : [...new Set([...keys, ...this.addedKeys])];
  }
}

const places = new Map<string, number>();
keys.forEach((key, index) => places.set(key, index));

/** A fresh copy of a compiled definition. */
export function standardDefinition(key: string): Definition | undefined {
  const json = definitions[places.get(key) ?? keys.length];
  return json === undefined ? undefined : (JSON.parse(json) as Definition);
}

export const standardGrammar = new Grammar(standardDefinition);

/** Whether the standard grammar of a property takes this text. */
export function takes(property: string, source: string): boolean {
  const { matcher } = standardGrammar.get(property);
  return matchWhole(matcher, parseComponents(source).components, new Run(source, standardUnits)) !== false;
}
