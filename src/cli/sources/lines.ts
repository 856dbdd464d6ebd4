import type { Position } from 'postcss';

/** Turns offsets into lines and columns, which count from 1, and back. */
export class Lines {
  readonly starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  positionAt(offset: number): Position {
    let [low, high] = [0, this.starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1, offset };
  }

  offsetAt({ line, column }: Position): number {
    return (this.starts[line - 1] ?? 0) + column - 1;
  }
}
