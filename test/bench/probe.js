/** Every figure comes from a fresh process, so that no contender inherits another's heap or compiled code. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { installedPath, installedVersion } from './install.js';

export const thisNode = () => ({ path: process.execPath, version: process.versions.node });

/** The `node` package, for the peers that no longer support our oldest Node. */
export const newerNode = () => ({
  path: installedPath(process.platform === 'win32' ? 'node/bin/node.exe' : 'node/bin/node'),
  version: installedVersion('node'),
});

/** Runs a file of probes/, and returns what it printed as JSON with the time from its start to its exit. */
export function runProbe(name, args, { node = thisNode(), nodeFlags = [] } = {}) {
  const script = join(import.meta.dirname, 'probes', `${name}.js`);
  const start = performance.now();
  const output = execFileSync(node.path, [...nodeFlags, script, ...args.map(String)], { encoding: 'utf8' });
  return { processMs: performance.now() - start, ...JSON.parse(output) };
}
