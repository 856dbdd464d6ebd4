import type { AtRule, Container, Declaration, Document, Node, ProcessOptions, Root } from 'postcss';
import type { Outcome } from '../canonicalize.js';
import type { Problem } from '../problems/problem.js';
import { hasHackPrefix, unwrap, writtenValue } from './declarations.js';
import { hasNestedProperties, holdsNoProperties, isLeftToPreprocessor, usesName, valueNamesOf } from './dialects.js';
import { DIRECTIVE_PREFIX, disabledDeclarations } from './directives.js';
import type { OutcomeCache } from './outcome-cache.js';
import { RegisteredProperties } from './registered-properties.js';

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
  readonly #registrations = new Set<AtRule>();
  readonly #valueNames = new Set<string>();
  readonly #disabled: ReadonlySet<Declaration>;
  readonly #isPreprocessed: boolean;

  constructor(
    private readonly outcomes: OutcomeCache,
    private readonly root: Root | Document,
    { syntax, parser }: Pick<ProcessOptions, 'syntax' | 'parser'>,
  ) {
    this.#isPreprocessed = Boolean(syntax ?? parser);
    const texts = new Set([root.source?.input.css]);
    for (const node of root.type === 'root' ? root.nodes : root.nodes.flatMap(({ nodes }) => nodes)) {
      texts.add(node.source?.input.css);
      for (const name of valueNamesOf(node)) this.#valueNames.add(name);
    }
    const mayHaveDirectives = [...texts].some((text) => text?.includes(DIRECTIVE_PREFIX) ?? true);
    this.#disabled = mayHaveDirectives ? disabledDeclarations(root as Container) : new Set();
  }

  /** Nothing for a declaration that its place or its dialect puts outside our judgement. */
  outcomeOf(declaration: Declaration): Outcome | undefined {
    const { prop } = declaration;
    const parent = declaration.parent as Node | undefined;
    if (!parent || (prop.startsWith('--') && !this.outcomes.settings.grammar.addedKeys.has(prop))) return undefined;
    if (hasHackPrefix(declaration) || holdsNoProperties(parent) || hasNestedProperties(declaration)) return undefined;
    // A plugin that runs later may leave a number here.
    const value = String(writtenValue(declaration));
    if (this.#isExempt(declaration, value)) return undefined;
    const atRule = parent.type === 'atrule' ? (parent as AtRule).name.toLowerCase() : undefined;
    if (atRule === 'property') this.#registrations.add(parent as AtRule);
    const outcome = this.outcomes.get(prop, value, atRule);
    return this.#isPreprocessed && isLeftToPreprocessor(value, outcome) ? undefined : outcome;
  }

  rewrite(visited: Declaration): void {
    const declaration = unwrap(visited);
    const outcome = this.outcomeOf(declaration);
    if (!outcome || outcome.status === 'skipped') return;
    if (outcome.status !== 'valid') {
      this.#doubted.add(declaration);
      return;
    }
    // PostCSS drops the space that ends an escape from the end of a value.
    if (outcome.value === writtenValue(declaration) || outcome.value === `${declaration.value} `) return;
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
      const outcome =
        declaration.root() === this.root || this.root.type === 'document' ? this.outcomeOf(declaration) : undefined;
      if (outcome && 'problem' in outcome) findings.push({ declaration, ...outcome });
    }
    return [...findings, ...this.#contradictions()];
  }

  #isExempt(declaration: Declaration, value: string): boolean {
    return (
      (this.#disabled.size > 0 && this.#disabled.has(declaration)) ||
      (this.#valueNames.size > 0 && usesName(value, this.#valueNames))
    );
  }

  /** Such a declaration still wins the cascade, so removing it would change the page. */
  #contradictions(): Finding[] {
    const registered = new RegisteredProperties(this.outcomes.settings);
    for (const rule of this.#registrations) registered.register(rule.params.trim(), rule);
    const findings: Finding[] = [];
    if (registered.isEmpty) return findings;
    this.root.walkDecls((declaration) => {
      const value = writtenValue(declaration);
      const problem = registered.problemOf(declaration.prop, value);
      if (problem && !this.#isExempt(declaration, value)) findings.push({ declaration, status: 'unknown', problem });
    });
    return findings;
  }
}
