/** What the checks that are off by default cost when they are on. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareOnEachStylesheet, lineUp } from '../cold-runs.js';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

const COPIES = [1, 2, 5, 10];

export const optionalChecks = (setup) =>
  compareOnEachStylesheet(lineUp({ ours: ['targets', 'variables', 'at-rules'] }), setup);

/** Each copy has variables of its own, so that what is learned about one copy says nothing of the next. */
const repeated = (css, copies) =>
  Array.from({ length: copies }, (_, copy) => css.replace(/(?<![\w-])--(?=[\w-])/g, `--c${copy}-`)).join('\n');

function growth({ name, css }, { rounds, folder }) {
  const paths = COPIES.map((copies) => join(folder, `copies-${copies}.css`));
  COPIES.forEach((copies, index) => writeFileSync(paths[index], repeated(css, copies)));
  const runs = ['empty', 'variables'].flatMap((contender) => paths.map((path) => [contender, path]));
  const times = interleavedMedians(runs, rounds, (args) => runProbe('whole-run', args)).map(({ scriptMs }) => scriptMs);
  const [empty, ours] = [times.slice(0, COPIES.length), times.slice(COPIES.length)];

  const row = (label, ms) => [label, ...ms.map((one) => figure(one)), ratio(ms.at(-1), ms[0])];
  printTable(`Milliseconds of a cold run on copies of ${name}, without Node's start`, [
    ['', ...COPIES.map(String), 'ratio'],
    row('empty visitor', empty),
    row('ours, with variables: true', ours),
  ]);
}

/** The largest stylesheet may have few variables, so the one that uses most is measured too. */
export function variablesScaling(setup) {
  const sheets = setup.stylesheets.map(({ name, path }) => ({ name, css: readFileSync(path, 'utf8') }));
  const withMost = (count) => sheets.reduce((best, sheet) => (count(sheet.css) > count(best.css) ? sheet : best));
  const chosen = new Set([withMost((css) => css.length), withMost((css) => css.split('var(').length)]);
  for (const sheet of chosen) growth(sheet, setup);
}
