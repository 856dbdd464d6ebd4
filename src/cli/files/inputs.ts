/** From files, folders and globs to the stylesheets that they name. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { causeOf, Refusal } from '../exit/refusal.js';

export const STDIN = '-';

export interface Input {
  /** What reports call it. */
  name: string;
  /** Standard input has none. */
  path?: string;
  /** For a file that a folder or a glob gave: the folder where the search began. */
  base?: string;
  /** Why the operand gave no file. */
  failure?: string;
}

/** A file that is reached twice, through a link too, is done once. */
export function findInputs(operands: string[]): Input[] {
  const inputs = new Map<string, Input>();
  for (const input of operands.flatMap(inputsOf)) {
    const identity = input.path !== undefined && isFile(input.path) ? realpathSync(input.path) : input.name;
    if (!inputs.has(identity)) inputs.set(identity, input);
  }
  return [...inputs.values()];
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function inputsOf(operand: string): Input[] {
  if (operand === STDIN) return [{ name: '<stdin>' }];
  if (isFolder(operand)) return search(operand, '**/*.[cC][sS][sS]', operand, 'This folder has no .css files.');
  const segments = operand.replaceAll(sep, '/').split('/');
  const firstWild = segments.findIndex((segment) => segment !== '' && isDynamicPattern(segment));
  if (firstWild < 0 || existsSync(operand)) return [{ name: operand, path: operand }];
  const base = [...segments.slice(0, firstWild), '.'].join('/');
  return search(base, segments.slice(firstWild).join('/'), operand, 'No file matches this glob.');
}

function search(base: string, pattern: string, operand: string, failure: string): Input[] {
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
  const found = globSync(pattern, { cwd: base, ignore, expandDirectories: false }).sort();
  if (found.length === 0) return [{ name: operand, failure }];
  return found.map((file) => join(base, file)).map((path) => ({ name: path, path, base }));
}

/** Where a file goes inside an output folder. */
export const placeOf = (path: string, base: string | undefined): string =>
  base === undefined ? basename(path) : relative(base, path);

export async function readInput({ path, failure }: Input): Promise<Buffer> {
  if (failure) throw new Refusal(failure);
  if (path !== undefined && /\.(s[ac]ss|less|styl)$/i.test(path))
    throw new Refusal('The command reads plain CSS. Compile this file first, or use the plugin with a PostCSS syntax.');
  try {
    return await (path === undefined ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw new Refusal(`Cannot read it: ${causeOf(error)}.`);
  }
}
