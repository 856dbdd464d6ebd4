/** What it costs to explain a mistake and search for its repair. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KIND_COUNT, mistakenAndMeant } from '../generated-mistakes.js';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

const COUNT = 10_000;

export function mistakes({ rounds, folder }) {
  const { mistaken, meant } = mistakenAndMeant(COUNT);
  const inputs = [
    { path: join(folder, 'meant.css'), css: meant, expected: 0 },
    { path: join(folder, 'mistaken.css'), css: mistaken, expected: COUNT },
  ];
  for (const { path, css } of inputs) writeFileSync(path, css);

  const [valid, invalid] = interleavedMedians(inputs, rounds, ({ path, expected }) => {
    const figures = runProbe('whole-run', ['ours', path]);
    if (figures.warnings !== expected) throw new Error(`${path} gave ${figures.warnings} warnings, not ${expected}.`);
    return figures;
  });
  const row = (label, key) => [label, figure(valid[key]), figure(invalid[key]), ratio(invalid[key], valid[key])];
  printTable(
    `A cold run on ${figure(COUNT)} distinct mistakes of ${KIND_COUNT} kinds, and on the values that were meant`,
    [['', 'valid', 'mistakes', 'ratio'], row('ms', 'processMs'), row("ms without Node's start", 'scriptMs')],
  );
}
