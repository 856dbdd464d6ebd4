import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeOf, Refusal } from '../exit/refusal.js';
import { decode } from '../files/encoding.js';

const names = ['js', 'mjs', 'cjs', 'json'].map((extension) => `canonical-values.config.${extension}`);

const isProjectRoot = (folder: string): boolean =>
  ['package.json', '.git'].some((name) => existsSync(join(folder, name)));

/** A config file is code that we run, so one in a folder above counts only within the same project. */
export function findConfig(start: string): string | undefined {
  return (foldersUpToProjectRoot(start) ?? [start])
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((file) => existsSync(file));
}

function foldersUpToProjectRoot(folder: string): string[] | undefined {
  if (isProjectRoot(folder)) return [folder];
  const above = dirname(folder) === folder ? undefined : foldersUpToProjectRoot(dirname(folder));
  return above && [folder, ...above];
}

export async function loadConfig(file: string): Promise<unknown> {
  if (!existsSync(file)) throw new Refusal(`The config file ${file} does not exist.`);
  try {
    if (file.endsWith('.json')) return JSON.parse(decode(readFileSync(file)).text);
    const exports = (await import(pathToFileURL(file).href)) as object;
    if ('default' in exports) return exports.default;
  } catch (error) {
    throw new Refusal(`Cannot load the config file ${file}: ${causeOf(error)}`);
  }
  throw new Refusal(`The config file ${file} has no default export.`);
}
