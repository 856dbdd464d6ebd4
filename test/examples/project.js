/** Runs an example's own commands. */
import { exec } from 'node:child_process';
import { cp, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify, stripVTControlCharacters } from 'node:util';

export const examplesFolder = fileURLToPath(new URL('../../examples/', import.meta.url));

/** Gives all that the command printed, and rejects if it failed. */
export async function run(command, cwd) {
  // AVA sets NODE_ENV to "test", which would change what the bundlers do.
  const env = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' };
  const { stdout, stderr } = await promisify(exec)(command, { cwd, env });
  return stripVTControlCharacters(stdout + stderr);
}

/** Builds a copy of the example that lacks the plugin's line in `postcss.config.js`. The copy lasts as long as the test. */
export async function buildWithoutPlugin(t, folder) {
  const copy = await mkdtemp(join(tmpdir(), 'canonical-values-'));
  t.teardown(() => rm(copy, { recursive: true }));
  await cp(folder, copy, { recursive: true, filter: (path) => !['node_modules', 'dist'].includes(basename(path)) });
  await symlink(join(folder, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const config = join(copy, 'postcss.config.js');
  await writeFile(config, (await readFile(config, 'utf8')).replace(/^.*postcss-canonical-values.*$/m, ''));
  await run('npm run build', copy);
  return copy;
}

/** The declarations that the plugin's warnings in a build log are about. */
export const reportedIn = (log) => [...log.matchAll(/(?:Invalid|Unknown)[^"\n]*"([^"]*)"/g)].map(([, text]) => text);
