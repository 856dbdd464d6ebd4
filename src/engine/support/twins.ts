/** Which other name of a property would get a value to the browsers that have the property, and lack the value. */
import { ITSELF } from '../../../grammar/support/table.js';
import { standardGrammar, takes } from '../match/grammar.js';
import { asciiLowerCase } from '../syntax/escapes.js';
import type { Audience, Browsers } from './audience.js';
import { featureOf, scopeOf, twinsOf } from './features.js';
import type { Feature } from './features.js';
import { prefixOf } from './prefixes.js';
import type { Use } from './uses.js';

/**
 * What stands for a feature under a property's twin: the twin's own history of the word, or the like twin of a longhand.
 * Of any other word, a twin knows no more than its property does.
 */
function counterpartOf(feature: Feature, twin: string): Feature {
  const counterpart =
    feature.word === ITSELF
      ? twinsOf(feature).find(({ name }) => prefixOf(name) === prefixOf(twin))?.feature
      : (featureOf(twin, feature.word) ?? scopeOf(twin)?.forms.find(({ word }) => word === feature.word));
  return counterpart ?? feature;
}

/** For each twin of `property`, the browsers that would take the whole value under it. */
function takersByTwin(
  property: string,
  value: string,
  uses: Use[],
  lacking: (need: Feature) => Browsers,
  audience: Audience,
): [name: string, takers: Browsers][] {
  const own = featureOf(property, ITSELF);
  return (own ? twinsOf(own) : []).map(({ name, feature }) => {
    const twin = standardGrammar.find(name);
    // An alias has the grammar that the value has already passed.
    if (!twin || (twin.key === name && !takes(name, value))) return [name, 0n];
    const needs = uses.flatMap((use) => (use.inProperty ? [] : counterpartOf(use.feature, name)));
    return [name, needs.reduce((left, need) => left & ~lacking(need), audience.all & ~audience.lacking(feature))];
  });
}

/** The twins of `property` under which some of the `lacking` browsers would take the whole value. */
export function twinsTaking(
  property: string,
  value: string,
  uses: Use[],
  lacking: Browsers,
  audience: Audience,
): string[] {
  return takersByTwin(property, value, uses, (need) => audience.lacking(need), audience).flatMap(([name, takers]) =>
    takers & lacking ? [name] : [],
  );
}

/** The browsers that take a declaration once a prefix is put on its property, or on words of its value. */
export function servedByPrefixes(property: string, value: string, uses: Use[], audience: Audience): Browsers {
  const stillLacking = (need: Feature): Browsers =>
    twinsOf(need)
      .filter(({ name }) => prefixOf(name))
      .reduce((left, { feature }) => left & audience.lacking(feature), audience.lacking(need));
  const underOwnName = uses.reduce((left, { feature }) => left & ~stillLacking(feature), audience.all);
  const name = asciiLowerCase(property);
  return takersByTwin(name, value, uses, stillLacking, audience)
    .filter(([twin]) => prefixOf(twin))
    .reduce((served, [, takers]) => served | takers, underOwnName);
}
