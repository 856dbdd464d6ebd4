import puppeteer from 'puppeteer-core';

const batchSize = 1000;

/** A browser with one empty page, which outlives its crashes: odd values do crash engines. */
export class Engine {
  #launchOptions;
  #launch;
  #page;
  #crash;
  #isClosed = false;

  constructor(name, launchOptions) {
    this.name = name;
    this.#launchOptions = { ...launchOptions, timeout: 120_000, protocolTimeout: 60_000 };
  }

  async open() {
    if (this.#isClosed) throw new Error(`${this.name} is closed.`);
    if (!this.#launch || !(await this.#launch).connected) this.#launch = puppeteer.launch(this.#launchOptions);
    const browser = await this.#launch;
    this.version = (await browser.version()).replace(/^.*\//, '');
    this.#page = await browser.newPage();
    this.#crash = new Promise((resolve) => this.#page.once('error', () => resolve(undefined)));
    // Without a doctype, the page is in quirks mode and takes lengths that have no unit.
    await this.#page.setContent('<!doctype html><body>');
  }

  async close() {
    this.#isClosed = true;
    await (await this.#launch).close();
  }

  /** Runs `mapAll` on batches of `items` in the page. `onCrash` gives the result for an item that crashes the engine. */
  async map(mapAll, items, onCrash) {
    const results = [];
    for (let start = 0; start < items.length; start += batchSize) {
      results.push(...(await this.#mapBatch(mapAll, items.slice(start, start + batchSize), onCrash)));
    }
    return results;
  }

  async #mapBatch(mapAll, items, onCrash) {
    // One JSON string travels far faster than the protocols' own encoding of objects.
    const answer = this.#page.evaluate(`JSON.stringify((${mapAll})(${JSON.stringify(items)}))`).catch((error) => {
      if (error.name !== 'TargetCloseError') throw error;
    });
    const json = await Promise.race([answer, this.#crash]);
    if (json !== undefined) return JSON.parse(json);
    if (!onCrash) throw new Error(`${this.name} crashed in ${mapAll.name}().`);

    // Firefox still looks connected after it has died.
    await this.open().catch(() => {
      this.#launch = undefined;
      return this.open();
    });
    if (items.length === 1) return [onCrash(items[0])];
    const half = Math.ceil(items.length / 2);
    return [
      ...(await this.#mapBatch(mapAll, items.slice(0, half), onCrash)),
      ...(await this.#mapBatch(mapAll, items.slice(half), onCrash)),
    ];
  }
}
