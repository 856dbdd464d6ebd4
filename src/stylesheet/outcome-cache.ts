import type { Settings } from '../engine/canonical/settings.js';
import { outcomeOf } from '../engine/canonicalize.js';
import type { Outcome } from '../engine/canonicalize.js';

const MAX_ENTRIES = 8192;

/**
 * Outcomes under one set of options, by at-rule, property and value. It starts afresh when it is full.
 * Its keys are slices that keep their whole stylesheet alive, so it serves only one.
 */
export class OutcomeCache {
  readonly #byProperty = new Map<string, Map<string, Outcome>>();
  #size = 0;

  constructor(private readonly settings: Settings) {}

  get(property: string, value: string, atRule: string | undefined): Outcome {
    const key = atRule === undefined ? property : `@${atRule} ${property}`;
    let byValue = this.#byProperty.get(key);
    let outcome = byValue?.get(value);
    if (outcome) return outcome;
    if (!byValue) this.#byProperty.set(key, (byValue = new Map<string, Outcome>()));
    byValue.set(value, (outcome = outcomeOf(property, value, this.settings, atRule)));
    if (++this.#size % MAX_ENTRIES === 0) this.#byProperty.clear();
    return outcome;
  }
}
