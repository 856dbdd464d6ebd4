/** Compares two files, or runs the plugin over both. */
import { readFileSync } from 'node:fs';
import { peakKib } from '../peak-memory.js';

const [job, ...files] = process.argv.slice(2);
const texts = files.map((file) => readFileSync(file, 'utf8'));

let differences = 0;
if (job === 'diff') {
  const { diffStylesheets } = await import('../../../dist/diff.js');
  differences = diffStylesheets(...texts).length;
} else {
  const { default: postcss } = await import('postcss');
  const { default: plugin } = await import('../contenders/ours.js');
  for (const text of texts) Buffer.byteLength(postcss([plugin]).process(text, { from: undefined, map: false }).css);
}
console.log(JSON.stringify({ differences, peakKib: peakKib() }));
