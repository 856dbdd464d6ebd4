/** What each variable may hold, and so what a value may come to once its `var()` are substituted. */
import type { RegisteredSyntax } from '../../../engine/at-rules/registration.js';
import type { Range } from '../../../engine/syntax/component-values.js';
import { connectedGroups } from './cycles.js';
import type { Definition, Use } from './file-variables.js';
import { isSwitch, realFallbackOf } from './references.js';
import type { Reference, ValueRange } from './references.js';
import type { Variable, Variables } from './variables.js';

/** One thing that a variable may hold, with the known variables in it substituted. */
export interface PossibleValue {
  text: string;
  /** Where it got that value. A value that stands for a registered type has none. */
  definition?: Definition | undefined;
  /** Whether it needs a substitution that may give nothing, which would leave the variable undefined. */
  mayFail?: boolean;
}

/** The values of an open variable. The matcher takes this one as a wildcard. */
export const anything: readonly PossibleValue[] = [{ text: 'var(--open)', mayFail: true }];

/** Gives some references other values than those that they may have, to see what follows. */
export type Assumption = (reference: Reference) => readonly PossibleValue[] | undefined;

/** A value with one possible value in place of each reference, and the range that each has in the text. */
export interface Substituted {
  text: string;
  parts: (Range & { reference: Reference; value: PossibleValue })[];
}

/** Past these limits, a variable is open. */
const MAX_VALUES = 1000;
const MAX_LENGTH = 1000;
/** What a definition comes to is kept and passed on, so it gets fewer combinations than a use, which is only tried. */
const MAX_COMBINATIONS_IN_DEFINITION = 64;

export class PossibleValues {
  readonly #known = new Map<Variable, readonly PossibleValue[]>();

  /** With `takenFallback`, each definition takes its fallback of that number, or its last, for an open variable. */
  constructor(
    readonly variables: Variables,
    private readonly takenFallback?: number,
  ) {}

  /** A reference whose fallback may be taken is open. That fallback is checked by itself. */
  at({ name, fallback }: Reference, { local }: Use): readonly PossibleValue[] {
    const variable = this.variables.get(name);
    const isLocal = local.includes(name);
    const known = variable.reach === 'some' && !isLocal ? anything : this.#of(variable);
    if (known === anything) return anything;
    // The root element has nothing from `body`, and no element has anything from above that is not inherited.
    const { inherits = true, initial } = variable.registration ?? {};
    const mayLack = !isLocal && (variable.reach === 'body' || (!inherits && !initial));
    const values = mayLack ? known.map((value) => ({ ...value, mayFail: true })) : known;
    return fallback && values.some(({ mayFail }) => mayFail) ? anything : values;
  }

  /** What one definition may come to. */
  of(definition: Definition, assumption?: Assumption): readonly PossibleValue[] {
    const { value, isComputed } = definition;
    return isComputed || isSwitch(value.text) ? anything : this.in(value, definition, assumption, definition);
  }

  /** What a range of a value may come to. `definition` is where the results are said to come from. */
  in(range: ValueRange, use: Use, assumption?: Assumption, definition?: Definition): readonly PossibleValue[] {
    const [first] = range.references;
    // A variable that only passes another on gets its values where that one does.
    if (first?.start === range.start && first.end === range.end) return assumption?.(first) ?? this.at(first, use);
    const values: PossibleValue[] = [];
    for (const { text, parts } of this.substitute(range, use, assumption, MAX_COMBINATIONS_IN_DEFINITION)) {
      if (text.length > MAX_LENGTH) return anything;
      values.push({
        text,
        definition,
        mayFail: use.value.hasOtherSubstitution || parts.some(({ value }) => value.mayFail),
      });
    }
    return values;
  }

  /** Each combination of values. Where there are too many, the variables with the most values are taken as open. */
  *substitute(range: ValueRange, use: Use, assumption?: Assumption, limit = MAX_VALUES): Generator<Substituted> {
    const lists = range.references.map((reference) => assumption?.(reference) ?? this.at(reference, use));
    const count = (): number => lists.reduce((product, { length }) => product * length, 1);
    while (count() > limit) {
      const most = lists.reduce((length, list) => Math.max(length, list.length), 0);
      for (const [index, list] of lists.entries()) if (list.length === most) lists[index] = anything;
    }
    for (let index = 0, total = count(); index < total; index++) yield combination(use.value.text, range, lists, index);
  }

