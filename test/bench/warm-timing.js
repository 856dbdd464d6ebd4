import { median } from './statistics.js';

// On two cores, the optimizing compiler needs about this long to finish with either engine.
const WARM_UP_MS = 3000;
const MEASURE_MS = 1000;
const MIN_RUNS = 3;

function timesOf(work, duration) {
  const times = [];
  const end = performance.now() + duration;
  while (times.length < MIN_RUNS || performance.now() < end) {
    const start = performance.now();
    work();
    times.push(performance.now() - start);
  }
  return times;
}

/** The time of the first run, and the median time once the compiler has warmed to the work. */
export function timeWarm(work) {
  const [firstMs] = timesOf(work, WARM_UP_MS);
  return { firstMs, warmMs: median(timesOf(work, MEASURE_MS)) };
}
