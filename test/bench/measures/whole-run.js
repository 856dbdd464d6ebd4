/** A build of one stylesheet: one cold process for each. */
import { compareOnEachStylesheet, lineUp, memoryTarget, timeTarget } from '../cold-runs.js';

export function wholeRun(setup) {
  const ratios = compareOnEachStylesheet(lineUp(setup), setup);
  return [timeTarget('Whole run', ratios, 1.2), memoryTarget('Whole run', ratios)];
}
