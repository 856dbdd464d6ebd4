/** What each variable may hold, given a stylesheet and the others that define variables for it. */
import { fill, open, outlineOfChoice } from './filling.js';
import type { Choice, Filling, Override } from './filling.js';
import type { Reach } from './reach.js';
import { distinct } from './sheet.js';
import type { Definition, Sheet, Statement } from './sheet.js';
import { samplesOf } from './syntaxes.js';
import { hasSubstitution, isSwitch } from './template.js';
import type { Reference, Stretch } from './template.js';

/** Past these, a variable is open. */
export const MAX_CHOICES = 64;
const MAX_CHAIN = 32;
const MAX_LENGTH = 1000;

const countOf = (lists: (readonly Choice[])[]): number => lists.reduce((product, { length }) => product * length, 1);

export class Scope {
  readonly #choices = new Map<string, readonly Choice[]>();
  readonly #reaches = new Map<string, Reach>();
  readonly #definitions = new Map<string, Definition[]>();
  #withFallbacks: Scope | undefined;
  #chain = 0;

  constructor(
    readonly own: Sheet,
    private readonly others: Sheet,
    /** Whether a statement of `others` is from the stylesheet itself, which they may hold an older copy of. */
    private readonly isOwn: (statement: Statement) => boolean,
    private readonly ignores: (name: string) => boolean,
    private readonly takesFallbacks = false,
  ) {}

  /** The same, but where a definition has one fallback for an open variable, it takes that fallback. */
  get withFallbacks(): Scope {
    return (this.#withFallbacks ??= new Scope(this.own, this.others, this.isOwn, this.ignores, true));
  }

  /** Its own come first. */
  definitionsOf(name: string): Definition[] {
    const own = this.own.definitions.get(name) ?? [];
    const others = this.others.definitions.get(name);
    if (!others) return own;
    const all = this.#definitions.get(name) ?? [...own, ...others.filter((other) => !this.isOwn(other))];
    this.#definitions.set(name, all);
    return all;
  }

  *usesOf(name: string): Generator<Statement> {
    yield* this.own.usesOf(name);
    for (const use of this.others.usesOf(name)) if (!this.isOwn(use)) yield use;
  }

  get names(): string[] {
    return [this.own, this.others].flatMap(({ definitions, syntaxes }) => [...definitions.keys(), ...syntaxes.keys()]);
  }

  syntaxOf(name: string): string | undefined {
    return this.own.syntaxes.get(name) ?? this.others.syntaxes.get(name);
  }

  /** Whether a script or a preprocessor may give it values that we cannot see. */
  isSetElsewhere(name: string): boolean {
    const matches = ({ namePatterns }: Sheet): boolean => namePatterns.some((pattern) => pattern.test(name));
    return this.ignores(name) || matches(this.own) || matches(this.others);
  }

  /** A reference whose fallback may be taken is open. That fallback is checked by itself. */
  choicesAt({ name, fallback }: Reference, { local }: Statement): readonly Choice[] {
    const reach = local.includes(name) ? 'root' : this.#reachOf(name);
    const known = reach === 'some' ? open : this.#choicesOf(name);
    if (known === open) return open;
    // Any selector may match the root element, which has nothing from `body`.
    const choices = reach === 'body' ? known.map((choice) => ({ ...choice, mayFail: true })) : known;
    return fallback && choices.some(({ mayFail }) => mayFail) ? open : choices;
  }

  /** What one definition may come to. */
  choicesIn(definition: Definition, override?: Override): readonly Choice[] {
    const { template, isOpaque } = definition;
    const { text, references } = template;
    if (isOpaque) return open;
    // One that only passes another on, as most in a palette do, needs no filling in.
    if (template.lone) return override?.(template.lone) ?? this.choicesAt(template.lone, definition);
    if (references.length > 0) return this.choicesOfStretch(template, definition, override, definition);
    return text.length > MAX_LENGTH || isSwitch(text)
      ? open
      : [{ text, definition, mayFail: hasSubstitution(text), outline: template.outline }];
  }

  choicesOfStretch(
    stretch: Stretch,
    statement: Statement,
    override?: Override,
    definition?: Definition,
  ): readonly Choice[] {
    const choices: Choice[] = [];
    for (const { text, parts } of this.fillings(stretch, statement, override)) {
      // A variable that only passes another on gets its value where that one does.
      const passed = parts.length === 1 && parts[0]?.choice.text === text ? parts[0].choice : undefined;
      if (text.length > MAX_LENGTH || passed === open[0]) return open;
      const mayFail = hasSubstitution(text) || parts.some(({ choice }) => choice.mayFail);
      choices.push(passed ?? { text, definition, mayFail });
    }
    return choices;
  }

  /** Each way to fill in a stretch of a statement. Where there are too many, the variables with the most choices are open. */
  *fillings(stretch: Stretch, statement: Statement, override?: Override): Generator<Filling> {
    const lists = stretch.references.map((reference) => override?.(reference) ?? this.choicesAt(reference, statement));
    while (countOf(lists) > MAX_CHOICES) {
      const most = lists.reduce((length, list) => Math.max(length, list.length), 0);
      for (const [index, list] of lists.entries()) if (list.length === most) lists[index] = open;
    }
    for (let index = 0, total = countOf(lists); index < total; index++)
      yield fill(statement.template.text, stretch, lists, index);
  }

  /** Of two fallbacks, one may be there for when the other is switched off. */
  #fallbackOf(definition: Definition): Override {
    const { references, text } = definition.template;
    const override: Override = (reference) => {
      const { fallback } = reference;
      const isTaken =
        fallback &&
        !isSwitch(text.slice(fallback.start, fallback.end)) &&
        this.choicesAt(reference, definition) === open;
      return isTaken ? this.choicesOfStretch(fallback, definition, override, definition) : undefined;
    };
    return references.filter(({ fallback }) => fallback).length === 1 ? override : () => undefined;
  }

