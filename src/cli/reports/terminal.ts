/** What a terminal needs: colour, harmless text, and signs of progress. */
const styles = { bold: 1, dim: 2, error: 31, removed: 31, added: 32, fixed: 32, warning: 33 };

export type Paint = (style: keyof typeof styles, text: string) => string;

/** Colour is for terminals, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function paintFor({ isTTY }: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const hasColor = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY && TERM !== 'dumb');
  return (style, text) => (hasColor ? `\x1b[${String(styles[style])}m${text}\x1b[0m` : text);
}

/** A stylesheet's control characters must not drive the terminal. Each keeps its one column. */
export const printable = (text: string): string => text.replace(/(?!\t)\p{Cc}/gu, ' ');

/** A name that starts a line. GitHub Actions would take one that begins with `::` for a command. */
export const printableName = (name: string): string => printable(name).replace(/^(?=\s*::)/, './');

const QUIET_START_MS = 1000;
const LOG_INTERVAL_MS = 5000;

/** Shows nothing on a short run. After that, a terminal gets one line that changes, and a log a line now and then. */
export class Progress {
  #nextAt: number;
  #isShown = false;

  constructor(
    private readonly total: number,
    private readonly stream: NodeJS.WriteStream,
  ) {
    this.#nextAt = performance.now() + (stream.isTTY ? QUIET_START_MS : LOG_INTERVAL_MS);
  }

  show(done: number, file: string): void {
    if (performance.now() < this.#nextAt) return;
    const line = `[${String(done + 1)}/${String(this.total)}] ${printable(file)}`;
    if (this.stream.isTTY) {
      this.stream.write(line.slice(0, (this.stream.columns || 80) - 1));
      this.#isShown = true;
    } else {
      this.stream.write(`${line}\n`);
      this.#nextAt = performance.now() + LOG_INTERVAL_MS;
    }
  }

  clear(): void {
    if (this.#isShown) this.stream.write('\r\x1b[K');
    this.#isShown = false;
  }
}
