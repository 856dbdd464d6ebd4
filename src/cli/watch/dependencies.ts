/** The files that options bring in. */
import { dirname, join } from 'node:path';
import type { Options } from '../../stylesheet/options.js';
import { readGlob } from '../files/globs.js';
import { search } from '../files/search.js';
import { foldersUpFrom, holds, repositoryOf } from '../../platform/folders.js';

/** Where the browsers of an input are, or could come to be, written down. */
export function browserslistFilesOf(path: string | undefined, { targets }: Options): string[] {
  if (targets !== true || path === undefined) return [];
  const top = repositoryOf('.') ?? '.';
  return foldersUpFrom(dirname(path))
    .filter((folder) => holds(top, folder))
    .flatMap((folder) => ['.browserslistrc', 'browserslist', 'package.json'].map((name) => join(folder, name)));
}

/** The files of `variables.files`, and the folders where more could appear. */
export function variableFilesOf({ variables }: Options): { files: string[]; folders: string[] } {
  const patterns = typeof variables === 'object' ? [variables.files ?? []].flat() : [];
  const globs = patterns.filter((pattern) => !pattern.startsWith('!')).flatMap(readGlob);
  const found = globs.map((glob) => search(glob));
  return {
    files: [...patterns, ...found.flatMap(({ files }) => files)],
    folders: [...globs.map(({ base }) => base), ...found.flatMap(({ folders }) => folders)],
  };
}
