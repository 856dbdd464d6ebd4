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

/** The browsers that would take the whole value under a twin of its property. `lacking` gives those without a part of it. */
export function takersUnder(
  { name, feature }: { name: string; feature: Feature },
  value: string,
  uses: Use[],
  audience: Audience,
  lacking = (need: Feature): Browsers => audience.lacking(need),
): Browsers {
  const twin = standardGrammar.find(name);
  // An alias has the grammar that the value has already passed.
  if (!twin || (twin.key === name && !takes(name, value))) return 0n;
  const needs = uses.flatMap((use) => (use.inProperty ? [] : counterpartOf(use.feature, name)));
  return needs.reduce((left, need) => left & ~lacking(need), audience.all & ~audience.lacking(feature));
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
  return (own ? twinsOf(own) : []).flatMap((twin) =>
    takersUnder(twin, value, uses, audience) & lacking ? twin.name : [],
  );
}
