/** A definition that suits none of its variable's uses, where another definition suits some. */
import type { Container } from 'postcss';
import { open, outlineOfChoice } from './filling.js';
import type { Override } from './filling.js';
import type { Fit } from './fit.js';
import type { Mistake } from './mistake.js';
import type { Scope } from './scope.js';
import { append, likenessOf } from './sheet.js';
import type { Definition, Statement } from './sheet.js';
import type { Reference } from './template.js';
import type { Variables } from './variables.js';

/** A variable with more uses than this, or further ones, may have one that was not tried. */
const MAX_ROUTES = 256;
const MAX_ROUTE_LENGTH = 8;

/** The way from a variable to a use in a property: the definitions that pass it on, and that use. */
interface Route {
  through: Definition[];
  use: Statement;
}

export const isDefinition = (statement: Statement): statement is Definition => 'reach' in statement;

/** Each unlike route, nearest first. It ends with nothing if there are more than it may give. */
function* routesFrom(name: string, variables: Variables): Generator<Route | undefined> {
  const seen = new Set<string>();
  const paths: Definition[][] = [[]];
  for (const through of paths) {
    const current = through.at(-1)?.property ?? name;
    const path = `${through.map(likenessOf).join()} ${current}`;
    for (const use of variables.usesOf(current)) {
      const key = `${path} ${use.property}:${likenessOf(use)}`;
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

/** Makes the variable hold one definition, all along a route. */
function holding(definition: Definition, { through }: Route, scope: Scope): Override {
  return through.reduce((override, next) => pinned(next, override), pinned(definition, undefined));

  function pinned(source: Definition, override: Override | undefined): Override {
    const choices = scope.choicesIn(source, override);
    const reaches = ({ name, fallback }: Reference): boolean =>
      name === source.property || fallback?.references.some(reaches) === true;
    return (reference) => {
      if (reference.name === source.property) return choices;
      // It stands in another variable's fallback, and is only tried as one that may hold anything.
      return reaches(reference) ? open : undefined;
    };
  }
}

/** Those that come to like values, as the colours of a palette do, fare alike. */
function groupsOf(definitions: Definition[], scope: Scope): Definition[][] {
  const groups = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const choices = scope.choicesIn(definition);
    // A definition that may be anything is neither a mistake, nor a sign of what is right.
    if (choices !== open) append(groups, choices.map((choice) => outlineOfChoice(choice)).join(';'), definition);
  }
  return [...groups.values()];
}

export function unsuitedDefinitions(name: string, scope: Scope, fit: Fit): Mistake[] {
  const { variables } = scope;
  const variable = variables.get(name);
  if (variable.definitions.length < 2 || variable.type || variable.isSetElsewhere) return [];
  if (variable.distinct.length < 2 || variables.usesOf(name).next().done) return [];
  const suits = ([definition]: Definition[], route: Route): boolean =>
    definition !== undefined && fit.passes(route.use, holding(definition, route, scope));

  let unsuited = groupsOf(variable.distinct, scope);
  if (unsuited.length < 2) return [];
  let example: Route | undefined;
  for (const route of routesFrom(name, variables)) {
    if (!route) return [];
    const left = unsuited.filter((group) => !suits(group, route));
    if (left.length === 0) return [];
    if (left.length < unsuited.length) example ??= route;
    unsuited = left;
  }
  return example ? mistakesLike(new Set(unsuited.flat().map(likenessOf)), name, example, scope) : [];
}

/** One definition was tried for all of its likeness, and each of them needs mending. */
function mistakesLike(likenesses: Set<string>, name: string, example: Route, scope: Scope): Mistake[] {
  const { own } = scope.variables;
  const firstUses = new Map<Container | undefined, Statement>();
  for (const use of own.usesOf(name).toReversed())
    if (use.entry && 'type' in use.origin) firstUses.set(use.origin.parent, use);

  return (own.definitions.get(name) ?? []).flatMap((definition): Mistake | [] => {
    const { origin, isOpaque } = definition;
    if (isOpaque || !likenesses.has(likenessOf(definition))) return [];
    if (!('type' in origin) || own.blocks.isOverridden(origin)) return [];
    // A use in the definition's own rule is where it goes wrong, so that is where it is reported.
    const statement = firstUses.get(origin.parent);
    const reference = statement?.template.references.find((each) => each.name === name);
    const choices = scope.choicesIn(definition);
    const mayFallBack = reference?.fallback !== undefined && choices.some(({ mayFail }) => mayFail);
    return statement && reference && !mayFallBack
      ? { kind: 'held', statement, reference, choices }
      : { kind: 'definition', statement: definition, use: example.use, override: holding(definition, example, scope) };
  });
}
