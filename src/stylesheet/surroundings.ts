/** What one root says about the declarations in it. It is worked out once for each root. */
import type { Declaration, Root } from 'postcss';
import type { Settings } from '../engine/canonical/settings.js';
import type { Entry } from '../engine/match/grammar.js';
import type { Problem } from '../engine/model/problem.js';
import { moduleValuesOf, usesName } from './css-modules.js';
import { dialectOf, languageOf } from './dialect.js';
import type { Parsing } from './dialect.js';
import { Directives } from './directives.js';
import { Preprocessor } from './expressions.js';
import { hostOf, mayBeEscaped, spellIn } from './host.js';
import type { Host } from './host.js';
import { atRuleOf, isLookalike, isSpelled } from './nodes/declarations.js';
import { isInProperty } from './nodes/source-text.js';
import { hasValueDirective } from './removal.js';

const indentedLanguages = new Set(['sass', 'sss', 'sugarss', 'styl', 'stylus']);

export class Surroundings {
  readonly #host: Host;
  readonly #directives: Directives;
  readonly #moduleValues: ReadonlySet<string> | undefined;
  readonly #preprocessor: Preprocessor | undefined;

  constructor(
    readonly root: Root,
    parsing: Parsing,
    private readonly settings: Settings,
  ) {
    const dialect = dialectOf(root, parsing);
    const isIndented = indentedLanguages.has(languageOf(root, parsing) ?? '') && !root.source?.input.css.includes(';');
    this.#host = hostOf(root);
    this.#directives = new Directives(root, isIndented);
    this.#moduleValues = moduleValuesOf(root);
    this.#preprocessor = dialect === 'css' ? undefined : new Preprocessor(dialect, root);
  }

  /** Whether it is a declaration, is not switched off, and has no part that the host or CSS Modules will replace. */
  isOurs(declaration: Declaration, value: string): boolean {
    return !this.#directives.disables(declaration) && this.isLiteral(declaration, value);
  }

  /** The same, whether or not it is switched off. */
  isLiteral(declaration: Declaration, value: string): boolean {
    return (
      !isLookalike(declaration) &&
      !this.#host.interpolation?.test(value) &&
      !(this.#moduleValues && usesName(value, this.#moduleValues))
    );
  }

  get isRuleLike(): boolean {
    return this.#host.isRuleLike;
  }

  /** Whether a browser gets the value of a custom property as it stands. Less and older Sass compute in those too. */
  isFinal(declaration: Declaration, value: string): boolean {
    return (
      this.isLiteral(declaration, value) && !this.#host.escape?.test(value) && !this.#preprocessor?.mayCompute(value)
    );
  }

  /** The text to write in place of `written`. Nothing if that is no change, or no spelling of `wanted` is safe here. */
  spell(written: string, wanted: string): string | undefined {
    const text =
      this.#preprocessor?.allowsRewrite(written, wanted) === false ? undefined : spellIn(this.#host, written, wanted);
    return text === undefined || isSpelled(written, text) ? undefined : text;
  }

  /** Whether the problem will still be there in what a browser gets. `own` is a grammar other than the property's. */
  isReal(problem: Problem, declaration: Declaration, value: string, own?: Entry): boolean {
    if (problem.code === 'empty-value') return !hasValueDirective(declaration);
    if (isInProperty(problem) || problem.code === 'unknown-variable') return true;
    if (problem.code === 'unsupported') return !this.#preprocessor?.lowers(value, problem);
    const { grammar } = this.settings;
    const name = declaration.prop.toLowerCase();
    const entry = own ?? grammar.find(`@${atRuleOf(declaration) ?? ''} ${name}`) ?? grammar.find(name);
    return (
      !mayBeEscaped(this.#host, value, problem) &&
      !(entry && this.#preprocessor?.mayRepair(entry, value, this.settings))
    );
  }
}
