import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The folder and all above it, the nearest first. */
export function foldersUpFrom(start: string): string[] {
  const folder = resolve(start);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** In a worktree or a submodule, `.git` is a file. */
export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

export const repositoryOf = (start: string): string | undefined => foldersUpFrom(start).find(isRepository);

/** A folder holds itself too. */
export function holds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');
