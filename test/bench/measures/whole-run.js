/** Time and peak memory of a build: one cold process for each stylesheet, against PostCSS with an empty visitor. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newerNode, runProbe, thisNode } from '../probe.js';
import { figure, printTable, ratio, withVersion } from '../report.js';
import { combine, interleavedMedians, sum } from '../statistics.js';

/** `baseline` is the place in this list of the empty visitor on the same Node. */
function lineUp(withPeers) {
  const groups = withPeers
    ? [
        [thisNode(), ['ours', 'css-tree', 'cssstyle']],
        [newerNode(), ['ours', 'stylelint', 'jsdom']],
      ]
    : [[thisNode(), ['ours']]];
  const contenders = [];
  for (const [node, names] of groups) {
    const baseline = contenders.length;
    contenders.push(...['empty', ...names].map((name) => ({ name, node, baseline })));
  }
  return contenders;
}

const run = ({ name, node }, path) => runProbe('whole-run', [name, path], { node });

const labelOf = ({ name }) => ({ empty: 'empty visitor', ours: 'ours' })[name] ?? withVersion(name);

/** A contender that checks nothing would look fast. This also brings each one's files into the disk cache. */
function rehearse(contenders, folder) {
  const path = join(folder, 'rehearsal.css');
  writeFileSync(path, 'a { width: 1px; width: red; color: red }');
  for (const contender of contenders) {
    const { warnings } = run(contender, path);
    if (warnings !== (contender.name === 'empty' ? 0 : 1))
      throw new Error(`${contender.name} gave ${warnings} warnings for one invalid declaration.`);
  }
}

function printTotals(contenders, totals, fileCount) {
  printTable('Sums of the medians of each stylesheet, and ratios to the empty visitor on the same Node', [
    ['', 'Node', 'ms', 'ratio', "without Node's start", 'CPU time', 'mean peak MiB', 'ratio'],
    ...contenders.map((contender, index) => {
      const [own, base] = [totals[index], totals[contender.baseline]];
      return [
        labelOf(contender),
        contender.node.version,
        figure(own.processMs),
        ...['processMs', 'scriptMs', 'cpuMs'].map((key) => ratio(own[key], base[key])),
        figure(own.peakKib / 1024 / fileCount, 1),
        ratio(own.peakKib, base.peakKib),
      ];
    }),
  ]);
}

function printFiles(caption, key, unit, { contenders, stylesheets, byFile }) {
  const cell = (medians, index) => {
    const { baseline } = contenders[index];
    return index === baseline ? figure(medians[index][key] / unit) : ratio(medians[index][key], medians[baseline][key]);
  };
  printTable(caption, [
    ['', ...contenders.map(({ name }) => name)],
    ...byFile.map((medians, file) => [stylesheets[file].name, ...medians.map((_, index) => cell(medians, index))]),
  ]);
}

export function wholeRun({ stylesheets, rounds, withPeers, perFile, folder }) {
  const contenders = lineUp(withPeers);
  rehearse(contenders, folder);
  const byFile = stylesheets.map(({ path }) => interleavedMedians(contenders, rounds, (one) => run(one, path)));
  const totals = contenders.map((_, index) =>
    combine(
      byFile.map((medians) => medians[index]),
      sum,
    ),
  );

  printTotals(contenders, totals, stylesheets.length);
  if (perFile) {
    const figures = { contenders, stylesheets, byFile };
    printFiles('Time: ms of the empty visitor, and ratios to it', 'processMs', 1, figures);
    printFiles('Peak memory: MiB of the empty visitor, and ratios to it', 'peakKib', 1024, figures);
  }
  const [empty, ours] = totals;
  return [
    { title: 'Whole run, to the empty visitor', value: ours.processMs / empty.processMs, atMost: 1.2, decimals: 3 },
    { title: 'Peak memory, to the empty visitor', value: ours.peakKib / empty.peakKib, atMost: 1.2, decimals: 3 },
  ];
}
