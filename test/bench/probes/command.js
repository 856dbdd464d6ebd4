/** Imported before a command, to write what it cost to file descriptor 3. */
import { writeSync } from 'node:fs';
import { peakKib } from '../peak-memory.js';

process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  writeSync(3, JSON.stringify({ cpuMs: (user + system) / 1000, peakKib: peakKib() }));
});
