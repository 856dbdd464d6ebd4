/** Which other name of a property would get a value to the browsers that have the property, and lack the value. */
import { ITSELF } from '../../../grammar/support/table.js';
import { standardGrammar, takes } from '../match/grammar.js';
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

/** The twins of `property` under which some of the `lacking` browsers would take the whole value. */
export function twinsTaking(
  property: string,
  value: string,
  uses: Use[],
  lacking: Browsers,
  audience: Audience,
): string[] {
  const own = featureOf(property, ITSELF);
  return (own ? twinsOf(own) : []).flatMap(({ name, feature }) => {
    const needs = uses.map((use) => (use.inProperty ? feature : counterpartOf(use.feature, name)));
    const takers = [feature, ...needs].reduce((left, need) => left & ~audience.lacking(need), lacking);
    const twin = standardGrammar.find(name);
    // An alias has the grammar that the value has already passed.
    return takers && twin && (twin.key !== name || takes(name, value)) ? [name] : [];
  });
}
