/** Where a file stands among folders and repositories. Node's modules are asked for by need, as in `files.ts`. */
export const nodePath = (): typeof import('node:path') => process.getBuiltinModule('node:path');

export const exists = (...parts: string[]): boolean =>
  process.getBuiltinModule('node:fs').existsSync(nodePath().join(...parts));

/** The folder and all above it, the nearest first. */
export function foldersUpFrom(start: string): string[] {
  const folder = nodePath().resolve(start);
  const above = nodePath().dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersUpFrom(above)];
}

/** In a worktree or a submodule, `.git` is a file. */
export const isRepository = (folder: string): boolean => exists(folder, '.git');

export const repositoryOf = (start: string): string | undefined => foldersUpFrom(start).find(isRepository);

export const packageOf = (start: string): string | undefined =>
  foldersUpFrom(start).find((folder) => exists(folder, 'package.json'));

/** A folder holds itself too. */
export function holds(folder: string, path: string): boolean {
  const way = nodePath().relative(folder, path);
  return way.split(nodePath().sep)[0] !== '..' && !nodePath().isAbsolute(way);
}

export const withSlashes = (path: string): string => path.replaceAll(nodePath().sep, '/');

/** With its links followed, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return process.getBuiltinModule('node:fs').realpathSync.native(path);
  } catch {
    const [folder, name] = [nodePath().dirname(path), nodePath().basename(path)];
    return folder === path ? path : nodePath().join(realPathOf(folder), name);
  }
}
