/** Rules, and the few shapes that most of them share. */
import { comma, keyword, wordOf } from '../model/value.js';
import type { Value } from '../model/value.js';
import { join, split, without } from './lists.js';
import type { Rule } from './production.js';

/** By production: a property as `display`, a type as `<ratio>`, or a function, wherever it stands, as `steps()`. */
export type Rules = Record<string, Rule>;

/** A rule that needs only the values: a function's arguments, or all of a type or property. */
export const rewriting =
  (rewrite: (values: Value[]) => Value[]): Rule =>
  (production) =>
    production.wrap(rewrite(production.values));

export const rewritingEach = (rewrite: (item: Value[]) => Value[]): Rule =>
  rewriting((values) => join(split(values).map(rewrite), comma));

/** Leaves out default keywords, and the comma of an argument that this empties. */
export const omitting = (...defaults: string[]): Rule => rewritingEach((item) => without(item, ...defaults));

/** The same, but a default that stands alone stays. */
export const omittingUnlessAlone = (...defaults: string[]): Rule =>
  rewritingEach((item) => (item.length > 1 ? without(item, ...defaults) : item));

/** For a rule that only marks implied values, which no other output needs. */
export const whenShortest =
  (rule: Rule): Rule =>
  (production) =>
    production.context.settings.output === 'shortest' ? rule(production) : production.wrap(production.values);

/** Writes each of some runs of keywords as the one keyword that stands for it. */
export const respelling = (shortForms: ReadonlyMap<string, string>, otherwise = (values: Value[]) => values): Rule =>
  rewriting((values) => {
    const shortForm = shortForms.get(values.map(wordOf).join(' '));
    return shortForm ? [keyword(shortForm)] : otherwise(values);
  });

/** Gives several productions one rule, or several shorthands one family. */
export const forEach = <Shared>(names: string[], shared: Shared): Record<string, Shared> =>
  Object.fromEntries(names.map((name) => [name, shared]));
