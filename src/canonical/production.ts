/** Walks a match from the top, and lets the rule of each production put its part in canonical form. */
import { partsOf } from '../match/match.js';
import type { Match, Part, ProductionMatch } from '../match/match.js';
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import type { Settings } from '../options.js';
import { parseComponents } from '../syntax/component-values.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { comma, isSeparator } from '../values/value.js';
import type { Value } from '../values/value.js';
import { canonicalLeaf } from './leaves.js';
import { ruleFor } from './rules.js';

export interface Context {
  settings: Settings;
  source: string;
  /** The nearest function around this place. `light-dark()` does not count, as it only passes a value on. */
  within?: ComponentValue;
}

/** What a rule sees of the production that it is for. */
export class Production {
  readonly name: string;
  readonly from: ComponentValue | undefined;
  readonly #parts: Part[];
  #values: Value[] | undefined;

  constructor(
    { name, from }: Pick<ProductionMatch, 'name' | 'from'>,
    parts: Part[],
    readonly context: Context,
  ) {
    this.name = name;
    this.from = from;
    this.#parts = parts;
  }

  get #inner(): Context {
    const { context, from } = this;
    return from && from.name !== 'light-dark'
      ? { settings: context.settings, source: context.source, within: from }
      : context;
  }

  /** Its contents, each part in canonical form and in grammar order. */
  get values(): Value[] {
    if (this.#values) return this.#values;
    const context = this.#inner;
    const values: Value[] = [];
    for (const part of this.#parts) append(values, part, context);
    return (this.#values = values);
  }

  /** The same values, grouped by the part that they came from. */
  get groups(): Value[][] {
    return this.#parts.map((part) => append([], part, this.#inner));
  }

  /** Only the values that its own grammar spells out, without those of the productions that it refers to. */
  get leaves(): Value[] {
    return this.#parts.flatMap((part) => (part.kind === 'production' ? [] : append([], part, this.#inner)));
  }

  /** Its own canonical form. */
  get canonical(): Value[] {
    return ruleFor(this.name, this.context.settings.grammar)?.(this) ?? this.wrap(this.values);
  }

  /** Each item of a comma-separated list. */
  get items(): Production[] {
    const items: Part[][] = [[]];
    for (const part of this.#parts) {
      if (part.kind !== 'production' && isSeparator(part, comma)) items.push([]);
      else items.at(-1)?.push(part);
    }
    return items.map((parts) => new Production({ name: this.name, from: undefined }, parts, this.#inner));
  }

  /** The first production of this name, looking through types but not into functions or properties. */
  find(name: string): Production | undefined {
    const match = findIn(this.#parts, name);
    return match && new Production(match, partsOf(match.body), this.#inner);
  }

  slot(name: string): Value[] | undefined {
    const match = findIn(this.#parts, name);
    return match && append([], match, this.#inner);
  }

  /** Puts contents back in the function or block that it is, if it is one. */
  wrap(values: Value[]): Value[] {
    const { name, from } = this;
    if (!from) return values;
    return [
      from.kind === 'block'
        ? { kind: 'block', opener: name, values, from }
        : { kind: 'function', name: name.slice(0, -2), values, from },
    ];
  }
}

function findIn(parts: Part[], name: string): ProductionMatch | undefined {
  for (const part of parts) {
    if (part.kind !== 'production') continue;
    const found = part.name === name ? part : part.name.startsWith('<') ? findIn(partsOf(part.body), name) : undefined;
    if (found) return found;
  }
  return undefined;
}

function append(values: Value[], match: Match | undefined, context: Context): Value[] {
  if (!match) return values;
  if (match.kind === 'pair') {
    for (const part of partsOf(match)) append(values, part, context);
  } else if (match.kind !== 'production') {
    values.push(canonicalLeaf(match, context, (operand) => append([], operand, context)));
  } else if (match.from || ruleFor(match.name, context.settings.grammar)) {
    for (const value of new Production(match, partsOf(match.body), context).canonical) values.push(value);
  } else {
    append(values, match.body, context);
  }
  return values;
}

export const canonicalValues = (match: ProductionMatch, context: Context): Value[] => append([], match, context);

/** Matches text that the engine wrote or vouches for, such as an initial value. */
export function readProduction(property: string, source: string, settings: Settings): Production | undefined {
  const { key, matcher } = settings.grammar.get(property);
  const step = matchWhole(matcher, parseComponents(source).components, new Run(source, settings.units));
  return step && new Production({ name: key, from: undefined }, partsOf(step.match), { settings, source });
}
