/** The peers have a package.json of their own, so that only those who run the benchmark wait for them. */
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const installedPath = (path) => join(import.meta.dirname, 'node_modules', path);

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export function installedVersion(name) {
  const manifest = installedPath(`${name}/package.json`);
  return existsSync(manifest) ? readJson(manifest).version : undefined;
}

export function installPeers() {
  const { dependencies } = readJson(join(import.meta.dirname, 'package.json'));
  if (Object.entries(dependencies).every(([name, version]) => installedVersion(name) === version)) return;
  console.error('Installing the peers and stylesheets of the benchmark.');
  // Some peers would warn about this Node, which they never run on.
  execSync('npm ci --loglevel=error', { cwd: import.meta.dirname, stdio: ['ignore', 2, 2] });
}