  /** Variables are worked out after those that they need. Those that need one another are open to one another. */
  #of(wanted: Variable): readonly PossibleValue[] {
    const known = this.#known.get(wanted);
    if (known) return known;
    const needs = ({ definitions }: Variable): Variable[] =>
      definitions
        .flatMap(({ value }) => value.all.map(({ name }) => this.variables.get(name)))
        .filter((variable) => !this.#known.has(variable));
    for (const group of connectedGroups([wanted], needs)) {
      for (const variable of group) this.#known.set(variable, anything);
      const results = group.map((variable) => [variable, this.#gather(variable)] as const);
      for (const [variable, values] of results) this.#known.set(variable, values);
    }
    return this.#known.get(wanted) ?? anything;
  }

  #gather({ registration, isSetElsewhere, definitions }: Variable): readonly PossibleValue[] {
    if (registration?.syntax.length) return samplesOf(registration.syntax);
    if (isSetElsewhere) return anything;
    const byText = new Map<string, PossibleValue>();
    for (const definition of definitions) {
      const values = this.of(definition, this.#fallbackIn(definition));
      if (values === anything) return anything;
      for (const value of values) {
        const first = byText.get(value.text);
        byText.set(value.text, first && value.mayFail ? { ...first, mayFail: true } : (first ?? value));
      }
      if (byText.size > MAX_VALUES) return anything;
    }
    return byText.size > 0 ? [...byText.values()] : anything;
  }

  /** Only one is taken at a time, since one fallback may be there for when another is switched off. */
  #fallbackIn(definition: Definition): Assumption | undefined {
    if (this.takenFallback === undefined) return undefined;
    const { references, text } = definition.value;
    const open = references.filter((each) => realFallbackOf(each, text) && this.at(each, definition) === anything);
    const taken = open[this.takenFallback] ?? open.at(-1);
    const assumption: Assumption = (reference) => {
      const isInTaken = taken && taken.start <= reference.start && reference.end <= taken.end;
      const fallback = isInTaken && this.at(reference, definition) === anything && realFallbackOf(reference, text);
      return fallback ? this.in(fallback, definition, assumption, definition) : undefined;
    };
    return assumption;
  }
}

/** Tokens are substituted, and not text, so a space keeps apart what would otherwise run together. */
function combination(
  source: string,
  range: ValueRange,
  lists: (readonly PossibleValue[])[],
  index: number,
): Substituted {
  const parts: Substituted['parts'] = [];
  let text = '';
  let done = range.start;
  let rest = index;
  for (const reference of range.references) {
    const list = lists[parts.length] ?? anything;
    const value = list[rest % list.length] ?? { text: '' };
    rest = Math.floor(rest / list.length);
    text += source.slice(done, reference.start);
    if (text !== '' && !' (,'.includes(text.slice(-1))) text += ' ';
    parts.push({ start: text.length, end: text.length + value.text.length, reference, value });
    text += value.text + (reference.end < range.end && !' ),'.includes(source.charAt(reference.end)) ? ' ' : '');
    done = reference.end;
  }
  return { text: text + source.slice(done, range.end), parts };
}

/** Values of each type that can be registered, of which one is valid wherever the type is. */
const samples = new Map(
  Object.entries({
    '<angle>': ['1deg'],
    '<color>': ['rgb(0, 0, 0)'],
    '<image>': ['url("a")'],
    '<integer>': ['1', '2'],
    '<length>': ['1px'],
    '<length-percentage>': ['1px', '1%'],
    '<number>': ['1', '2'],
    '<percentage>': ['1%'],
    '<resolution>': ['1x'],
    '<string>': ['"liga"'],
    '<time>': ['1s'],
    '<url>': ['url("a")'],
    '<transform-function>': ['scale(1)'],
    '<transform-list>': ['scale(1)'],
  }),
);

function samplesOf(syntax: RegisteredSyntax): readonly PossibleValue[] {
  // A name of the author's may be any keyword.
  if (syntax.some(({ name }) => name === '<custom-ident>')) return anything;
  return syntax.flatMap(({ name, multiplier }) =>
    (samples.get(name) ?? [name]).flatMap((item) =>
      (multiplier ? [1, 2, 3, 4, 6] : [1]).map((length) => ({
        text: Array.from({ length }, () => item).join(multiplier === '#' ? ', ' : ' '),
      })),
    ),
  );
}
