/** Every figure comes from a fresh process, so that no contender inherits another's heap or compiled code. */
import { execFileSync, spawnSync } from 'node:child_process';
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

const ourCommand = join(import.meta.dirname, '../../dist/cli.js');

/** Runs a command that is written for Node, by default ours, and gives its output and what it cost. */
export function runCommand(args, { script = ourCommand, cwd, node = thisNode() }) {
  const probe = new URL('probes/command.js', import.meta.url).href;
  const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] };
  const start = performance.now();
  const output = spawnSync(node.path, ['--import', probe, script, ...args], options);
  return { output, figures: { processMs: performance.now() - start, ...JSON.parse(output.output[3]) } };
}

/** The reports of our command, under `--format json`. */
export const reportsIn = ({ stdout }) => JSON.parse(stdout).files.flatMap(({ reports }) => reports);
