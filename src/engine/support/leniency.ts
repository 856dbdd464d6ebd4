/** What the user has said that their browsers need not have: `prefixesLater` and `ignoreUnsupported`. */
import { neverPrefixed, translated } from '../../../grammar/support/prefixers.js';
import { ITSELF } from '../../../grammar/support/table.js';
import { asciiLowerCase } from '../syntax/escapes.js';
import type { Audience, Browsers } from './audience.js';
import { featureOf, twinsOf } from './features.js';
import type { Feature } from './features.js';
import { prefixOf } from './prefixes.js';
import { takersUnder } from './twins.js';
import type { Need, Use } from './uses.js';
import type { Declaration } from './wording.js';

export interface Leniency {
  /** Whether a later step adds vendor prefixes. */
  prefixesLater: boolean;
  /** Whether a property, an at-rule, a function or a unit of this name may be missing. */
  accepts: (name: string) => boolean;
}

export const strict: Leniency = { prefixesLater: false, accepts: () => false };

/** The uses that are left to report. A property that is accepted may be dropped whole, whatever its value needs. */
export function notAccepted(uses: Use[], property: string, { accepts }: Leniency): Use[] {
  const name = asciiLowerCase(property);
  if (accepts(name) || accepts(name.slice(prefixOf(name).length))) return [];
  return uses.filter(({ feature: { scope, word } }) => {
    const functions = [scope, word].filter((each) => each.endsWith('()'));
    const unit = /^1([a-z]+)$/.exec(word)?.slice(1) ?? [];
    const atRule = /^@\S+/.exec(scope) ?? [];
    return ![...atRule, ...unit, ...functions, ...functions.map((each) => each.slice(0, -2))].some(accepts);
  });
}

/** The needs of an at-rule that are left to report. Who accepts `@layer` accepts `layer()` in an `@import` too. */
export const needsNotAccepted = (needs: Need[], { accepts }: Leniency): Need[] =>
  needs.filter(({ word }) => ![word, word.replace('()', ''), `@${word.replace('()', '')}`].some(accepts));

/** The prefixed names of a feature that a tool would write. */
const writtenTwinsOf = (feature: Feature): ReturnType<typeof twinsOf> =>
  neverPrefixed.has(feature.word === ITSELF ? feature.scope : feature.word)
    ? []
    : twinsOf(feature).filter(({ name }) => prefixOf(name));

/**
 * The browsers that take a declaration once a prefix is put on its property, or on words of its value. `usesUnder` gives
 * what the value needs under the name of a property, and nothing if it is not valid there.
 */
export function servedByPrefixes(
  { property, value }: Declaration,
  usesUnder: (name: string) => Use[] | undefined,
  audience: Audience,
): Browsers {
  const stillLacking = (need: Feature): Browsers =>
    writtenTwinsOf(need).reduce((left, twin) => left & audience.lacking(twin.feature), audience.lacking(need));
  const takersOf = (uses: Use[] | undefined): Browsers =>
    uses?.reduce(
      (left, { feature, inProperty }) => left & ~(inProperty ? audience.lacking(feature) : stillLacking(feature)),
      audience.all,
    ) ?? 0n;

  const name = asciiLowerCase(property);
  const uses = usesUnder(name) ?? [];
  const own = featureOf(name, ITSELF);
  let served = takersOf(uses);
  if (!own) return served;
  for (const twin of writtenTwinsOf(own)) {
    // Where a browser has only the twin, the history of the standard property says nothing of its words.
    const withTwinOnly = audience.lacking(own) & ~audience.lacking(twin.feature);
    served |= translated.has(name) ? withTwinOnly : withTwinOnly & takersOf(usesUnder(twin.name));
    served |= takersUnder(twin, value, uses, audience, stillLacking);
  }
  return served;
}
