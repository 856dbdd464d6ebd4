import { outcomeOf } from '../canonicalize.js';
import type { Outcome } from '../canonicalize.js';
import type { Settings } from '../options.js';

const MAX_ENTRIES = 8192;
const MAX_VALUE_LENGTH = 512;

/** A slice of a stylesheet keeps the whole stylesheet alive. A copy does not. */
const copyOf = (text: string): string => JSON.parse(JSON.stringify(text)) as string;

/** Outcomes under one set of options, by property and value. It starts afresh when it is full. */
export class OutcomeCache {
  readonly #byProperty = new Map<string, Map<string, Outcome>>();
  #size = 0;

  constructor(readonly settings: Settings) {}

  get(property: string, value: string, atRule: string | undefined): Outcome {
    if (atRule !== undefined || value.length > MAX_VALUE_LENGTH)
      return outcomeOf(property, value, this.settings, atRule);
    return this.#byProperty.get(property)?.get(value) ?? this.#add(property, copyOf(value));
  }

  #add(property: string, value: string): Outcome {
    if (++this.#size > MAX_ENTRIES) {
      this.#byProperty.clear();
      this.#size = 1;
    }
    const outcome = outcomeOf(property, value, this.settings);
    const byValue = this.#byProperty.get(property);
    if (byValue) byValue.set(value, outcome);
    else this.#byProperty.set(copyOf(property), new Map([[value, outcome]]));
    return outcome;
  }
}
