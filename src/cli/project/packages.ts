/** The packages of the user's project. The command itself may be installed elsewhere, as it is under `npx`. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { causeOf, Refusal } from '../exit/refusal.js';
import { foldersUpFrom } from './folders.js';

const require = createRequire(import.meta.url);

/** By folder, and then by name. A folder with no packages of its own shares the answers of the one above it. */
const answers = new Map<string, Map<string, string | undefined>>();

export const forgetPackages = (): void => answers.clear();

function answersIn(folder: string): Map<string, string | undefined> {
  const isOwner = (): boolean =>
    dirname(folder) === folder || ['node_modules', 'package.json'].some((name) => existsSync(join(folder, name)));
  const known = answers.get(folder) ?? (isOwner() ? new Map<string, string>() : answersIn(dirname(folder)));
  answers.set(folder, known);
  return known;
}

/** In a monorepo, a file's own package may have what the working folder lacks. */
export function findPackage(name: string, folder: string): string | undefined {
  const known = answersIn(resolve(folder));
  if (!known.has(name))
    known.set(name, resolveFrom(name, name.startsWith('.') ? ['.'] : [folder, '.', import.meta.dirname]));
  return known.get(name);
}

function resolveFrom(name: string, folders: string[]): string | undefined {
  try {
    return require.resolve(name, { paths: folders.map((folder) => resolve(folder)) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw cannotLoad(name, error);
  }
}

/** Parsers call one another synchronously, so this is `require()`, which also takes ES modules. */
export function loadPackage(name: string, folder: string): unknown {
  const file = findPackage(name, folder);
  if (file === undefined) return undefined;
  try {
    const exports = require(file) as { default?: unknown };
    return exports.default ?? exports;
  } catch (error) {
    throw cannotLoad(name, error);
  }
}

const cannotLoad = (name: string, error: unknown): Refusal =>
  new Refusal(`Cannot load ${name}: ${causeOf(error).split('\n')[0] ?? ''}`);

/** By lockfile. */
const installers = [
  ['package-lock.json', 'npm install -D'],
  ['pnpm-lock.yaml', 'pnpm add -D'],
  ['yarn.lock', 'yarn add -D'],
  ['bun.lock', 'bun add -d'],
] as const;

export function installCommand(names: string[]): string {
  const [, command] =
    foldersUpFrom('.').flatMap((folder) => installers.filter(([file]) => existsSync(join(folder, file))))[0] ??
    installers[0];
  return [command, ...names].join(' ');
}
