/** Checks custom properties against their `@property` rules. https://drafts.css-houdini.org/css-properties-values-api-1/ */
import type { AtRule } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import { wordProblem } from '../../engine/diagnose/wording.js';
import { describe } from '../../engine/diagnose/words/describe.js';
import { judge } from '../../engine/judge.js';
import { entryOf } from '../../engine/match/added-grammar.js';
import { reasonToSkipText } from '../../engine/match/foreign.js';
import type { Entry } from '../../engine/match/grammar.js';
import { faultAt } from '../../engine/model/problem.js';
import type { Problem } from '../../engine/model/problem.js';
import { syntaxOf } from './syntaxes.js';

const link = 'https://drafts.css-houdini.org/css-properties-values-api-1/#the-syntax-descriptor';

export class RegisteredProperties {
  readonly #syntaxes = new Map<string, string>();
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly settings: Settings) {}

  has(name: string): boolean {
    return this.#syntaxes.has(name);
  }

  /** The last rule for a name wins. */
  register(rule: AtRule): void {
    const [name, syntax] = [rule.params.trim(), syntaxOf(rule)];
    if (syntax === undefined) this.#syntaxes.delete(name);
    else this.#syntaxes.set(name, syntax);
  }

  entryOf(property: string): Entry | undefined {
    const syntax = this.#syntaxes.get(property);
    if (syntax === undefined) return undefined;
    const entry = this.#entries.get(syntax) ?? entryOf(syntax);
    this.#entries.set(syntax, entry);
    return entry;
  }

  problemOf(property: string, value: string): Problem | undefined {
    const syntax = this.#syntaxes.get(property);
    // An empty value is a common way to switch a property off.
    if (syntax === undefined || value.trim() === '' || this.settings.ignores?.(property, value)) return undefined;
    if (reasonToSkipText(value)) return undefined;
    const entry = this.entryOf(property);
    const verdict = entry && judge(entry, value, this.settings);
    if (!entry || verdict?.status !== 'invalid') return undefined;
    const complaint = `goes against its @property rule, which asks for ${describe(entry, this.settings.grammar) ?? 'another type'}`;
    return wordProblem(
      faultAt(verdict.fault, 'registered-syntax', complaint, verdict.fault.suggestion),
      property,
      value,
      link,
      'unknown',
    );
  }
}
