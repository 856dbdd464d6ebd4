import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { installedVersion } from './install.js';
import { sum } from './statistics.js';

export const figure = (number, decimals = 0) =>
  number.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

export const ratio = (number, base) => figure(number / base, 2);

export const withVersion = (packageName) => `${packageName} ${installedVersion(packageName)}`;

export const printHeading = (text) => console.log(`\n== ${text} ==`);

/** The first column is aligned left, and the others right. */
export function printTable(caption, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  console.log(`\n${caption}\n${rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n')}`);
}

export function printMachine({ stylesheets, rounds }) {
  const memory = `${figure(totalmem() / 2 ** 30)} GiB`;
  console.log(`${cpus()[0]?.model ?? 'Unknown processor'}, ${availableParallelism()} cores, ${memory}`);
  console.log(`${type()} ${arch()}, load ${figure(loadavg()[0], 2)}`);
  console.log(`Node ${process.versions.node}, ${withVersion('postcss')}`);
  if (process.env.NODE_EXTRA_CA_CERTS)
    console.log("NODE_EXTRA_CA_CERTS is set. It slows Node's start, and so lowers the ratios of cold runs.");
  const bytes = figure(sum(stylesheets.map((stylesheet) => stylesheet.bytes)));
  console.log(`Stylesheets: ${stylesheets.length}, with ${bytes} bytes. Rounds: ${rounds}.`);
}

/** A target is `{ title, value }` with `atMost` or `atLeast`, and may ask for more `decimals`. */
export function printTargets(targets) {
  const rows = targets.map(({ title, value, atMost = Infinity, atLeast = -Infinity, decimals = 2 }) => [
    title,
    figure(value, decimals),
    atMost === Infinity ? `at least ${atLeast}` : `at most ${atMost}`,
    value >= atLeast && value <= atMost ? 'met' : 'MISSED',
  ]);
  const met = rows.filter((row) => row.at(-1) === 'met');
  printTable(`${met.length} of ${rows.length} met`, [['', 'measured', 'target', ''], ...rows]);
}
