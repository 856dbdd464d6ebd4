import { existsSync, readFileSync } from 'node:fs';

/** On Linux, `maxRSS` starts at the size of the parent process, which would hide a small run's own peak. */
export function peakKib() {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
