/** What each variable may hold. */
import { fill, open, outlineOfChoice } from './filling.js';
import type { Choice, Filling, Override } from './filling.js';
import type { Definition, Statement } from './sheet.js';
import { samplesOf } from './syntaxes.js';
import { hasSubstitution, isSwitch } from './template.js';
import type { Reference, Stretch } from './template.js';
import type { Variable, Variables } from './variables.js';

/** Past these, a variable is open. */
export const MAX_CHOICES = 64;
const MAX_CHAIN = 32;
const MAX_LENGTH = 1000;

const countOf = (lists: (readonly Choice[])[]): number => lists.reduce((product, { length }) => product * length, 1);

export class Scope {
  readonly #choices = new Map<Variable, readonly Choice[]>();
  #withFallbacks: Scope | undefined;
  #chain = 0;

  constructor(
    readonly variables: Variables,
    private readonly takesFallbacks = false,
  ) {}

  /** The same, but where a definition has one fallback for an open variable, it takes that fallback. */
  get withFallbacks(): Scope {
    return (this.#withFallbacks ??= new Scope(this.variables, true));
  }

  /** A reference whose fallback may be taken is open. That fallback is checked by itself. */
  choicesAt({ name, fallback }: Reference, { local }: Statement): readonly Choice[] {
    const variable = this.variables.get(name);
    const reach = variable.reach === 'root' || local.includes(name) ? 'root' : variable.reach;
    const known = reach === 'some' ? open : this.#choicesOf(variable);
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

  #choicesOf(variable: Variable): readonly Choice[] {
    const known = this.#choices.get(variable);
    if (known || this.#chain >= MAX_CHAIN) return known ?? open;
    // A variable that is met again on the way to its own value is open there.
    this.#choices.set(variable, open);
    this.#chain++;
    const choices = this.#gather(variable);
    this.#chain--;
    this.#choices.set(variable, choices);
    return choices;
  }

  #gather(variable: Variable): readonly Choice[] {
    if (variable.type) return samplesOf(variable.type)?.map((text) => ({ text })) ?? open;
    // With `*`, it has an initial value of any kind.
    if (variable.isSetElsewhere || variable.syntax) return open;
    const byOutline = new Map<string, Choice>();
    for (const definition of variable.distinct) {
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
