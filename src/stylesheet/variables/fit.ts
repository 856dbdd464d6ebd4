import type { Settings } from '../../engine/canonical/settings.js';
import { couldBeValid } from '../../engine/could-be-valid.js';
import type { Entry } from '../../engine/match/grammar.js';
import type { Memory } from '../../engine/match/wildcards.js';
import { open, outlineOfChoice } from './filling.js';
import type { Choice, Override } from './filling.js';
import type { Scope } from './scope.js';
import type { Statement } from './sheet.js';

/** Whether statements can be valid. Values of one outline are tried only once. */
export class Fit {
  readonly #verdicts = new Map<Entry, Map<string, boolean>>();
  readonly #memory: Memory = new Map();

  constructor(
    private readonly scope: Scope,
    private readonly settings: Settings,
  ) {}

  /** Whether some choice of values makes it valid. What has no grammar takes anything. */
  passes(use: Statement, override?: Override): boolean {
    const { entry, template } = use;
    if (!entry) return true;
    const { lone } = template;
    if (lone) return (override?.(lone) ?? this.scope.choicesAt(lone, use)).some((each) => this.#takes(entry, each));
    for (const filling of this.scope.fillings(template, use, override)) if (this.#takes(entry, filling)) return true;
    return false;
  }

  #takes(entry: Entry, value: Choice): boolean {
    if (value.text === open[0]?.text) return true;
    let byOutline = this.#verdicts.get(entry);
    if (!byOutline) this.#verdicts.set(entry, (byOutline = new Map<string, boolean>()));
    const outline = outlineOfChoice(value);
    let verdict = byOutline.get(outline);
    if (verdict === undefined)
      byOutline.set(outline, (verdict = couldBeValid(entry, value.text, this.settings, this.#memory)));
    return verdict;
  }
}
