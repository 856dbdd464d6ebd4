/** The CSS of one file, which in a component is several roots, and the rewrites that were made in it. */
import type { AtRule, Declaration, Document, Input, Node, Root, Rule } from 'postcss';
import { outcomeOfPrelude } from '../engine/at-rules/prelude.js';
import type { PreludeOutcome } from '../engine/at-rules/prelude.js';
import type { Outcome } from '../engine/canonicalize.js';
import type { Leniency } from '../engine/support/leniency.js';
import type { Targets } from '../engine/targets.js';
import { fileOfId, originalFileOf } from './ignored-files.js';
import { atRuleOf, eachNode, standardNameOf } from './nodes/declarations.js';
import { nameOf, setValue, writtenValue } from './nodes/written-text.js';
import type { Subject } from './nodes/written-text.js';
import type { Configuration } from './options.js';
import type { Parsing } from './surroundings/dialect.js';
import type { Directive } from './surroundings/directives.js';
import { piecesOf, Surroundings } from './surroundings/surroundings.js';
import type { Piece } from './surroundings/surroundings.js';

export interface Nodes {
  declarations: Declaration[];
  atRules: AtRule[];
  /** The rules inside `@keyframes`. */
  keyframes: Rule[];
}

export interface Rewrite {
  node: Subject;
  name: string;
  /** The value as its author wrote it. */
  before: string;
  after: string;
}

export class Stylesheet {
  /** By the node's `source`, which the copies that other plugins make of it share. */
  readonly rewrites = new Map<object, Rewrite>();
  /** The disable comments that have kept back a report or a rewrite. */
  readonly usedDirectives = new Set<Directive>();
  /** Whether a node was ignored in a text from which another tool has printed this one. */
  wasIgnored: ((node: Subject, value: string) => boolean) | undefined;
  readonly #surroundings: Map<Root, Surroundings>;
  readonly #ignoredInputs = new Map<Input | undefined, boolean>();

  /**
   * `file` is its path, and may end in a bundler's query, as in `App.vue?type=style`. `fileText` is all of that file,
   * where it was one of our readers that found the pieces.
   */
  constructor(
    readonly pieces: Piece[],
    readonly file: string | undefined,
    readonly configuration: Configuration,
    readonly fileText?: string,
  ) {
    this.#surroundings = new Map(pieces.map((piece) => [piece.root, new Surroundings(piece, configuration.settings)]));
  }

  /** The file on disk. */
  get path(): string | undefined {
    return this.file && fileOfId(this.file);
  }

  /** The file that a node was written in, from which another plugin may have imported it. */
  pathOf(node: Node): string | undefined {
    const file = node.source?.input.file;
    return file === undefined ? this.path : fileOfId(file);
  }

  /** What need not be reported of a node for `targets`. */
  leniencyAt(node: Node): Leniency {
    const { leniency } = this.configuration;
    return this.around(node).host.addsPrefixes ? { ...leniency, prefixesLater: true } : leniency;
  }

  get targets(): Targets | undefined {
    return this.configuration.targetsAt?.(this.path);
  }

  around(node: Node): Surroundings {
    const [first] = this.pieces;
    const surroundings = this.#surroundings.get(first && this.pieces.length === 1 ? first.root : node.root());
    if (!surroundings) throw new Error('The node is not in this stylesheet.');
    return surroundings;
  }

  /** The nodes as they stand now, in source order. */
  nodes(): Nodes {
    const nodes: Nodes = { declarations: [], atRules: [], keyframes: [] };
    for (const { root } of this.pieces)
      eachNode(root, (node) => {
        if (node.type === 'decl') nodes.declarations.push(node);
        else if (node.type === 'atrule') nodes.atRules.push(node);
        else if (this.isKeyframe(node)) nodes.keyframes.push(node);
      });
    return nodes;
  }

