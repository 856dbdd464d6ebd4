/** The packed package, and projects outside the checkout that install it. */
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../', import.meta.url));
export const { name, version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
export const scratch = mkdtempSync(join(tmpdir(), 'canonical-values-'));
export const tarball = join(scratch, `${name}-${version}.tgz`);

/** Throws if the command fails. */
export function run(command, cwd, input) {
  try {
    return execSync(command, { cwd, input, encoding: 'utf8', stdio: 'pipe' }).trimEnd();
  } catch (error) {
    // pnpm, Yarn and tsc explain themselves on standard output.
    throw Object.assign(error, { message: `${error.message}\n${error.stdout}` });
  }
}

/** The command of a program that this folder's package.json installs. */
export const tool = (path) => `node "${join(import.meta.dirname, 'node_modules', path)}"`;

/** A project that holds the programs of consumer/, and has installed nothing yet. */
export function newProject(title, files = {}) {
  const folder = join(scratch, title.replace(/\W+/g, '-'));
  mkdirSync(folder);
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true });
  for (const [file, text] of Object.entries({ 'package.json': '{ "private": true }', ...files }))
    writeFileSync(join(folder, file), text);
  return folder;
}
