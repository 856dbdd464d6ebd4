/** Import and first declaration in a cold process, without the start of Node itself. */
import { runProbe } from '../probe.js';
import { figure, printTable, ratio, withVersion } from '../report.js';
import { interleavedMedians } from '../statistics.js';

/** A shorthand with a colour, so that neither side gets by on a table of keywords. */
const declaration = ['border', '1px solid #ccc'];

/** One run is short enough for a single hiccup to double it. */
const RUNS_PER_ROUND = 3;

export function startup({ rounds }) {
  const [ours, cssTree] = interleavedMedians(['ours', 'css-tree'], rounds * RUNS_PER_ROUND, (engine) =>
    runProbe('startup', [engine, ...declaration]),
  );
  const row = (label, { importMs, totalMs }) => [
    label,
    figure(importMs, 1),
    figure(totalMs, 1),
    ratio(totalMs, cssTree.totalMs),
  ];
  printTable(`Milliseconds to import, and to check ${declaration.join(': ')}`, [
    ['', 'import', 'with the declaration', 'ratio'],
    row(withVersion('css-tree'), cssTree),
    row('ours', ours),
  ]);
}
