/** The comments that switch us off. They go by source position, so they hold wherever other plugins move or copy a rule. */
import type { Declaration, Input, Root } from 'postcss';
import type { Range } from '../engine/syntax/component-values.js';
import { sourceTextOf } from './nodes/source-text.js';

export const DIRECTIVE_PREFIX = 'canonical-values-';

/** `text` is that of a comment, without its delimiters. */
export const directiveOf = (text: string): string | undefined =>
  /^[\s!]*canonical-values-(disable-next|disable|enable)(?:\s|$)/.exec(text)?.[1];

/** Comments, the ends of statements, and all that can hide either. */
const landmarks =
  /\/\*([^]*?)(?:\*\/|$)|(?<!:)\/\/(.*)|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|url\([^"')]*\)|\\[^]|[#@$]\{[^{}]*\}|([;{}\n]|$)/gi;

/** The parts of a text in which no declaration that starts there is ours. With `isIndented`, a line is a statement. */
function disabledRanges(text: string, isIndented: boolean): Range[] {
  const ranges: Range[] = [];
  let region: Range | undefined;
  let next: number | undefined;
  let statement = '';
  let done = 0;
  for (const { 0: landmark, 1: block, 2: comment = block, 3: end, index } of text.matchAll(landmarks)) {
    if (next !== undefined) statement += text.slice(done, index);
    done = index + landmark.length;
    const directive = comment === undefined ? undefined : directiveOf(comment);
    if (directive === 'disable-next') next ??= index;
    if (directive === 'disable' && !region) ranges.push((region = { start: index, end: Infinity }));
    if (directive === 'enable' && region) [region.end, region] = [index, undefined];
    if (next === undefined || end === undefined || (end === '\n' && !isIndented)) continue;

    const isDeclaration =
      end !== '{' && !statement.trimStart().startsWith('@') && statement.includes(isIndented ? ': ' : ':');
    if (isDeclaration && !(region && region.start < next)) ranges.push({ start: next, end: index });
    if (isDeclaration) next = undefined;
    statement = '';
  }
  return ranges.sort((a, b) => a.start - b.start);
}

function covers(ranges: Range[], offset: number): boolean {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return offset < (ranges[low - 1]?.end ?? 0);
}

export class Directives {
  readonly #byInput = new Map<Input, { ranges: Range[]; shift: number }>();
  #guests: Set<Declaration> | undefined;

  constructor(
    private readonly root: Root,
    private readonly isIndented: boolean,
  ) {}

  disables(declaration: Declaration): boolean {
    const { input, start } = declaration.source ?? {};
    if (input && start) {
      const { ranges, shift } = this.#byInput.get(input) ?? this.#read(input);
      if (ranges.length > 0 && covers(ranges, start.offset - shift)) return true;
      if (input === this.root.source?.input) return false;
    }
    return (this.#guests ??= this.#disabledGuests()).has(declaration);
  }

  #read(key: Input): { ranges: Range[]; shift: number } {
    const { input, shift } = sourceTextOf(key, this.root);
    const known = this.#byInput.get(input) ?? {
      ranges: input.css.includes(DIRECTIVE_PREFIX) ? disabledRanges(input.css, this.isIndented) : [],
      shift,
    };
    this.#byInput.set(key, known).set(input, known);
    return known;
  }

  /** What was imported or generated has no position among the root's own comments, so there the tree decides. */
  #disabledGuests(): Set<Declaration> {
    const disabled = new Set<Declaration>();
    const own = this.root.source?.input;
    if (own && !own.css.includes(DIRECTIVE_PREFIX)) return disabled;
    let [isInRegion, skipsNext] = [false, false];
    this.root.walk((node) => {
      if (node.type === 'decl') {
        if (isInRegion || skipsNext) disabled.add(node);
        skipsNext = false;
      } else if (node.type === 'comment' && (!own || (node.source?.input ?? own) === own)) {
        const directive = directiveOf(node.text);
        if (directive === 'disable-next') skipsNext = true;
        else if (directive) isInRegion = directive === 'disable';
      }
    });
    return disabled;
  }
}
