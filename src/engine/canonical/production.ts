/** Walks a match from the top, and lets the rule of each production put its part in canonical form. */
import { ADDED_PREFIX } from '../match/grammar.js';
import { matchWhole } from '../match/matcher.js';
import { Run } from '../match/run.js';
import { partsOf } from '../model/match.js';
import { comma, isSeparator } from '../model/value.js';
import type { Match, Part, ProductionMatch, Value } from '../model/value.js';
import type { ComponentValue } from '../syntax/component-values.js';
import { parseComponents } from '../syntax/parse.js';
import type { Settings } from './settings.js';

/** Gives a production's canonical form, or throws a `BrokenRule`. */
export type Rule = (production: Production) => Value[];

/** All that the walk knows of particular productions. */
export interface Rulebook {
  /** `null` for a production that is written as it matched, in grammar order. */
  ruleFor: (name: string) => Rule | null;
  /** The canonical form of a typed value, which is the same in every production. */
  leaf: (value: Value, context: Context) => Value;
}

export interface Context {
  rules: Rulebook;
  settings: Settings;
  source: string;
  /** The nearest function around this place. `light-dark()` does not count, as it only passes a value on. */
  within: ComponentValue | undefined;
}

/** What a rule sees of the production that it is for. */
export class Production {
  private knownValues: Value[] | undefined = undefined;
  /** The context of its parts. */
  private readonly inner: Context;

  constructor(
    readonly name: string,
    private readonly parts: Part[],
    readonly context: Context,
    /** The function or block that it is, if it is one. */
    readonly from?: ComponentValue,
  ) {
    this.inner =
      from && from.name !== 'light-dark'
        ? { rules: context.rules, settings: context.settings, source: context.source, within: from }
        : context;
  }

  static of({ name, body, from }: ProductionMatch, context: Context): Production {
    return new Production(name, partsOf(body), context, from);
  }

  /** Its contents, each part in canonical form and in grammar order. */
  get values(): Value[] {
    if (this.knownValues) return this.knownValues;
    const only = this.parts[0];
    if (only && this.parts.length === 1) return (this.knownValues = canonicalValues(only, this.inner));
    const values: Value[] = [];
    for (const part of this.parts) append(values, part, this.inner);
    return (this.knownValues = values);
  }

  /** The same values, grouped by the part that they came from. */
  get groups(): Value[][] {
    return this.parts.map((part) => canonicalValues(part, this.inner));
  }

  /** Only the values that its own grammar spells out, without those of the productions that it refers to. */
  get leaves(): Value[] {
    const values: Value[] = [];
    for (const part of this.parts) if (part.kind !== 'production') append(values, part, this.inner);
    return values;
  }

  /** Its text in the source, untouched. */
  get written(): Value[] {
    const places = this.parts.flatMap(placesOf);
    const start = places.reduce((least, place) => Math.min(least, place.start), Infinity);
    const end = places.reduce((most, place) => Math.max(most, place.end), 0);
    return [{ kind: 'verbatim', text: this.context.source.slice(start, end) }];
  }

  /** Its own canonical form. */
  get canonical(): Value[] {
    return this.context.rules.ruleFor(this.name)?.(this) ?? this.wrap(this.values);
  }

  /** Each item of a comma-separated list. */
  get items(): Production[] {
    if (this.parts.length === 1) return [this];
    const items: Part[][] = [[]];
    for (const part of this.parts) {
      if (part.kind !== 'production' && isSeparator(part, comma)) items.push([]);
      else items.at(-1)?.push(part);
    }
    return items.map((parts) => new Production(this.name, parts, this.inner));
  }

  /** The first production of this name, looking through types but not into functions or properties. */
  find(name: string): Production | undefined {
    const match = this.findMatch(name);
    return match && Production.of(match, this.inner);
  }

  slot(name: string): Value[] | undefined {
    const match = this.findMatch(name);
    return match && canonicalValues(match, this.inner);
  }

  private findMatch(name: string): ProductionMatch | undefined {
    for (const part of this.parts) {
      const found = findIn(part, name);
      if (found) return found;
    }
    return undefined;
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

function placesOf(part: Part): ComponentValue[] {
  return part.from ? [part.from] : part.kind === 'production' ? partsOf(part.body).flatMap(placesOf) : [];
}

function usesAddedGrammar(part: Part): boolean {
  return (
    part.kind === 'production' && (part.name.startsWith(ADDED_PREFIX) || partsOf(part.body).some(usesAddedGrammar))
  );
}

function findIn(match: Match | undefined, name: string): ProductionMatch | undefined {
  let found: ProductionMatch | undefined;
  let rest = match;
  for (; rest?.kind === 'pair'; rest = rest.left) found = findIn(rest.right, name) ?? found;
  if (rest?.kind !== 'production') return found;
  return (rest.name === name ? rest : rest.name[0] === '<' ? findIn(rest.body, name) : undefined) ?? found;
}

function append(values: Value[], part: Part, context: Context): void {
  if (part.kind !== 'production') values.push(context.rules.leaf(part, context));
  else for (const value of canonicalValues(part, context)) values.push(value);
}

export function canonicalValues(match: Match | undefined, context: Context): Value[] {
  if (!match) return [];
  if (match.kind === 'pair') return new Production('', partsOf(match), context).values;
  if (match.kind !== 'production') return [context.rules.leaf(match, context)];
  // A rule knows only the standard grammar, and would lose what a user's grammar matched.
  const rule =
    context.settings.grammar.addedKeys.size > 0 && usesAddedGrammar(match) ? null : context.rules.ruleFor(match.name);
  if (!rule && !match.from) return canonicalValues(match.body, context);
  const production = Production.of(match, context);
  return rule ? rule(production) : production.wrap(production.values);
}

/** Matches text that the engine wrote or vouches for, such as an initial value. */
export function readProduction(
  property: string,
  source: string,
  { rules, settings }: Pick<Context, 'rules' | 'settings'>,
): Production | undefined {
  const { key, matcher } = settings.grammar.get(property);
  const body = matchWhole(matcher, parseComponents(source).components, new Run(source, settings.units));
  return body === false
    ? undefined
    : new Production(key, partsOf(body), { rules, settings, source, within: undefined });
}