  /** The nodes whose values may be rewritten. */
  subjects(): Subject[] {
    const { declarations, atRules, keyframes } = this.nodes();
    return this.configuration.atRules ? [...declarations, ...atRules, ...keyframes] : declarations;
  }

  isKeyframe(node: Node): node is Rule {
    const parent = node.type === 'rule' ? node.parent : undefined;
    if (parent?.type === 'root') return this.around(node).host.holdsKeyframes === true;
    return parent?.type === 'atrule' && standardNameOf(parent as AtRule) === 'keyframes';
  }

  outcomeOfPrelude(node: AtRule | Rule, value: string): PreludeOutcome {
    if (node.type === 'rule' && !this.isKeyframe(node)) return { status: 'skipped' };
    const { settings } = this.configuration;
    const { preprocessor } = this.around(node);
    return outcomeOfPrelude(node.type === 'rule' ? '' : standardNameOf(node), value, settings, {
      hasBlock: node.nodes !== undefined,
      mayRepair: preprocessor && ((entry, part) => preprocessor.mayRepair(entry, part, settings)),
    });
  }

  outcomeOf(declaration: Declaration, value = writtenValue(declaration)): Outcome {
    return this.configuration.outcomes.of(declaration.prop, value, atRuleOf(declaration));
  }

  /** Whether the node is in a file that is checked, and says all that a browser will get. */
  isOurs(node: Subject, value: string): boolean {
    return !this.isIgnored(node) && this.around(node).isLiteral(node, value) && !this.wasIgnored?.(node, value);
  }

  /** Ask this last, where there is something to report or to rewrite, since the comment then counts as used. */
  isDisabled(node: Subject): boolean {
    const directive = this.around(node).directives.covering(node);
    if (directive) this.usedDirectives.add(directive);
    return directive !== undefined;
  }

  /** The text that a value should have, if it is valid and has another. */
  respelling(node: Subject): string | undefined {
    // A preprocessor reads a condition by rules of its own, so there it keeps its spelling.
    if (this.configuration.settings.output === 'source' || (node.type !== 'decl' && this.around(node).preprocessor))
      return undefined;
    const value = writtenValue(node);
    const outcome = node.type === 'decl' ? this.outcomeOf(node, value) : this.outcomeOfPrelude(node, value);
    if (outcome.status !== 'valid' || outcome.value === value || !this.isOurs(node, value)) return undefined;
    const text = this.around(node).spell(node, value, outcome.value);
    return text === undefined || this.isDisabled(node) ? undefined : text;
  }

  rewrite(node: Subject, after: string): void {
    const before = this.rewriteOf(node)?.before ?? writtenValue(node);
    this.rewrites.set(node.source ?? node, { node, name: nameOf(node), before, after });
    setValue(node, after);
  }

  /** Our rewrite of a node, unless another plugin has changed it since. */
  rewriteOf(node: Subject): Rewrite | undefined {
    const rewrite = this.rewrites.get(node.source ?? node);
    return rewrite?.after === writtenValue(node) && rewrite.name === nameOf(node) ? rewrite : undefined;
  }

  isIgnored(node: Subject): boolean {
    const { isIgnored } = this.configuration;
    if (!isIgnored) return false;
    const input = node.source?.input;
    let isInputIgnored = this.#ignoredInputs.get(input);
    if (isInputIgnored === undefined) {
      const file = input?.file ?? this.file;
      this.#ignoredInputs.set(input, (isInputIgnored = file !== undefined && isIgnored(file)));
    }
    const original = !isInputIgnored && input?.map ? originalFileOf(node) : undefined;
    return original === undefined ? isInputIgnored : isIgnored(original);
  }
}

/** The stylesheet in a tree that another tool parsed. */
export function stylesheetOfTree(tree: Root | Document, parsing: Parsing, configuration: Configuration): Stylesheet {
  const pieces = piecesOf(tree, parsing);
  return new Stylesheet(pieces, pieces[0]?.root.source?.input.file ?? parsing.from, configuration);
}
