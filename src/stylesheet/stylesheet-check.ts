import type { AtRule, Declaration, Document, Root } from 'postcss';
import type { Parsing } from './dialect.js';
import { inSourceOrder, withOnePlatformUnit } from './finding.js';
import type { Finding } from './finding.js';
import { atRuleOf, writtenValue } from './nodes/declarations.js';
import { originalValueOf } from './nodes/source-text.js';
import { Roots } from './roots.js';
import type { Setup } from './setup.js';
import { TargetCheck } from './targets/target-check.js';
import { concernsVariables, readSheet } from './variables/read-sheet.js';
import { RegisteredProperties } from './variables/registered-properties.js';
import { placeOf } from './variables/sheet.js';
import type { Statement } from './variables/sheet.js';
import { suspicionsIn } from './variables/variable-check.js';
import { Variables } from './variables/variables.js';

/** The check of one stylesheet. It changes nothing: its callers write what `review()` gives, and act on `findings()`. */
export class StylesheetCheck {
  readonly #roots: Roots;
  /** Those that had a problem when they were reviewed. */
  readonly #noted = new Set<Declaration>();
  readonly #registrations = new Set<AtRule>();
  readonly #targets: TargetCheck | undefined;
  /** Custom properties, and with `variables` their uses too, in order. To note them spares a second walk of the tree. */
  #withVariables: Declaration[] = [];

  constructor(
    private readonly setup: Setup,
    stylesheet: Root | Document,
    parsing: Parsing,
  ) {
    this.#roots = new Roots(stylesheet, parsing, setup);
    this.#targets = setup.targetsAt && new TargetCheck(setup.targetsAt(this.#roots.path), setup.settings);
  }

  /** The text that the value should have, if it is valid and has another. A problem is noted for `findings()`. */
  review(declaration: Declaration): string | undefined {
    const text = this.#isDashed(declaration.prop) ? undefined : this.#judge(declaration);
    this.#targets?.review(declaration, text);
    if (declaration.prop.startsWith('--') || (this.setup.variables && concernsVariables(declaration)))
      this.#withVariables.push(declaration);
    return text;
  }

