/** Runs one instance of a plugin over a file, or over each file of a folder. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** On Linux, `maxRSS` starts at the size of the parent process, which would hide a small run's own peak. */
function peakKib() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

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
