/** One value of a hostile size, against a tenth of it. */
import { hugeValues } from '../generated-input.js';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

/** Linear time gives 10 and quadratic time 100. The margin is for the garbage collector and the processor's caches. */
const MAX_RATIO = 20;

export function hugeValue({ rounds }) {
  const results = Object.entries(hugeValues).map(([kind, { size }]) => {
    const [tenth, whole] = interleavedMedians([size / 10, size], rounds, (count) =>
      runProbe('huge-value', [kind, count]),
    );
    return { label: `${figure(size)} ${kind}`, tenth: tenth.warmMs, whole: whole.warmMs };
  });
  printTable('Milliseconds in canonicalize(), when warm', [
    ['', 'a tenth', 'all', 'ratio'],
    ...results.map(({ label, tenth, whole }) => [label, figure(tenth, 2), figure(whole, 2), ratio(whole, tenth)]),
  ]);
  return results.map(({ label, tenth, whole }) => ({
    title: `${label}, to a tenth`,
    value: whole / tenth,
    atMost: MAX_RATIO,
  }));
}
