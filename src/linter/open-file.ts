/** One file on its way from text to diagnostics and edits. */
import type { Declaration } from 'postcss';
import { excerpt } from '../engine/diagnose/words/excerpt.js';
import type { Source } from '../source/file/source.js';
import { check, isChecked } from '../stylesheet/checks/index.js';
import type { Policy } from '../stylesheet/checks/index.js';
import { unusedDisables } from '../stylesheet/checks/unused-disables.js';
import type { Diagnostic as Unplaced, Edit } from '../stylesheet/nodes/diagnostic.js';
import { headOf, rangeInFile, writtenValue } from '../stylesheet/nodes/written-text.js';
import type { Subject } from '../stylesheet/nodes/written-text.js';
import type { Configuration } from '../stylesheet/options.js';
import { remove } from '../stylesheet/removal.js';
import type { Rewrite, Stylesheet } from '../stylesheet/stylesheet.js';
import { editsToRemove } from './edits.js';
import { stylesheetOf } from '../source/open.js';
import type { Project } from './project.js';
import { sureAmong } from './sure-repairs.js';

/** A problem at its place in a file. Lines and columns count from 1, and the end is exclusive. */
export interface Diagnostic extends Unplaced {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** How many declarations get a verdict, and how many are not ours to judge. */
export interface Counts {
  checked: number;
  skipped: number;
}

export class OpenFile {
  readonly stylesheet: Stylesheet;
  readonly #removals: Edit[] = [];

  constructor(
    readonly source: Source,
    configuration: Configuration,
    private readonly project: Project,
  ) {
    // A file that could not be read whole is not written, so nothing in it is said to be removed.
    const keepsAll = source.unread.length > 0 && configuration.strictness === 'remove';
    this.stylesheet = stylesheetOf(source, keepsAll ? { ...configuration, strictness: 'report' } : configuration);
  }

  /** Lets every other file of the project know this one's variables. */
  define(): void {
    this.project.define(this.stylesheet);
  }

  count(): Counts {
    const { declarations } = this.stylesheet.nodes();
    const checked = declarations.filter((declaration) => isChecked(declaration, this.stylesheet)).length;
    return { checked, skipped: declarations.length - checked };
  }

  /** Gives each valid value the spelling that the options ask for. Browsers get the result, so `targets` then judges it. */
  respell(): void {
    for (const node of this.stylesheet.subjects()) {
      const text = this.stylesheet.respelling(node);
      if (text !== undefined) this.rewrite(node, text);
    }
  }

  /** A value with something in it that was set aside, such as a `//` comment, stays as it is. */
  rewrite(node: Subject, text: string): void {
    const { start, end } = rangeInFile(node);
    const { root } = this.stylesheet.around(node);
    const shift = rangeInFile(root).start;
    const ownEnd = node.type === 'decl' ? end : start + (headOf(node) + writtenValue(node)).length;
    if (this.source.text.startsWith(root.source?.input.css.slice(start - shift, ownEnd - shift) ?? '', start))
      this.stylesheet.rewrite(node, text);
  }

  /** What is wrong with the file as it stands, in source order. Under `strictness: 'remove'`, it also removes. */
  diagnose(policy: Policy): Diagnostic[] {
    const reports = check(this.stylesheet, this.project, policy);
    const removed = reports.flatMap(({ node, diagnostic }) => (diagnostic.removed ? [node as Declaration] : []));
    for (const declaration of removed) this.#removals.push(...editsToRemove(declaration, this.source.text));
    for (const declaration of removed) remove(declaration);
    const { severityOf } = this.stylesheet.configuration;
    const unread = this.source.unread.map((fault): Unplaced => ({
      ...fault,
      severity: severityOf(fault.code, 'error') ?? 'error',
      edits: [],
    }));
    const message = this.stylesheet.targets?.complaint;
    if (message) unread.push({ code: 'not-checked', severity: 'warning', message, start: 0, end: 0, edits: [] });
    return [...unread, ...reports.map(({ diagnostic }) => diagnostic)]
      .sort((a, b) => a.start - b.start)
      .map((diagnostic) => this.place(diagnostic));
  }

  /** Ask this last. In a file that was not read whole, a comment may be about what was not read. */
  unusedDisables(policy: Policy): Diagnostic[] {
    if (this.source.unread.length > 0) return [];
    return unusedDisables(this.stylesheet, policy).map(({ diagnostic }) => this.place(diagnostic));
  }

  /** The problems whose edits may be made with nobody looking, in source order. Suppressed ones are among them. */
  repairs(): Diagnostic[] {
    const reports = check(this.stylesheet, this.project, { severity: 'error', repeats: true });
    return sureAmong(reports, this.stylesheet).map(({ diagnostic }) => this.place(diagnostic));
  }

  place(diagnostic: Unplaced): Diagnostic {
    const { lines } = this.source;
    const [start, end] = [lines.positionAt(diagnostic.start), lines.positionAt(diagnostic.end)];
    return { ...diagnostic, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
  }

  editOf({ node, before, after }: Rewrite): Edit {
    const start = rangeInFile(node).start + headOf(node).length;
    if (!this.source.text.startsWith(before, start))
      throw new Error(`The parser puts "${excerpt(before)}" where it is not, so nothing is rewritten.`);
    return { start, end: start + before.length, text: after };
  }

  /** The rewrites and removals so far, in source order. A file that could not be read whole has none. */
  edits(): Edit[] {
    if (this.source.unread.length > 0) return [];
    const rewrites = [...this.stylesheet.rewrites.values()].filter(({ node }) => node.parent);
    return [...rewrites.map((rewrite) => this.editOf(rewrite)), ...this.#removals].sort((a, b) => a.start - b.start);
  }
}
