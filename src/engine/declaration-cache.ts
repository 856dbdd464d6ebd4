const MAX_ENTRIES = 16_384;

/** A longer value, such as a data URL, is rarely met twice. */
const MAX_LENGTH = 1024;

/** A slice of a stylesheet keeps all of its text alive, and this copy does not. Short slices are copies anyway. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

export const keyOf = (property: string, atRule: string | undefined): string =>
  atRule === undefined ? property : `@${atRule} ${property}`;

/** Answers by property and value, which outlive any one stylesheet. It starts afresh when it is full. */
export class DeclarationCache<Answer> {
  private readonly byKey = new Map<string, Map<string, Answer>>();
  private size = 0;

  get(key: string, value: string): Answer | undefined {
    return this.byKey.get(key)?.get(value);
  }

  /** `value` must be detached, as must any text in the answer. */
  set(key: string, value: string, answer: Answer): Answer {
    if (value.length > MAX_LENGTH) return answer;
    if (++this.size % MAX_ENTRIES === 0) this.clear();
    let byValue = this.byKey.get(key);
    if (!byValue) this.byKey.set(detached(key), (byValue = new Map<string, Answer>()));
    byValue.set(value, answer);
    return answer;
  }

  clear(): void {
    this.byKey.clear();
  }
}
