/** Finds the uses that are sure to be invalid, and the definitions that suit none of their uses. */
import type { Settings } from '../../../engine/canonical/settings.js';
import { couldBeValid } from '../../../engine/could-be-valid.js';
import { DeclarationCache } from '../../../engine/declaration-cache.js';
import type { Memory } from '../../../engine/match/wildcards.js';
import { isDefinition, keyOf } from './file-variables.js';
import type { Definition, Use } from './file-variables.js';
import { anything, PossibleValues } from './possible-values.js';
import type { Assumption, PossibleValue } from './possible-values.js';
import { realFallbackOf } from './references.js';
import type { Reference } from './references.js';
import type { Variables } from './variables.js';

/** What is wrong, before it is put in words. `use` is the declaration that it is reported on. */
export type Mistake = { use: Use } & (
  | { kind: 'whatever-it-holds' }
  | { kind: 'held'; reference: Reference; values: readonly PossibleValue[] }
  /** The assumption makes the reference take its fallback. */
  | { kind: 'fallback'; reference: Reference; assumption: Assumption }
  /** The assumption brings the definition's value to the example. */
  | { kind: 'unsuited'; example: Use; assumption: Assumption }
  | { kind: 'cycle' | 'undefined'; reference: Reference }
);

/** The way from a variable to a use in a property: the definitions that pass it on, and that use. */
interface Route {
  through: Definition[];
  use: Use;
}

/** Only this many references of one value are looked at, and this many fallbacks of one definition. */
const MAX_REFERENCES = 64;
const MAX_FALLBACKS = 8;
/** A variable with more uses than this, or further ones, may have one that was not tried. */
const MAX_ROUTES = 256;
const MAX_ROUTE_LENGTH = 8;

export const only =
  (reference: Reference, values: readonly PossibleValue[]): Assumption =>
  (other) =>
    other === reference ? values : undefined;

/** Each answer is worked out once, for all the stylesheets that see the same variables. */
export class Mistakes {
  readonly values: PossibleValues;
  readonly #withFallbacks: PossibleValues[] = [];
  readonly #validity = new DeclarationCache<boolean>();
  readonly #memory: Memory = new Map();
  readonly #ofUses = new Map<string, Mistake | undefined>();
  readonly #unsuited = new Map<string, { keys: Set<string>; example: Route } | undefined>();

  constructor(
    private readonly variables: Variables,
    private readonly settings: Settings,
  ) {
    this.values = new PossibleValues(variables);
  }

