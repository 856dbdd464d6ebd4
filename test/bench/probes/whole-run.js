/** Runs one instance of a plugin over a file, or over each file of a folder. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { peakKib } from '../peak-memory.js';

const [contender, path] = process.argv.slice(2);
const files = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];

const start = performance.now();
const { default: postcss } = await import('postcss');
const { default: plugin } = await import(`../contenders/${contender}.js`);
const processor = postcss([plugin]);
let bytes = 0;
let warnings = 0;
for (const file of files) {
  const result = await processor.process(readFileSync(file, 'utf8'), { from: file, map: false });
  bytes += Buffer.byteLength(result.css);
  warnings += result.warnings().length;
}
const scriptMs = performance.now() - start;

const { user, system } = process.cpuUsage();
const cpuMs = (user + system) / 1000;
console.log(JSON.stringify({ scriptMs, cpuMs, peakKib: peakKib(), bytes, warnings }));
