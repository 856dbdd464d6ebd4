/** Works the built playground as a user would, and reads what it shows. */

export const desktop = { width: 1280, height: 800 };
export const phone = { width: 375, height: 667 };

/** Runs in the page. While `answers.held` is a list, what a worker answers waits in it. */
function interceptWorkers() {
  const answers = (window.answers = { held: undefined, requests: 0 });
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      this.addEventListener('message', (event) => {
        if (!answers.held) return;
        event.stopImmediatePropagation();
        answers.held.push(() => this.dispatchEvent(new MessageEvent('message', { data: event.data })));
      });
    }

    postMessage(request) {
      answers.requests++;
      super.postMessage(request);
    }
  };
}

/** Runs in the page. It tells whether the selection's start is what shows at its place in the window. */
function isSelectionInSight() {
  const [box] = getSelection().getRangeAt(0).getClientRects();
  return !!box && !!document.elementFromPoint(box.x + 2, box.y + box.height / 2)?.closest('#input .cm-line');
}

export class Playground {
  /** The messages of the errors that the page did not catch. */
  errors = [];

  static async open(browser, url) {
    const playground = new Playground(await browser.newPage());
    await playground.page.evaluateOnNewDocument(interceptWorkers);
    await playground.page.goto(url);
    return playground;
  }

  constructor(page) {
    this.page = page;
    page.on('pageerror', ({ message }) => this.errors.push(message));
  }

  /** Goes back to the default options on a desktop, and leaves the text as it is. */
  async reset() {
    await this.page.setViewport(desktop);
    await this.releaseAnswers();
    await this.page.$eval('form', (form) => {
      form.reset();
      form.dispatchEvent(new Event('input'));
    });
    await this.settle();
  }

  /** Waits until the results belong to the text and the options. */
  async settle() {
    await this.page.waitForFunction(() => document.querySelector('main')?.ariaBusy === 'false', { polling: 20 });
  }

  texts(selector) {
    // `$$eval()` would cost a round trip for each element.
    return this.page.evaluate(
      (all) => Array.from(document.querySelectorAll(all), (each) => each.textContent),
      selector,
    );
  }

  async text(selector) {
    return (await this.texts(selector))[0];
  }

  /** The lines that the editor or a pane has drawn. A byte-order mark shows as a bullet. */
  async code(id) {
    return (await this.texts(`#${id} .cm-line`)).join('\n');
  }

  /** Presses a key with the modifier of this system's shortcuts. */
  async shortcut(key) {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }

  /** Pastes over all the editor's text. The event is made up, since a system's clipboard may change line ends. */
  async paste(css) {
    await this.page.focus('#input .cm-content');
    await this.shortcut('a');
    await this.page.$eval(
      '#input .cm-content',
      (content, text) => {
        const event = new Event('paste', { bubbles: true, cancelable: true });
        content.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
      },
      css,
    );
    await this.settle();
  }

  async choose(option, choice) {
    await this.page.select(`[name=${option}]`, choice);
    await this.settle();
  }

  async setTargets(query) {
    await this.page.focus('[name=targets]');
    await this.shortcut('a');
    await this.page.keyboard.type(query);
    await this.settle();
  }

  async click(selector) {
    await this.page.click(selector);
    await this.settle();
  }

  selection() {
    return this.page.evaluate(() => String(getSelection()));
  }

  /** Rejects if the selection never comes into sight. */
  async seeSelection() {
    await this.page.waitForFunction(isSelectionInSight);
  }

  async holdAnswers() {
    await this.page.evaluate(() => void (window.answers.held = []));
  }

  async waitForHeldAnswer() {
    await this.page.waitForFunction(() => window.answers.held.length > 0, { polling: 20 });
  }

  /** Lets the answers that have come so far through, and holds later ones only if asked to. */
  async releaseAnswers({ keepHolding = false } = {}) {
    await this.page.evaluate((keepHolding) => {
      const { held = [] } = window.answers;
      window.answers.held = undefined;
      for (const deliver of held) deliver();
      if (keepHolding) window.answers.held = [];
    }, keepHolding);
  }

  requestCount() {
    return this.page.evaluate(() => window.answers.requests);
  }
}
