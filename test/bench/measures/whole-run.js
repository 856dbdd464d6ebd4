/** A build of one stylesheet: one cold process for each. */
import { compareOnEachStylesheet, lineUp } from '../cold-runs.js';

export const wholeRun = (setup) => compareOnEachStylesheet(lineUp(setup), setup);
