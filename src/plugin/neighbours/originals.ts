/** Finds what an author wrote for a node that another tool has printed and parsed anew, without its comments and its place. */
import type { Node, Rule } from 'postcss';
import { canonicalize } from '../../engine/canonicalize.js';
import { takes } from '../../engine/match/grammar.js';
import { groupBy } from '../../engine/model/groups.js';
import { conversions, inCanonicalUnit } from '../../engine/model/units.js';
import { walkComponents } from '../../engine/syntax/component-values.js';
import { componentsOf } from '../../engine/syntax/parse.js';
import { nameOf, writtenValue } from '../../stylesheet/nodes/written-text.js';
import type { Subject } from '../../stylesheet/nodes/written-text.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { kept } from './neighbour.js';
import type { PlacedReport } from './neighbour.js';

export interface Original {
  node: Subject;
  isIgnored: boolean;
  selectors: string[][];
}

export const originalsIn = (stylesheet: Stylesheet, isAllIgnored = false): Original[] =>
  stylesheet.subjects().map((node) => ({
    node,
    isIgnored: isAllIgnored || stylesheet.isIgnored(node) || stylesheet.isDisabled(node),
    selectors: selectorWordsOf(node),
  }));

/** A value without what a minifier changes in one that it cannot parse: spaces, quotes, folders, and how numbers and colours are spelled. */
function gistOf(value: string): string {
  const words: string[] = [];
  let done = 0;
  for (const { kind, name, text, number, start, end } of walkComponents(componentsOf(value) ?? [])) {
    if (start < done) continue;
    const written = value.slice(start, end);
    const isUrl = kind === 'url' || (kind === 'function' && name === 'url');
    const color = takes('color', written) ? canonicalize('color', written, { colors: 'rgb' }) : undefined;
    if (isUrl || color) done = end;
    if (isUrl) words.push('url');
    else if (color?.status === 'valid') words.push(color.value);
    else if (kind !== 'numeric') words.push(text);
    else
      words.push(
        inCanonicalUnit({ value: number, unit: name }).toPrecision(4),
        conversions.get(name)?.canonical ?? name,
      );
  }
  return words.join(' ').toLowerCase();
}

/**
 * The words of each selector of the nearest rule. Nesting, scoping and merging add to them, and take none away. What
 * stands in no rule has none, and so may turn up in any, as the declarations of an `@utility` do.
 */
function selectorWordsOf(node: Node): string[][] {
  let rule: Node | undefined = node.parent;
  while (rule && rule.type !== 'rule') rule = rule.parent;
  return (rule ? (rule as Rule).selectors : ['']).map((selector) => selector.toLowerCase().match(/\w+/g) ?? []);
}

export class Originals {
  readonly #byName: Map<string, Original[]>;
  /** By name and then by gist, which is worked out only for the names that are asked for. */
  readonly #byGist = new Map<string, Map<string, Original[]>>();
  readonly #mayBeIgnored: boolean;

  /** Unless `isComplete`, there are more originals, which could not be read. */
  constructor(originals: Original[], isComplete = true) {
    this.#byName = groupBy(originals, ({ node }) => nameOf(node).toLowerCase());
    this.#mayBeIgnored = !isComplete || originals.some(({ isIgnored }) => isIgnored);
  }

  /** Those that the node may have been printed from: they have its name and value, and a selector that is part of its own. */
  of(node: Subject, value: string): Original[] {
    const name = nameOf(node).toLowerCase();
    const byGist =
      this.#byGist.get(name) ?? groupBy(this.#byName.get(name) ?? [], (each) => gistOf(writtenValue(each.node)));
    this.#byGist.set(name, byGist);
    const printed = new Set(selectorWordsOf(node).flat());
    return (byGist.get(gistOf(value)) ?? []).filter(({ selectors }) =>
      selectors.some((words) => words.every((word) => printed.has(word))),
    );
  }

  wasIgnored(node: Subject, value: string): boolean {
    const originals = this.#mayBeIgnored ? this.of(node, value) : [];
    return originals.length > 0 && originals.every(({ isIgnored }) => isIgnored);
  }

  /** Doubt keeps a declaration: where any is ignored, only one that is known to be none of them is removed. */
  keepingIgnored(report: PlacedReport): PlacedReport {
    if (!this.#mayBeIgnored) return report;
    const originals = this.of(report.node, report.value);
    const isSure = originals.length > 0 && !originals.some(({ isIgnored }) => isIgnored);
    return isSure ? report : kept(report, 'it may come from one that is ignored');
  }
}
