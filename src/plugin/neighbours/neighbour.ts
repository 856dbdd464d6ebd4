import type { Report } from '../../stylesheet/diagnostic.js';
import type { Subject } from '../../stylesheet/nodes/written-text.js';

/** A report, with what a neighbour knows about it. */
export interface PlacedReport extends Report {
  /** The node at which it is shown, where its own has lost its place in the source. */
  shownAt?: Subject;
  /** Whether no stylesheet has a line for it. */
  isGenerated?: boolean;
  /** Whether the user has just been given it, in another run. It is then no warning, but still fails a build. */
  isRepeat?: boolean;
}

/** What another tool of the build changes about one run of the plugin. */
export interface Neighbour {
  /** Whether the node was ignored in a text from which the tool has printed this one. */
  wasIgnored?(node: Subject, value: string): boolean;
  /** Gives the reports of the run, in the same order, as they should be shown and acted on. */
  revise(reports: PlacedReport[]): PlacedReport[];
}

/** A report under `strictness: 'remove'` keeps its declaration after all, and gives the reason. */
export function kept(report: PlacedReport, reason: string): PlacedReport {
  if (!report.diagnostic.removed) return report;
  const message = `${report.problem.message} It was kept, as ${reason}.`;
  return { ...report, diagnostic: { ...report.diagnostic, removed: false, message } };
}
