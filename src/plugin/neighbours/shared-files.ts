/** Vite copies an imported file or a composed CSS Module into each stylesheet that uses it, and so checks it as often. */
import type { Result } from 'postcss';
import { isUnderVite, selectorAround } from './vite.js';
import type { Neighbour, PlacedReport } from './neighbour.js';

/** What one instance of the plugin has reported so far. */
export class SharedFiles {
  readonly #stylesheets = new Set<string | undefined>();
  readonly #byFile = new Set<string>();
  /** Vite 7 gives a composed copy no file, so that is known by its selector. Each tells whether its report had a file. */
  readonly #bySelector = new Map<string, boolean>();

  /** A stylesheet that comes again is being rebuilt, and then gets all its reports, whoever else has had them. */
  neighbourOf(result: Result): Neighbour | undefined {
    if (!isUnderVite(result)) return undefined;
    const isRebuild = this.#stylesheets.has(result.opts.from);
    this.#stylesheets.add(result.opts.from);
    const counts = new Map<string, number>();
    // A composed copy has other positions than its file, so equal mistakes are told apart by their order.
    const numbered = (key: string): string => `${key} ${String(counts.set(key, (counts.get(key) ?? 0) + 1).get(key))}`;
    return {
      revise: (reports) =>
        reports.map((report) =>
          this.#isKnown(report, numbered) && !isRebuild ? { ...report, isRepeat: true } : report,
        ),
    };
  }

  /** Notes the report, and tells whether it had been noted. */
  #isKnown({ node, shownAt = node, diagnostic }: PlacedReport, numbered: (key: string) => string): boolean {
    const file = shownAt.source?.input.file;
    const inFile = file && numbered(`${file} ${diagnostic.message}`);
    const inRule = numbered(`${selectorAround(node) ?? ''} ${diagnostic.message}`);
    const hadFile = this.#bySelector.get(inRule);
    const isKnown = inFile ? this.#byFile.has(inFile) || hadFile === false : hadFile !== undefined;
    if (inFile) this.#byFile.add(inFile);
    if (hadFile === undefined) this.#bySelector.set(inRule, !!inFile);
    return isKnown;
  }
}
