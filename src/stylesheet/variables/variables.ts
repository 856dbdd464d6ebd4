/** What is said about each variable, in a stylesheet and in the others that define variables for it. */
import type { Reach } from './reach.js';
import { likenessOf } from './sheet.js';
import type { Definition, Sheet, Statement } from './sheet.js';

export class Variable {
  /** Where it is sure to have a value. */
  readonly reach: Reach = 'some';
  #distinct: Definition[] | undefined;

  constructor(
    /** The stylesheet's own come first. */
    readonly definitions: Definition[],
    /** What `@property` gives it. */
    readonly syntax: string | undefined,
    /** Whether a script or a preprocessor may give it values that we cannot see. */
    readonly isSetElsewhere: boolean,
  ) {
    if (this.type || definitions.some(({ reach }) => reach === 'root')) this.reach = 'root';
    else if (definitions.some(({ reach }) => reach === 'body')) this.reach = 'body';
  }

  /** Its syntax, unless that takes anything. */
  get type(): string | undefined {
    return this.syntax === '*' ? undefined : this.syntax;
  }

  /** The first definition of each likeness. */
  get distinct(): Definition[] {
    return (this.#distinct ??= this.definitions.length < 2 ? this.definitions : firstOfEach(this.definitions));
  }
}

function firstOfEach(definitions: Definition[]): Definition[] {
  const seen = new Set<string>();
  return definitions.filter((definition) => {
    const likeness = definition.isOpaque ? '' : likenessOf(definition);
    return !seen.has(likeness) && seen.add(likeness);
  });
}

export class Variables {
  readonly #byName = new Map<string, Variable>();
  readonly #namePatterns: RegExp[];

  constructor(
    readonly own: Sheet,
    private readonly others: Sheet,
    /** Whether a statement of `others` is from the stylesheet itself, which they may hold an older copy of. */
    private readonly isOwn: (statement: Statement) => boolean,
    private readonly ignores: (name: string) => boolean,
  ) {
    this.#namePatterns = [...own.namePatterns, ...others.namePatterns];
  }

  get names(): string[] {
    return [this.own, this.others].flatMap(({ definitions, syntaxes }) => [...definitions.keys(), ...syntaxes.keys()]);
  }

  get(name: string): Variable {
    return this.#byName.get(name) ?? this.#read(name);
  }

  /** The stylesheet's own come first. */
  *usesOf(name: string): Generator<Statement> {
    yield* this.own.usesOf(name);
    for (const use of this.others.usesOf(name)) if (!this.isOwn(use)) yield use;
  }

  #read(name: string): Variable {
    const own = this.own.definitions.get(name) ?? [];
    const others = this.others.definitions.get(name)?.filter((other) => !this.isOwn(other));
    const variable = new Variable(
      others ? [...own, ...others] : own,
      this.own.syntaxes.get(name) ?? this.others.syntaxes.get(name),
      this.ignores(name) || this.#namePatterns.some((pattern) => pattern.test(name)),
    );
    this.#byName.set(name, variable);
    return variable;
  }
}
