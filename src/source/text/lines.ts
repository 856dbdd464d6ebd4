import type { Position } from 'postcss';

/** Turns offsets into lines and columns, which count from 1, and back. A byte-order mark takes no column. */
export class Lines {
  #starts: number[] | undefined;

  constructor(private readonly text: string) {}

  positionAt(offset: number): Position {
    const starts = this.#lineStarts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: Math.max(0, offset - (starts[low] ?? 0)) + 1, offset };
  }

  offsetAt({ line, column }: Pick<Position, 'line' | 'column'>): number {
    return (this.#lineStarts()[line - 1] ?? 0) + column - 1;
  }

  #lineStarts(): number[] {
    if (this.#starts) return this.#starts;
    const { text } = this;
    this.#starts = [Number(text.startsWith('\uFEFF'))];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1);
    return this.#starts;
  }
}
