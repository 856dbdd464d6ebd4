/** Vite copies an imported file or a composed CSS Module into each stylesheet that uses it, and so checks it as often. */
import type { Result } from 'postcss';
import { isUnderVite } from '../vite.js';
import type { Neighbour } from './neighbour.js';

/** What one instance of the plugin has reported so far. */
export class SharedFiles {
  readonly #stylesheets = new Set<string | undefined>();
  readonly #reported = new Set<string>();

  /** A stylesheet that comes again is being rebuilt, and then gets all its reports, whoever else has had them. */
  neighbourOf(result: Result): Neighbour | undefined {
    if (!isUnderVite(result)) return undefined;
    const isRebuild = this.#stylesheets.has(result.opts.from);
    this.#stylesheets.add(result.opts.from);
    return {
      revise: (reports) => {
        const counts = new Map<string, number>();
        return reports.map((report) => {
          const file = (report.shownAt ?? report.node).source?.input.file;
          // A composed copy has other positions than its file, so equal mistakes are told apart by their order.
          const mistake = `${String(file)} ${report.diagnostic.message}`;
          const count = (counts.get(mistake) ?? 0) + 1;
          counts.set(mistake, count);
          const key = `${mistake} ${String(count)}`;
          const isRepeat = !isRebuild && file !== undefined && this.#reported.has(key);
          this.#reported.add(key);
          return isRepeat ? { ...report, isRepeat } : report;
        });
      },
    };
  }
}
