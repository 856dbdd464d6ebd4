import type { Settings } from '../../engine/canonical/settings.js';
import { couldBeValid } from '../../engine/could-be-valid.js';
import type { Entry } from '../../engine/match/grammar.js';
import { open } from './filling.js';
import type { Override } from './filling.js';
import type { Scope } from './scope.js';
import type { Statement } from './sheet.js';
import { shapeOf } from './template.js';

/** Whether statements can be valid. Values of one shape are tried only once. */
export class Fit {
  readonly #verdicts = new Map<Entry, Map<string, boolean>>();

  constructor(
    private readonly scope: Scope,
    private readonly settings: Settings,
  ) {}

  /** Whether some choice of values makes it valid. What has no grammar takes anything. */
  passes(use: Statement, override?: Override): boolean {
    for (const { text } of this.scope.fillings(use.template, use, override))
      if (!use.entry || text === open[0]?.text || this.#takes(use.entry, text)) return true;
    return false;
  }

  #takes(entry: Entry, text: string): boolean {
    let byShape = this.#verdicts.get(entry);
    if (!byShape) this.#verdicts.set(entry, (byShape = new Map<string, boolean>()));
    const shape = shapeOf(text);
    let verdict = byShape.get(shape);
    if (verdict === undefined) byShape.set(shape, (verdict = couldBeValid(entry, text, this.settings)));
    return verdict;
  }
}
