// Runs the checks of this folder, whose tools need a later Node than we do: the one in NEW_NODE, or else this one.
import { spawnSync } from 'node:child_process';

const [major, minor] = process.versions.node.split('.').map(Number);
const node = process.env.NEW_NODE ?? (major > 24 || (major === 24 && minor >= 15) ? process.execPath : undefined);
if (!node) console.warn('SKIPPED: test/neighbours/new-node needs Node 24.15 or later. Set NEW_NODE to its path.');

for (const HOSTS of node ? ['newest', 'oldest'] : []) {
  console.log(`With the ${HOSTS} parsers and stylelint:`);
  const args = ['node_modules/ava/entrypoints/cli.mjs', '--config', 'test/neighbours/new-node/ava.config.js'];
  const { status, error } = spawnSync(node, args, { stdio: 'inherit', env: { ...process.env, HOSTS } });
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
}
