import type { Settings } from '../engine/canonical/settings.js';
import { outcomeOf } from '../engine/canonicalize.js';
import type { Outcome } from '../engine/canonicalize.js';
import { DeclarationCache, detached, keyOf } from '../engine/declaration-cache.js';

/** What the engine says of each declaration. It is asked once, for all the stylesheets of one set of options. */
export class Outcomes {
  private readonly known = new DeclarationCache<Outcome>();

  constructor(private readonly settings: Settings) {}

  get(property: string, value: string, atRule: string | undefined): Outcome {
    const key = keyOf(property, atRule);
    const known = this.known.get(key, value);
    if (known) return known;
    const own = detached(value);
    return this.known.set(key, own, outcomeOf(detached(property), own, this.settings, atRule));
  }
}
