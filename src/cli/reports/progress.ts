import { printable } from './terminal.js';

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
