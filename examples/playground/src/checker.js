/** Decides when the worker checks the page's text, and passes on only the results that still belong to it. */

/** A check starts after this many milliseconds without a change. */
const pause = 150;

export class Checker {
  #worker = new Worker(new URL('./worker/index.js', import.meta.url), { type: 'module' });
  #readRequest;
  #onResult;
  #timer;
  #isWorking = false;
  #hasChanged = false;
  #breakdown;

  /** `onResult` gets the worker's answer, or `{ failure }` with a message. */
  constructor(readRequest, onResult) {
    this.#readRequest = readRequest;
    this.#onResult = onResult;
    this.#worker.addEventListener('message', ({ data }) => this.#finish(data));
    this.#worker.addEventListener('error', ({ message }) => {
      this.#breakdown = { failure: message ?? 'The checker did not load. Reload the page.' };
      this.#finish(this.#breakdown);
    });
  }

  /** Call this on every change, since it also voids the check that is under way. */
  schedule(delay = pause) {
    this.#hasChanged = true;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      // The worker has one text at a time, so that outdated ones never queue up before the latest.
      if (!this.#isWorking) this.#start();
    }, delay);
  }

  #start() {
    this.#hasChanged = false;
    if (this.#breakdown) return this.#onResult(this.#breakdown);
    this.#worker.postMessage(this.#readRequest());
    this.#isWorking = true;
  }

  #finish(result) {
    this.#isWorking = false;
    if (!this.#hasChanged) this.#onResult(result);
    else if (this.#timer === undefined) this.#start();
  }
}
