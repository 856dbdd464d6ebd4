/** What the user has said that their browsers need not have: `prefixesLater` and `ignoreUnsupported`. */
import { asciiLowerCase } from '../syntax/escapes.js';
import { prefixOf } from './prefixes.js';
import type { Use } from './uses.js';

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
    return ![...unit, ...functions, ...functions.map((each) => each.slice(0, -2))].some(accepts);
  });
}
