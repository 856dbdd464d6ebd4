/** What one root says about the values in it. It is worked out once for each root. */
import type { AtRule, ChildNode, Declaration, Document, Root } from 'postcss';
import type { Settings } from '../../engine/canonical/settings.js';
import { hasHole } from '../../engine/match/foreign.js';
import type { Entry } from '../../engine/match/grammar.js';
import { isInProperty } from '../../engine/model/problem.js';
import type { Problem } from '../../engine/model/problem.js';
import type { Range } from '../../engine/syntax/component-values.js';
import { atRuleOf, hasValueDirective, isLookalike } from '../nodes/declarations.js';
import type { Diagnostic } from '../nodes/diagnostic.js';
import { hasLineComment, nameOf, rangeInFile } from '../nodes/written-text.js';
import type { Subject } from '../nodes/written-text.js';
import { moduleValuesOf, usesName } from './css-modules.js';
import { dialectOf, languageOf } from './dialect.js';
import type { Dialect, Parsing } from './dialect.js';
import { Directives } from './directives.js';
import type { Directive, DirectiveIndex } from './directives.js';
import { hostOf, mayBeEscaped, spellIn } from './host.js';
import type { Host } from './host.js';
import { Preprocessor } from './preprocessor.js';

/** One stretch of CSS in a file: all of a stylesheet, a `<style>` element, an attribute or a template. */
export interface Piece {
  root: Root;
  host: Host;
  dialect: Dialect;
  /** Whether a line is a statement, as in Stylus. */
  isIndented?: boolean;
  /** Its disable comments, where they were taken out of the text before it was parsed. */
  directives?: Directive[];
  /** The disable comments of the page or script around it. */
  outerDirectives?: DirectiveIndex;
  /** Whether something was taken out of a range of the file before it was parsed, such as a mixin. */
  hasGapIn?: (range: Range) => boolean;
  /** For a root that was made from other text: the diagnostic as it reads, and where it stands, in that text. */
  present?: (diagnostic: Diagnostic, finding: { node: Subject; value: string; problem: Problem }) => Diagnostic;
}

const indentedLanguages = new Set(['sass', 'sss', 'sugarss', 'styl', 'stylus']);

/** The pieces of a tree that another tool parsed. What holds each is told from what its parser left on it. */
export const piecesOf = (tree: Root | Document, parsing: Parsing): Piece[] =>
  (tree.type === 'root' ? [tree] : tree.nodes).map((root) => ({
    root,
    host: hostOf(root),
    dialect: dialectOf(root, parsing),
    isIndented: indentedLanguages.has(languageOf(root, parsing) ?? '') && !root.source?.input.css.includes(';'),
  }));

/** Two slashes that are in no string or URL. */
const startsLineComment = (value: string): boolean =>
  value.includes('//') && value.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^"')]*\)/g, '').includes('//');

export class Surroundings {
  readonly root: Root;
  readonly host: Host;
  readonly directives: Directives;
  readonly preprocessor: Preprocessor | undefined;
  readonly present: Piece['present'];
  readonly #hasGapIn: Piece['hasGapIn'];
  readonly #moduleValues: ReadonlySet<string> | undefined;

  constructor(
    { root, host, dialect, isIndented = false, directives, outerDirectives, hasGapIn, present }: Piece,
    private readonly settings: Settings,
  ) {
    this.root = root;
    this.host = host;
    this.directives = new Directives(root, isIndented, directives, outerDirectives);
    this.preprocessor = dialect === 'css' ? undefined : new Preprocessor(dialect, root);
    this.present = present;
    this.#hasGapIn = hasGapIn;
    this.#moduleValues = moduleValuesOf(root);
  }

  /** Whether the node is what it seems, and has no part that the host or CSS Modules will replace. */
  isLiteral(node: Subject, value: string): boolean {
    return (
      !(node.type === 'decl' && isLookalike(node)) &&
      !hasHole(value) &&
      !hasHole(nameOf(node)) &&
      !this.host.interpolation?.test(value) &&
      !(this.#moduleValues && usesName(value, this.#moduleValues))
    );
  }

  /** Whether a browser gets a value as it stands, though no grammar says what to expect of it. */
  isFinal(node: Subject, value: string): boolean {
    return this.isLiteral(node, value) && !this.host.escape?.test(value) && !this.preprocessor?.mayCompute(value);
  }

  /** Whether a rule shows all its declarations. A mixin or an interpolation may bring in more. */
  isComplete(rule: AtRule): boolean {
    const { nodes = [], raws } = rule;
    // A template's parser keeps a `${mixin}` with the white space around the nodes.
    const space = [raws.after, ...nodes.map((node) => node.raws.before)].join('');
    const isPlain = (node: ChildNode): boolean =>
      node.type === 'comment' || (node.type === 'decl' && /^[\w-]+$/.test(node.prop) && !('nodes' in node));
    return (
      rule.nodes !== undefined && nodes.every(isPlain) && !/[^\s;]/.test(space) && !this.#hasGapIn?.(rangeInFile(rule))
    );
  }

  /** The text to write in place of `written`. Nothing if that is no change, or no spelling of `wanted` is safe here. */
  spell(node: Subject, written: string, wanted: string): string | undefined {
    const { preprocessor, host } = this;
    if (host.isReadOnly) return undefined;
    if (preprocessor && (preprocessor.readsBack(nameOf(node)) || !preprocessor.allowsRewrite(written, wanted)))
      return undefined;
    if ((preprocessor ?? host.hasLineComments) && (hasLineComment(node) || startsLineComment(wanted))) return undefined;
    const text = spellIn(host, written, wanted);
    // PostCSS drops the space that ends an escape from the end of a value, so that space is no change.
    return text === written || text === `${written} ` ? undefined : text;
  }

  /** Whether the problem will still be there in what a browser gets. `own` is a grammar other than the property's. */
  isReal(problem: Problem, declaration: Declaration, value: string, own?: Entry): boolean {
    if (problem.code === 'empty-value') return !hasValueDirective(declaration);
    if (isInProperty(problem) || problem.code === 'unknown-variable') return true;
    if (problem.code === 'unsupported') return !this.preprocessor?.lowers(value, problem);
    const { grammar } = this.settings;
    const name = declaration.prop.toLowerCase();
    const entry = own ?? grammar.find(`@${atRuleOf(declaration) ?? ''} ${name}`) ?? grammar.find(name);
    return (
      !mayBeEscaped(this.host, value, problem) && !(entry && this.preprocessor?.mayRepair(entry, value, this.settings))
    );
  }
}
