import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, Refusal } from '../exit/refusal.js';
import { decode } from '../files/encoding.js';
import { foldersUpFrom } from '../../platform/folders.js';

const names = ['js', 'mjs', 'cjs', 'json'].map((extension) => `canonical-values.config.${extension}`);

const isProjectRoot = (folder: string): boolean =>
  ['package.json', '.git'].some((name) => existsSync(join(folder, name)));

/** A config file is code that we run, so one in a folder above counts only within the same project. */
export function findConfig(start: string): string | undefined {
  const folders = foldersUpFrom(start);
  return folders
    .slice(0, Math.max(folders.findIndex(isProjectRoot), 0) + 1)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((file) => existsSync(file));
}

/** Node keeps a module once it has run it, and `--watch` needs the file as it is now. */
async function importAfresh(file: string): Promise<object> {
  const path = realpathSync(file);
  Reflect.deleteProperty(createRequire(path).cache, path);
  return (await import(`${pathToFileURL(path).href}?${String(statSync(path).mtimeMs)}`)) as object;
}

export async function loadConfig(file: string): Promise<unknown> {
  if (!existsSync(file)) throw new Refusal(`The config file ${file} does not exist.`);
  try {
    if (file.endsWith('.json')) return JSON.parse(decode(readFileSync(file)).text);
    const exports = await importAfresh(file);
    if ('default' in exports) return exports.default;
  } catch (error) {
    throw new Refusal(`Cannot load the config file ${file}: ${causeOf(error)}`);
  }
  throw new Refusal(`The config file ${file} has no default export.`);
}
