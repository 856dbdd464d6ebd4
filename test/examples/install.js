// Each example has its own tools, which keeps them out of the root's install.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { examplesFolder } from './project.js';

for (const name of readdirSync(examplesFolder)) {
  const cwd = join(examplesFolder, name);
  if (!existsSync(join(cwd, 'package.json'))) continue;
  console.log(`Installing examples/${name}`);
  // With scripts, npm would build the linked plugin again for each example.
  // `npm ci` would refuse a lockfile whenever the plugin's own dependencies had changed.
  execSync('npm install --no-save --ignore-scripts --prefer-offline --no-audit --no-fund --loglevel=error', {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
