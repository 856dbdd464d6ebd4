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
  const bytes = figure(sum(stylesheets.map((stylesheet) => stylesheet.bytes)));
  console.log(`Stylesheets: ${stylesheets.length}, with ${bytes} bytes. Rounds: ${rounds}.`);
}
