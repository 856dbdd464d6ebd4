/** Ten times the input, with no cache hit. The empty visitor shows how much of the growth is PostCSS's own. */
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

const sizes = [10_000, 100_000];

export function scaling({ rounds }) {
  const runs = ['empty', 'ours'].flatMap((contender) => sizes.map((size) => [contender, size]));
  const [emptySmall, emptyLarge, small, large] = interleavedMedians(runs, rounds, (args) =>
    runProbe('scaling', args),
  ).map(({ ms }) => ms);

  printTable('Milliseconds to parse, process and print distinct declarations, when warm', [
    ['', ...sizes.map((size) => figure(size)), 'ratio'],
    ['empty visitor', figure(emptySmall), figure(emptyLarge), ratio(emptyLarge, emptySmall)],
    ['ours', figure(small), figure(large), ratio(large, small)],
  ]);
}
