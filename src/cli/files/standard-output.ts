import { Refusal } from '../exit/refusal.js';
import type { Decoded } from './encoding.js';

/** Several stylesheets in a row make one file, which has one encoding and a byte-order mark at its start only. */
export class StandardOutput {
  #encoding: string | undefined;
  #isMidLine = false;

  write(css: string, { encoding, mark, encode }: Decoded): void {
    if (this.#encoding === undefined) process.stdout.write(mark);
    else if (this.#encoding !== encoding)
      throw new Refusal(`It is in ${encoding}, and the output so far is in ${this.#encoding}. Use -o or --write.`);
    process.stdout.write(encode(this.#isMidLine ? `\n${css}` : css));
    this.#encoding = encoding;
    this.#isMidLine = css !== '' && !css.endsWith('\n');
  }
}
