const MAX_ENTRIES = 16_384;

/** A longer value, such as a data URL, is rarely met twice. */
const MAX_LENGTH = 1024;

/** A slice of a stylesheet keeps all of its text alive, and this copy does not. */
const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** Answers by at-rule, property and value, for all the stylesheets of one set of options. It starts afresh when it is full. */
export class DeclarationCache<Answer> {
  readonly #byProperty = new Map<string, Map<string, Answer>>();
  #size = 0;

  constructor(private readonly answer: (property: string, value: string, atRule: string | undefined) => Answer) {}

  get(property: string, value: string, atRule: string | undefined): Answer {
    const key = atRule === undefined ? property : `@${atRule} ${property}`;
    return this.#byProperty.get(key)?.get(value) ?? this.#add(key, property, value, atRule);
  }

  #add(key: string, property: string, value: string, atRule: string | undefined): Answer {
    if (value.length > MAX_LENGTH) return this.answer(property, value, atRule);
    if (++this.#size % MAX_ENTRIES === 0) this.#byProperty.clear();
    let byValue = this.#byProperty.get(key);
    if (!byValue) this.#byProperty.set(detached(key), (byValue = new Map<string, Answer>()));
    const own = detached(value);
    const answer = this.answer(detached(property), own, atRule);
    byValue.set(own, answer);
    return answer;
  }
}
