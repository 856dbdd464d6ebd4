import { existsSync, readFileSync } from 'node:fs';

/** On Linux, `maxRSS` starts at the size of the parent process, which would hide a small run's own peak. */
function peakKib() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const [contender, file] = process.argv.slice(2);

const start = performance.now();
const { default: postcss } = await import('postcss');
const { default: plugin } = await import(`../contenders/${contender}.js`);
const result = await postcss([plugin]).process(readFileSync(file, 'utf8'), { from: file, map: false });
const bytes = Buffer.byteLength(result.css);
const scriptMs = performance.now() - start;

const { user, system } = process.cpuUsage();
const cpuMs = (user + system) / 1000;
console.log(JSON.stringify({ scriptMs, cpuMs, peakKib: peakKib(), bytes, warnings: result.warnings().length }));
