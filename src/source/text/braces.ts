/** Finds where the code in a pair of braces ends, in a language of which little is known but its strings and comments. */

/** A quote after a letter is an apostrophe in some text, and starts no string. */
const landmarks =
  /[{}]|(?<![\p{L}\d])(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`)|(?<=[\s{])\/(?:\*[^]*?\*\/|\/ .*)/gu;

export class Braces {
  /** By the offset of each opening brace that a search has passed, which keeps many searches linear. */
  readonly #ends = new Map<number, number | undefined>();

  constructor(private readonly text: string) {}

  /** The offset after the brace that closes the one at `start`, if any does. */
  endOf(start: number): number | undefined {
    if (this.#ends.has(start)) return this.#ends.get(start);
    const open: number[] = [];
    landmarks.lastIndex = start;
    for (let found = landmarks.exec(this.text); found; found = landmarks.exec(this.text)) {
      if (found[0] === '{') open.push(found.index);
      else if (found[0] === '}') this.#ends.set(open.pop() ?? start, found.index + 1);
      if (open.length === 0) break;
    }
    for (const unclosed of open) this.#ends.set(unclosed, undefined);
    return this.#ends.get(start);
  }
}
