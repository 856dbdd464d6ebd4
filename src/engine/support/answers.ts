const MAX_ANSWERS = 8192;

/** A copy, since a slice would keep its whole stylesheet alive. */
const detached = (text: string): string => ` ${text}`.slice(1);

/** What was found for declarations, by property and value. It starts afresh when it is full. */
export class Answers<Answer> {
  readonly #byKey = new Map<string, Map<string, Answer>>();
  #count = 0;

  get(key: string, value: string): Answer | undefined {
    return this.#byKey.get(key)?.get(value);
  }

  set(key: string, value: string, answer: Answer): Answer {
    if (++this.#count % MAX_ANSWERS === 0) this.clear();
    let byValue = this.#byKey.get(key);
    if (!byValue) this.#byKey.set(detached(key), (byValue = new Map<string, Answer>()));
    byValue.set(detached(value), answer);
    return answer;
  }

  clear(): void {
    this.#byKey.clear();
  }
}
