export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Combines records of figures into one, figure by figure. */
export const combine = (records, reduce) =>
  Object.fromEntries(Object.keys(records[0]).map((key) => [key, reduce(records.map((record) => record[key]))]));

/**
 * The median figures of each subject. They take turns, and each round starts one further on,
 * so that a drift in the machine's speed falls on all alike.
 */
export function interleavedMedians(subjects, rounds, sample) {
  const samples = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const index = (round + turn) % subjects.length;
      samples[index].push(sample(subjects[index]));
    }
  }
  return samples.map((records) => combine(records, median));
}
