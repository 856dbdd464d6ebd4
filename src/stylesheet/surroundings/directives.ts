/** The comments that switch us off. They go by source position, so they hold wherever other plugins move or copy a rule. */
import type { Input, Root } from 'postcss';
import type { Range } from '../../engine/syntax/component-values.js';
import { eachNode } from '../nodes/declarations.js';
import { sourceTextOf } from '../nodes/written-text.js';
import type { Subject } from '../nodes/written-text.js';

export const DIRECTIVE_PREFIX = 'canonical-values-';

/** A comment of any language. Its text is without the delimiters. */
export interface Comment extends Range {
  text: string;
}

/** A comment that disables the nodes which start in its range. That of `disable-line` need only touch a declaration. */
export interface Directive extends Range {
  kind: string;
  comment: Range;
}

const kindOf = (commentText: string): string | undefined =>
  /^[\s!*]*canonical-values-(disable-next|disable-line|disable|enable)(?:\s|$)/.exec(commentText)?.[1];

/** The index of the first item that is past a place, in a list where all after it are past it too. */
function firstIndex<Item>(items: Item[], isPast: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `declarations` has an offset inside each declaration of the text, in order. */
export function directivesOf(comments: Comment[], text: string, declarations: number[]): Directive[] {
  const directives: Directive[] = [];
  let region: Directive | undefined;
  // A minified file may have all its comments on one line, whose ends are then looked for once.
  let line: Range = { start: 0, end: -1 };
  for (const { start, end, text: words } of comments) {
    const kind = kindOf(words);
    const comment = { start, end };
    if (kind === 'disable' && !region) directives.push((region = { kind, comment, start, end: Infinity }));
    if (kind === 'enable' && region) [region.end, region] = [start, undefined];
    if (kind === 'disable-next') {
      const next = declarations[firstIndex(declarations, (offset) => offset >= end)] ?? Infinity;
      directives.push({ kind, comment, start, end: next + 1 });
    }
    if (kind === 'disable-line') {
      const lineEnd = start > line.end ? text.indexOf('\n', start) : undefined;
      if (lineEnd !== undefined)
        line = { start: text.lastIndexOf('\n', start) + 1, end: lineEnd < 0 ? text.length : lineEnd };
      directives.push({ kind, comment, ...line });
    }
  }
  return directives;
}

/** Comments, the ends of statements, and all that can hide either. */
const landmarks =
  /\/\*([^]*?)(?:\*\/|$)|(?<!:)\/\/(.*)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^"')]*\)|\\[^]|[#@$]\{[^{}]*\}|([;{}\n]|$)/gi;

/** The directives in the text of a stylesheet that starts at `offset` of its file. With `isIndented`, a line is a statement. */
export function directivesIn(text: string, offset: number, isIndented = false): Directive[] {
  if (!text.includes(DIRECTIVE_PREFIX)) return [];
  const comments: Comment[] = [];
  const declarations: number[] = [];
  let statement = '';
  let done = 0;
  for (const { 0: landmark, 1: block, 2: comment = block, 3: end, index } of text.matchAll(landmarks)) {
    statement += text.slice(done, index);
    done = index + landmark.length;
    if (comment !== undefined) comments.push({ start: index, end: done, text: comment });
    if (end === undefined || (end === '\n' && !isIndented)) continue;
    if (end !== '{' && !statement.trimStart().startsWith('@') && statement.includes(isIndented ? ': ' : ':'))
      declarations.push(index - 1);
    statement = '';
  }
  const moved = ({ start, end }: Range): Range => ({ start: start + offset, end: end + offset });
  return directivesOf(comments, text, declarations).map((directive) => ({
    kind: directive.kind,
    comment: moved(directive.comment),
    ...moved(directive),
  }));
}

/** Finds the directive that covers a node, among those of one text. */
export class DirectiveIndex {
  /** Within a kind, a later directive also ends later, so each list can be searched by halves. */
  readonly #byKind: Directive[][];

  constructor(readonly all: Directive[]) {
    const kinds = all.length > 0 ? ['disable', 'disable-next', 'disable-line'] : [];
    this.#byKind = kinds.map((kind) => all.filter((directive) => directive.kind === kind));
  }

  covering({ type, source }: Subject): Directive | undefined {
    const start = source?.start?.offset ?? -1;
    for (const directives of this.#byKind) {
      const directive = directives[firstIndex(directives, ({ end }) => end > start)];
      const reach = directive?.kind === 'disable-line' && type === 'decl' ? (source?.end?.offset ?? 0) - 1 : start;
      if (directive && directive.start <= Math.max(start, reach)) return directive;
    }
    return undefined;
  }
}

/** The directives over the nodes of one root, which other plugins may have brought in from other files. */
export class Directives {
  readonly #byInput = new Map<Input, DirectiveIndex>();
  #overImported: Map<Subject, Directive> | undefined;

  /** `known` has those of the root's own text, where its reader has found them. */
  constructor(
    private readonly root: Root,
    private readonly isIndented: boolean,
    known?: Directive[],
    private readonly outer?: DirectiveIndex,
  ) {
    if (known && root.source) this.#byInput.set(root.source.input, new DirectiveIndex(known));
  }

  /** Those in the root's own text. */
  get own(): Directive[] {
    return this.root.source ? this.#indexOf(this.root.source.input).all : [];
  }

  covering(node: Subject): Directive | undefined {
    const input = node.source?.start && node.source.input;
    const directive = input && (this.#indexOf(input).covering(node) ?? this.outer?.covering(node));
    if (directive || (input && input === this.root.source?.input)) return directive;
    return (this.#overImported ??= this.#readTree()).get(node);
  }

  #indexOf(parsed: Input): DirectiveIndex {
    let index = this.#byInput.get(parsed);
    if (index) return index;
    const { input, shift } = sourceTextOf(parsed, this.root);
    index = this.#byInput.get(input) ?? new DirectiveIndex(directivesIn(input.css, shift, this.isIndented));
    this.#byInput.set(parsed, index).set(input, index);
    return index;
  }

  /** What was imported or generated has no position among the root's own comments, so there the tree decides. */
  #readTree(): Map<Subject, Directive> {
    const covered = new Map<Subject, Directive>();
    const input = this.root.source?.input;
    if (input && this.own.length === 0) return covered;
    const byOffset = new Map(this.own.map((directive) => [directive.comment.start, directive]));
    let region: Directive | undefined;
    let next: Directive | undefined;
    eachNode(this.root, (node) => {
      if (node.type !== 'comment') {
        const directive = region ?? next;
        if (directive) covered.set(node, directive);
        if (node.type === 'decl') next = undefined;
        return;
      }
      const kind = !input || (node.source?.input ?? input) === input ? kindOf(node.text) : undefined;
      if (!kind || kind === 'disable-line') return;
      const nowhere = { start: -1, end: -1 };
      const directive = byOffset.get(node.source?.start?.offset ?? -1) ?? { kind, comment: nowhere, ...nowhere };
      if (kind === 'disable-next') next = directive;
      else region = kind === 'disable' ? directive : undefined;
    });
    return covered;
  }
}
