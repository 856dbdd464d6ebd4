/** `diffStylesheets()` beside the plugin on the same two texts, and at ten times their size. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { runProbe } from '../probe.js';
import { figure, printTable, ratio } from '../report.js';
import { interleavedMedians } from '../statistics.js';

const COPIES = [1, 10];
const MOVED_RULES = 5000;

/** Each copy has classes of its own, so that none overrides another, and no selector has been read before. */
const repeated = (css, copies) =>
  Array.from({ length: copies }, (_, copy) =>
    css.replace(/(?<=^|[\s,{}>+~])\.(?=[a-z-][^;}]*\{)/gi, `.c${copy}-`),
  ).join('\n');

function minified({ name, path }) {
  const css = readFileSync(path, 'utf8');
  const small = transformSync(css, { loader: 'css', minify: true, logLevel: 'silent' }).code;
  return [`${name} against its minified self`, (copies) => [repeated(css, copies), repeated(small, copies)]];
}

/** Every rule sets one property, and all have moved. */
function reversed(copies) {
  const rules = Array.from(
    { length: MOVED_RULES * copies },
    (_, n) => `#a${n} { top: ${n}px }\n.b${n} { top: ${n}px }\n`,
  );
  return [rules.join(''), rules.toReversed().join('')];
}

export function diff({ stylesheets, rounds, folder }) {
  const largest = stylesheets.reduce((best, sheet) => (sheet.bytes > best.bytes ? sheet : best));
  for (const [label, pairOf] of [
    minified(largest),
    [`${figure(2 * MOVED_RULES)} rules against their reverse`, reversed],
  ]) {
    const runs = COPIES.flatMap((copies) => {
      const paths = ['before', 'after'].map((side) => join(folder, `${side}-${copies}.css`));
      pairOf(copies).forEach((css, side) => writeFileSync(paths[side], css));
      return ['canonicalize', 'diff'].map((job) => [job, ...paths]);
    });
    const nodeFlags = ['--max-old-space-size=4096'];
    const [plugin, once, pluginTenfold, tenfold] = interleavedMedians(runs, rounds, (args) =>
      runProbe('diff', args, { nodeFlags }),
    );
    const row = (title, own, base) => [
      title,
      figure(own.differences),
      figure(own.processMs),
      ratio(own.processMs, base.processMs),
      figure(own.peakKib / 1024),
      ratio(own.peakKib, base.peakKib),
      ratio(own.processMs, once.processMs),
    ];
    printTable(`${label}, and ratios to canonicalizing both`, [
      ['', 'differences', 'ms', 'ratio', 'peak MiB', 'ratio', 'growth'],
      row('once', once, plugin),
      row('ten times', tenfold, pluginTenfold),
    ]);
  }
}
