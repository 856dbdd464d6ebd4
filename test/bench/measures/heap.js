/** A long watch process: one instance of the plugin, and new values in every run. */
import { runProbe } from '../probe.js';
import { figure, printTable } from '../report.js';

const RUNS = 200;
const DECLARATIONS = 1000;
const QUARTER = RUNS / 4;

export function heap() {
  const { heapBytes } = runProbe('heap', [RUNS, DECLARATIONS], { nodeFlags: ['--expose-gc'] });
  // A bounded cache fills and empties, so only its peaks can be compared.
  const starts = [0, 1, 2, 3].map((quarter) => quarter * QUARTER);
  const peaks = starts.map((start) => Math.max(...heapBytes.slice(start, start + QUARTER)) / 2 ** 20);

  printTable(`Largest heap after garbage collection, with ${figure(DECLARATIONS)} new values in each run`, [
    ['runs', ...starts.map((start) => `${start + 1}-${start + QUARTER}`)],
    ['MiB', ...peaks.map((peak) => figure(peak, 2))],
  ]);
}
