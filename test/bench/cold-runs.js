/** Time and peak memory of a cold process, against PostCSS with an empty visitor. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newerNode, runProbe, thisNode } from './probe.js';
import { figure, printTable, ratio, withVersion } from './report.js';
import { combine, interleavedMedians, sum } from './statistics.js';

const labels = {
  empty: 'empty visitor',
  ours: 'ours',
  targets: "ours, with targets: 'defaults'",
  variables: 'ours, with variables: true',
  'at-rules': 'ours, with atRules: true',
};

/** A contender that checks nothing would look fast, so each has to find one mistake that is its job to find. */
const mistakes = {
  targets: 'a { color: red; margin-trim: block }',
  variables: 'a { --ink: red; width: var(--ink) }',
  'at-rules': '@media (min-width: 1) { a { color: red } }',
  other: 'a { width: 1px; width: red; color: red }',
};

/** The empty visitor, `ours`, and any peers. `baseline` is the place in this list of the empty visitor on the same Node. */
export function lineUp({ withPeers = false, ours = ['ours'] }) {
  const groups = withPeers
    ? [
        [thisNode(), [...ours, 'css-tree', 'cssstyle']],
        [newerNode(), [...ours, 'stylelint', 'jsdom']],
      ]
    : [[thisNode(), ours]];
  const contenders = [];
  for (const [node, names] of groups) {
    const baseline = contenders.length;
    contenders.push(...['empty', ...names].map((name) => ({ name, node, baseline })));
  }
  return contenders;
}

const run = ({ name, node }, path) => runProbe('whole-run', [name, path], { node });

/** This also brings each contender's files into the disk cache. */
function rehearse(contenders, folder) {
  const path = join(folder, 'rehearsal.css');
  for (const contender of contenders) {
    writeFileSync(path, mistakes[contender.name] ?? mistakes.other);
    const { warnings } = run(contender, path);
    if (warnings !== (contender.name === 'empty' ? 0 : 1))
      throw new Error(`${contender.name} gave ${warnings} warnings for one mistake.`);
  }
}

function printTotals(caption, contenders, totals, inputCount) {
  printTable(`${caption}, and ratios to the empty visitor on the same Node`, [
    ['', 'Node', 'ms', 'ratio', "without Node's start", 'CPU time', 'mean peak MiB', 'ratio'],
    ...contenders.map((contender, index) => {
      const [own, base] = [totals[index], totals[contender.baseline]];
      return [
        labels[contender.name] ?? withVersion(contender.name),
        contender.node.version,
        figure(own.processMs),
        ...['processMs', 'scriptMs', 'cpuMs'].map((key) => ratio(own[key], base[key])),
        figure(own.peakKib / 1024 / inputCount, 1),
        ratio(own.peakKib, base.peakKib),
      ];
    }),
  ]);
}

function printInputs(caption, key, unit, { contenders, inputs, byInput }) {
  const cell = (medians, index) => {
    const { baseline } = contenders[index];
    return index === baseline ? figure(medians[index][key] / unit) : ratio(medians[index][key], medians[baseline][key]);
  };
  printTable(caption, [
    ['', ...contenders.map(({ name }) => name)],
    ...byInput.map((medians, input) => [inputs[input].name, ...medians.map((_, index) => cell(medians, index))]),
  ]);
}

/** One process for each input, whose `path` is a file or a folder. */
export function compareColdRuns(caption, contenders, inputs, { rounds, perFile, folder }) {
  rehearse(contenders, folder);
  const byInput = inputs.map(({ path }) => interleavedMedians(contenders, rounds, (one) => run(one, path)));
  const totals = contenders.map((_, index) =>
    combine(
      byInput.map((medians) => medians[index]),
      sum,
    ),
  );

  printTotals(caption, contenders, totals, inputs.length);
  if (perFile && inputs.length > 1) {
    const figures = { contenders, inputs, byInput };
    printInputs('Time: ms of the empty visitor, and ratios to it', 'processMs', 1, figures);
    printInputs('Peak memory: MiB of the empty visitor, and ratios to it', 'peakKib', 1024, figures);
  }
}

export const compareOnEachStylesheet = (contenders, setup) =>
  compareColdRuns('Sums of the medians of each stylesheet', contenders, setup.stylesheets, setup);