  #judge(declaration: Declaration): string | undefined {
    const { prop } = declaration;
    const value = writtenValue(declaration);
    const atRule = atRuleOf(declaration);
    const outcome = this.setup.outcomes.get(prop, value, atRule);
    if (atRule === 'property') this.#registrations.add(declaration.parent as AtRule);
    if (outcome.status === 'valid')
      return outcome.value === value ? undefined : this.#roots.claim(declaration, value)?.spell(value, outcome.value);
    if (outcome.status !== 'skipped') this.#noted.add(declaration);
    return undefined;
  }

  /** Reviews every declaration, and gives each that should be rewritten with its new text. */
  reviewAll(): [Declaration, string][] {
    const rewrites: [Declaration, string][] = [];
    this.#withVariables = [];
    this.#roots.eachDeclaration((declaration) => {
      const text = this.review(declaration);
      if (text !== undefined) rewrites.push([declaration, text]);
    });
    return rewrites;
  }

  /** What is wrong with the stylesheet as it stands now, among the declarations that were reviewed. */
  findings(): Finding[] {
    const own = [...this.#noted].flatMap(
      (declaration) => (this.#roots.holds(declaration) && this.#findingOf(declaration)) || [],
    );
    return inSourceOrder([
      ...withOnePlatformUnit(own),
      ...this.#contradictions(),
      ...this.#unsupported(),
      ...this.#behindVariables(),
    ]);
  }

  /** How many declarations get a verdict, and how many are not ours to judge. */
  count(): { checked: number; skipped: number } {
    const counts = { checked: 0, skipped: 0 };
    this.#roots.eachDeclaration((declaration) => counts[this.#isJudged(declaration) ? 'checked' : 'skipped']++);
    return counts;
  }

  /** Custom and prefixed properties are a third of all, and only a user's grammar could have them. */
  #isDashed(property: string): boolean {
    return property[0] === '-' && this.setup.settings.grammar.addedKeys.size === 0;
  }

  #isJudged(declaration: Declaration): boolean {
    const value = writtenValue(declaration);
    if (this.#isDashed(declaration.prop)) return false;
    const outcome = this.setup.outcomes.get(declaration.prop, value, atRuleOf(declaration));
    const isSeenThrough = this.setup.variables && outcome.status === 'skipped' && outcome.reason === 'substitution';
    return outcome.status === 'valid' || isSeenThrough
      ? this.#roots.claim(declaration, value) !== undefined
      : this.#findingOf(declaration) !== undefined;
  }

  #findingOf(declaration: Declaration): Finding | undefined {
    const value = writtenValue(declaration);
    const outcome = this.setup.outcomes.get(declaration.prop, value, atRuleOf(declaration));
    return 'problem' in outcome ? this.#roots.confirm(declaration, value, outcome.status, outcome.problem) : undefined;
  }

  /** What ships is what counts, so a value is judged as it stands. The report points into it as it was written. */
  #unsupported(): Finding[] {
    const check = this.#targets;
    if (!check) return [];
    return [...check.suspects].flatMap((declaration) => {
      const value = writtenValue(declaration);
      const problem = this.#roots.holds(declaration) && check.problemOf(declaration, value);
      if (!problem || (this.#noted.has(declaration) && this.#findingOf(declaration))) return [];
      const original = originalValueOf(declaration) ?? value;
      const isOurRewrite = original !== value && this.#rewriteOf(declaration, original) === value;
      const inOriginal = isOurRewrite ? check.problemOf(declaration, original) : undefined;
      return this.#roots.confirm(declaration, inOriginal ? original : value, 'unknown', inOriginal ?? problem) ?? [];
    });
  }

  /** One cause gets one report, on the first declaration that is ours to report. */
  #behindVariables(): Finding[] {
    const { variables, settings } = this.setup;
    if (!variables) return [];
    // A style that a bundler took out of a component has a query, and is only a part of the file on disk.
    const file = this.#roots.all[0]?.source?.input.file;
    const isOwn = (statement: Statement): boolean => placeOf(statement).file === file;
    const sheet = readSheet(this.#withVariables, this.#roots, settings);
    const all = new Variables(sheet, variables.current(), isOwn, variables.settings.ignores);
    const byCause = new Map<string, Finding>();
    for (const { declaration, cause, word } of suspicionsIn(all, settings, variables.settings.files.length > 0)) {
      if (byCause.has(cause) || this.#noted.has(declaration)) continue;
      const value = writtenValue(declaration);
      const isReportable = !settings.ignores?.(declaration.prop, value) && this.#roots.claim(declaration, value);
      const finding = isReportable && this.#roots.confirm(declaration, value, 'unknown', word());
      if (finding) byCause.set(cause, finding);
    }
    return [...byCause.values()];
  }

  #rewriteOf(declaration: Declaration, value: string): string | undefined {
    const outcome = this.setup.outcomes.get(declaration.prop, value, atRuleOf(declaration));
    return outcome.status === 'valid' ? this.#roots.around(declaration).spell(value, outcome.value) : undefined;
  }

  /** Such a declaration still wins the cascade, so removing it would change the page. */
  #contradictions(): Finding[] {
    if (this.#registrations.size === 0) return [];
    const registered = new RegisteredProperties(this.setup.settings);
    for (const rule of this.#registrations) registered.register(rule);
    return this.#withVariables
      .filter(({ prop }) => registered.has(prop))
      .flatMap((declaration) => {
        const { prop } = declaration;
        const value = writtenValue(declaration);
        const problem = registered.problemOf(prop, value);
        return (problem && this.#roots.confirm(declaration, value, 'unknown', problem, registered.entryOf(prop))) ?? [];
      });
  }
}
