import { existsSync, readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Language } from '../../source/languages.js';
import { causeOf, Refusal } from '../exit/refusal.js';

export const STDIN = '-';

export interface Input {
  /** What reports call it. */
  name: string;
  language: Language;
  /** Standard input has none. */
  path?: string;
  /** For a file that a folder or a glob gave: the folder where the search began. */
  base?: string;
  /** Why the operand gave no file. */
  failure?: string;
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export async function readInput({ path, failure }: Input): Promise<Buffer> {
  if (failure) throw new Refusal(failure);
  try {
    return path === undefined ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw new Refusal(`Cannot read it: ${causeOf(error)}.`);
  }
}