  #reachOf(name: string): Reach {
    let reach = this.#reaches.get(name);
    if (reach) return reach;
    const has = (wanted: Reach): boolean => this.definitionsOf(name).some((each) => each.reach === wanted);
    reach = (this.syntaxOf(name) ?? '*') !== '*' || has('root') ? 'root' : has('body') ? 'body' : 'some';
    this.#reaches.set(name, reach);
    return reach;
  }

  #choicesOf(name: string): readonly Choice[] {
    const known = this.#choices.get(name);
    if (known || this.#chain >= MAX_CHAIN) return known ?? open;
    // A variable that is met again on the way to its own value is open there.
    this.#choices.set(name, open);
    this.#chain++;
    const choices = this.#gather(name);
    this.#chain--;
    this.#choices.set(name, choices);
    return choices;
  }

  #gather(name: string): readonly Choice[] {
    const syntax = this.syntaxOf(name) ?? '*';
    if (syntax !== '*') return samplesOf(syntax)?.map((text) => ({ text })) ?? open;
    // With `*`, it has an initial value of any kind.
    if (this.isSetElsewhere(name) || this.syntaxOf(name)) return open;
    const byOutline = new Map<string, Choice>();
    for (const definition of distinct(this.definitionsOf(name))) {
      const choices = this.choicesIn(definition, this.takesFallbacks ? this.#fallbackOf(definition) : undefined);
      if (choices === open) return open;
      for (const choice of choices) {
        const outline = outlineOfChoice(choice);
        const first = byOutline.get(outline);
        if (!first) byOutline.set(outline, choice);
        else if (choice.mayFail) byOutline.set(outline, { ...first, mayFail: true });
      }
      if (byOutline.size > MAX_CHOICES) return open;
    }
    return byOutline.size > 0 ? [...byOutline.values()] : open;
  }
}
