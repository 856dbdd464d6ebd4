/** Which file each input is written to. */
import { existsSync } from 'node:fs';
import { basename, extname, join, relative, resolve, sep } from 'node:path';
import { languageOfFile } from '../../source/languages.js';
import { Refusal } from '../exit/refusal.js';
import { isFolder } from './inputs.js';
import type { Input } from './inputs.js';

/** Where the CSS goes. */
export type Destination = { kind: 'stdout' | 'in-place' | 'nowhere' } | { kind: 'path'; path: string };

export interface Job {
  input: Input;
  target?: string;
}

export function planJobs(inputs: Input[], destination: Destination): Job[] {
  if (destination.kind === 'in-place') return inputs.map((input) => ({ input, target: input.path }));
  if (destination.kind !== 'path') return inputs.map((input) => ({ input }));
  const { path } = destination;
  const looksLikeFile = existsSync(path) ? !isFolder(path) : namesSource(path, inputs);
  if (looksLikeFile && inputs.length > 1)
    throw new Refusal(`There are ${String(inputs.length)} inputs, so -o must name a folder, not the file ${path}.`);
  const isOneNamedInput = inputs.length === 1 && inputs[0]?.base === undefined;
  const isFile = looksLikeFile || (isOneNamedInput && !isFolder(path) && !/[\\/]$/.test(path));
  return isFile ? inputs.map((input) => ({ input, target: path })) : intoFolder(inputs, path);
}

/** A folder may be called `vendor.js`, so only the extension of CSS or of an input makes a new path a file. */
const namesSource = (path: string, inputs: Input[]): boolean =>
  /\.css$/i.test(path) ||
  inputs.some(({ name }) => extname(name) !== '' && extname(name) === extname(path)) ||
  inputs.some(({ path: own, language }) => own === undefined && language === languageOfFile(path));

/** Where a file goes inside an output folder. */
const placeOf = (path: string, base: string | undefined): string =>
  base === undefined ? basename(path) : relative(base, path);

const isInside = (path: string, folder: string): boolean => resolve(path).startsWith(resolve(folder) + sep);

function intoFolder(inputs: Input[], folder: string): Job[] {
  const isEarlierOutput = ({ path = '', base }: Input): boolean =>
    base !== undefined && isInside(folder, base) && isInside(path, folder);
  const sources = inputs.filter((input) => !isEarlierOutput(input));
  const owners = new Map(sources.map((input) => [resolve(input.name), input]));
  return sources.map((input) => {
    if (input.failure) return { input };
    if (input.path === undefined) throw new Refusal('Standard input has no name, so -o must name a file.');
    const target = join(folder, placeOf(input.path, input.base));
    const owner = owners.get(resolve(target)) ?? input;
    if (owner !== input) throw new Refusal(`${input.name} and ${owner.name} would both end up as ${target}.`);
    owners.set(resolve(target), input);
    return { input, target };
  });
}