  ofUse(use: Use): Mistake | undefined {
    if (!use.entry || use.value.all.length > MAX_REFERENCES) return undefined;
    const key = `${use.property}:${keyOf(use)}`;
    if (!this.#ofUses.has(key)) this.#ofUses.set(key, this.#findInUse(use));
    const mistake = this.#ofUses.get(key);
    return mistake && { ...mistake, use: { ...use, value: mistake.use.value } };
  }

  /** `useInRule` is the first use of the variable in the definition's own rule, which is where it goes wrong. */
  ofDefinition(definition: Definition, useInRule: () => Use | undefined): Mistake | undefined {
    const { property: name, isComputed, isOverridden } = definition;
    if (!this.#unsuited.has(name)) this.#unsuited.set(name, this.#findUnsuited(name));
    const unsuited = this.#unsuited.get(name);
    if (!unsuited?.keys.has(keyOf(definition)) || isComputed || isOverridden) return undefined;
    const use = useInRule();
    const reference = use?.value.references.find((each) => each.name === name);
    const values = this.values.of(definition);
    if (use && reference && !(reference.fallback && values.some(({ mayFail }) => mayFail)))
      return { kind: 'held', use, reference, values };
    const { example } = unsuited;
    return { kind: 'unsuited', use: definition, example: example.use, assumption: this.#holding(definition, example) };
  }

  /** Whether some combination of values makes a use valid. What has no grammar takes anything. */
  #mayBeValid(use: Use, assumption?: Assumption): boolean {
    const { entry, value } = use;
    if (!entry) return true;
    for (const { text } of this.values.substitute(value, use, assumption)) {
      const isValid =
        this.#validity.get(entry.key, text) ??
        this.#validity.set(entry.key, text, couldBeValid(entry, text, this.settings, this.#memory));
      if (isValid) return true;
    }
    return false;
  }

  #findInUse(use: Use): Mistake | undefined {
    const { references } = use.value;
    if (this.#mayBeValid(use)) return this.#findInFallbacks(references, use) ?? this.#findInPassedFallbacks(use);
    if (!this.#mayBeValid(use, () => anything)) return { kind: 'whatever-it-holds', use };
    const known = references.filter((reference) => this.values.at(reference, use) !== anything);
    const failsAlone = (suspect: Reference): boolean =>
      !this.#mayBeValid(use, (other) => (other === suspect ? undefined : anything));
    const reference = known.find(failsAlone) ?? known.at(-1);
    return reference && { kind: 'held', use, reference, values: this.values.at(reference, use) };
  }

  /** Fallbacks are tried one at a time, since the other variables may be switched off. */
  #findInFallbacks(references: Reference[], use: Use): Mistake | undefined {
    for (const reference of references) {
      const fallback = realFallbackOf(reference, use.value.text);
      if (!fallback) continue;
      const assumption: Assumption = (other) =>
        other.fallback && other.start <= reference.start && reference.end <= other.end
          ? this.values.in(other.fallback, use, assumption)
          : undefined;
      if (!this.#mayBeValid(use, assumption)) return { kind: 'fallback', use, reference, assumption };
      const inner = this.#findInFallbacks(fallback.references, use);
      if (inner) return inner;
    }
    return undefined;
  }

  /** Finds a fallback that does not suit the use, and stands in a definition on the way to it. */
  #findInPassedFallbacks(use: Use): Mistake | undefined {
    const textOf = (values: readonly PossibleValue[]): string => values.map(({ text }) => text).join(';');
    for (const reference of use.value.references) {
      let tried = this.values.at(reference, use);
      // Only a value with an open variable in it can have left a fallback out.
      for (let number = 0; number < MAX_FALLBACKS && (number > 0 || tried.some(({ mayFail }) => mayFail)); number++) {
        const values = (this.#withFallbacks[number] ??= new PossibleValues(this.variables, number)).at(reference, use);
        if (textOf(values) === textOf(tried)) break;
        if (!this.#mayBeValid(use, only(reference, values))) return { kind: 'held', use, reference, values };
        tried = values;
      }
    }
    return undefined;
  }

  /** The definitions that suit no use of a variable, where another definition suits some. */
  #findUnsuited(name: string): { keys: Set<string>; example: Route } | undefined {
    const { definitions, registration, isSetElsewhere } = this.variables.get(name);
    if (definitions.length < 2 || registration?.syntax.length || isSetElsewhere) return undefined;
    if (this.variables.usesOf(name).length === 0) return undefined;
    // A definition that may be anything is neither a mistake, nor a sign of what is right.
    let unsuited = definitions.filter((definition) => this.values.of(definition) !== anything);
    let example: Route | undefined;
    for (const route of unsuited.length < 2 ? [] : routesFrom(name, this.variables)) {
      if (!route) return undefined;
      const left = unsuited.filter((definition) => !this.#mayBeValid(route.use, this.#holding(definition, route)));
      if (left.length === 0) return undefined;
      if (left.length < unsuited.length) example ??= route;
      unsuited = left;
    }
    return example && { keys: new Set(unsuited.map(keyOf)), example };
  }

  /** Makes a variable hold one definition, all along a route. */
  #holding(definition: Definition, { through }: Route): Assumption {
    const pinned = (assumption: Assumption | undefined, source: Definition): Assumption => {
      const values = this.values.of(source, assumption);
      const leadsToSource = ({ name, fallback }: Reference): boolean =>
        name === source.property || fallback?.references.some(leadsToSource) === true;
      // Where the variable stands in another's fallback, that other one is tried as open.
      return (reference) =>
        reference.name === source.property ? values : leadsToSource(reference) ? anything : undefined;
    };
    return through.reduce(pinned, pinned(undefined, definition));
  }
}

/** Each different route, nearest first. It ends with nothing if there are more than it may give. */
function* routesFrom(name: string, variables: Variables): Generator<Route | undefined> {
  const seen = new Set<string>();
  const paths: Definition[][] = [[]];
  for (const through of paths) {
    const current = through.at(-1)?.property ?? name;
    const path = `${through.map(keyOf).join()} ${current}`;
    for (const use of variables.usesOf(current)) {
      const key = `${path} ${use.property}:${keyOf(use)}`;
      if (seen.has(key) || use.property === name || through.some(({ property }) => property === use.property)) continue;
      if (seen.add(key).size > MAX_ROUTES || through.length > MAX_ROUTE_LENGTH) {
        yield undefined;
        return;
      }
      if (isDefinition(use)) paths.push([...through, use]);
      else yield { through, use };
    }
  }
}
