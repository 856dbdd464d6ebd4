/** One value of a huge size, against four times that, for which linear time gives 4. A much smaller one would never leave the young heap, and so look unfairly quick. */
import { hugeValues } from '../generated-input.js';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

export function hugeValue({ rounds }) {
  const results = Object.entries(hugeValues).map(([kind, { size }]) => {
    const [once, fourfold] = interleavedMedians([size, 4 * size], rounds, (count) =>
      runProbe('huge-value', [kind, count]),
    );
    return { label: `${figure(size)} ${kind}`, once: once.warmMs, fourfold: fourfold.warmMs };
  });
  printTable('Milliseconds in canonicalize(), when warm', [
    ['', 'once', 'four times', 'ratio'],
    ...results.map(({ label, once, fourfold }) => [label, figure(once, 2), figure(fourfold, 2), ratio(fourfold, once)]),
  ]);
}
