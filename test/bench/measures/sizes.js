/** Bytes after each minifier. They do not vary from run to run, so there is one round. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newerNode, runProbe } from '../probe.js';
import { figure, printTable, withVersion } from '../report.js';
import { sizeOf } from '../size.js';
import { combine, sum } from '../statistics.js';

const cli = join(import.meta.dirname, '../../../dist/cli.js');

const otherPeers = ['clean-css', 'lightningcss', 'csso'];

/** Standard error has a report on each invalid value, and is shown only if the command fails. */
const minifyWithCli = (path) =>
  execFileSync(process.execPath, [cli, '--minify', '--no-config', path], { stdio: 'pipe', maxBuffer: Infinity });

export function sizes({ stylesheets, withPeers, perFile }) {
  const minifiers = [...(withPeers ? otherPeers : []), 'cssnano', 'shortest+cssnano'];
  const failures = [];
  const byFile = stylesheets.map(({ name: file, path }) => {
    const results = runProbe('minified-sizes', [path, ...minifiers], { node: newerNode() });
    const input = sizeOf(readFileSync(path));
    failures.push(...minifiers.filter((name) => !results[name]).map((name) => `${name} fails on ${file}`));
    return {
      input,
      '--minify': sizeOf(minifyWithCli(path)),
      ...Object.fromEntries(minifiers.map((name) => [name, results[name] ?? input])),
    };
  });
  const totals = combine(byFile, (column) => combine(column, sum));
  const percent = (name, key) => (totals[name][key] / totals.input[key]) * 100;
  const names = Object.keys(totals);

  printTable('Total size', [
    ['', 'bytes', '%', 'gzipped', '%'],
    ...names.map((name) => [
      [...otherPeers, 'cssnano'].includes(name) ? withVersion(name) : name,
      ...['bytes', 'gzipped'].flatMap((key) => [figure(totals[name][key]), figure(percent(name, key), 2)]),
    ]),
  ]);
  for (const failure of failures) console.log(`  ${failure}, which counts at its full size.`);
  if (perFile) {
    printTable('Bytes', [
      ['', ...names],
      ...byFile.map((row, file) => [stylesheets[file].name, ...names.map((name) => figure(row[name].bytes))]),
    ]);
  }
}
