import type { AtRule, Declaration, Document, ProcessOptions, Root } from 'postcss';
import type { Settings } from '../engine/canonical/settings.js';
import type { Outcome } from '../engine/canonicalize.js';
import { isGroupRule } from '../engine/model/at-rules.js';
import type { Problem } from '../engine/model/problem.js';
import { hasHackPrefix, isSpelled, ownerOf, unwrap, writtenValue } from './declarations.js';
import { hasNestedProperties, holdsNoProperties, isLeftToPreprocessor } from './dialects.js';
import { exemptionOf } from './exemptions.js';
import type { Exemption } from './exemptions.js';
import { OutcomeCache } from './outcome-cache.js';
import { RegisteredProperties } from './registered-properties.js';

export type Review = Exclude<Outcome, { status: 'skipped' }>;

export interface Finding {
  declaration: Declaration;
  status: 'invalid' | 'unknown';
  problem: Problem;
}

/** After this many rewrites of one declaration, another plugin is undoing them, and it gets the last word. */
const MAX_REWRITES = 3;

/** Each check counts on from the one before, so that a tree which is processed again starts afresh. */
let nextFirstCount = 0;

/** The state of checking one stylesheet. */
export class StylesheetCheck {
  readonly #firstCount = (nextFirstCount += MAX_REWRITES);
  readonly #doubted = new Set<Declaration>();
  readonly #customProperties: Declaration[] = [];
  readonly #registrations = new Set<AtRule>();
  readonly #outcomes: OutcomeCache;
  readonly #isExempt: Exemption | undefined;
  readonly #isPreprocessed: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly root: Root | Document,
    { syntax, parser }: Pick<ProcessOptions, 'syntax' | 'parser'>,
  ) {
    this.#outcomes = new OutcomeCache(settings);
    this.#isExempt = exemptionOf(root);
    this.#isPreprocessed = Boolean(syntax ?? parser);
  }

  /**
   * A new text or a problem. Nothing if the declaration is fine as it is, or is outside our judgement.
   * Custom properties and `@property` rules are noted for `findings`.
   */
  review(declaration: Declaration): Review | undefined {
    const { prop, parent } = declaration;
    if (prop.startsWith('--') && !this.settings.grammar.addedKeys.has(prop)) {
      this.#customProperties.push(declaration);
      return undefined;
    }
    // Another plugin may have left a number here.
    const value = String(writtenValue(declaration));
    const atRule = parent?.type === 'atrule' ? this.#enter(parent) : undefined;
    const outcome = this.#outcomes.get(prop, value, atRule);
    if (outcome.status === 'skipped' || (outcome.status === 'valid' && isSpelled(value, outcome.value)))
      return undefined;

    const isForeign =
      !parent ||
      holdsNoProperties(parent) ||
      hasHackPrefix(declaration) ||
      hasNestedProperties(declaration) ||
      this.#isExempt?.(declaration, value) ||
      (this.#isPreprocessed && isLeftToPreprocessor(value, outcome));
    return isForeign ? undefined : outcome;
  }

  /** The name of an at-rule, if it changes what its declarations mean. */
  #enter(rule: AtRule): string | undefined {
    const name = rule.name.toLowerCase();
    if (name === 'property') this.#registrations.add(rule);
    if (!isGroupRule(name)) return name;
    // Only in `@function` may a group rule hold descriptors.
    const owner = ownerOf(rule);
    return owner?.type === 'atrule' && (owner as AtRule).name === 'function' ? 'function' : undefined;
  }

  rewrite(visited: Declaration): void {
    const declaration = unwrap(visited);
    const outcome = this.review(declaration);
    if (!outcome) return;
    if (outcome.status !== 'valid') {
      this.#doubted.add(declaration);
      return;
    }

    // The count is in `raws`, so that a copy which replaces the declaration inherits it.
    const count = Math.max(Number(declaration.raws.canonicalRewrites ?? 0), this.#firstCount);
    if (count >= this.#firstCount + MAX_REWRITES) return;
    declaration.raws.canonicalRewrites = count + 1;
    declaration.value = outcome.value;
  }

  /** What is wrong with the stylesheet as it stands now, among the declarations that `rewrite` saw. */
  findings(): Finding[] {
    const findings: Finding[] = [];
    for (const declaration of this.#doubted) {
      const outcome = this.#isInTree(declaration) ? this.review(declaration) : undefined;
      if (outcome && 'problem' in outcome) findings.push({ declaration, ...outcome });
    }
    return [...findings, ...this.#contradictions()];
  }

  #isInTree(declaration: Declaration): boolean {
    const root = declaration.root();
    return root === this.root || root.parent === this.root;
  }

  /** Such a declaration still wins the cascade, so removing it would change the page. */
  #contradictions(): Finding[] {
    const registered = new RegisteredProperties(this.settings);
    for (const rule of this.#registrations) registered.register(rule.params.trim(), rule);
    if (registered.isEmpty) return [];
    return [...new Set(this.#customProperties.filter(({ prop }) => registered.has(prop)))].flatMap(
      (declaration): Finding[] => {
        const value = String(writtenValue(declaration));
        const problem = this.#isExempt?.(declaration, value)
          ? undefined
          : registered.problemOf(declaration.prop, value);
        return problem && this.#isInTree(declaration) ? [{ declaration, status: 'unknown', problem }] : [];
      },
    );
  }
}
