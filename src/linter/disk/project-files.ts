/** All the files of the project that a file is in, whichever of them are being checked. */
import type * as tinyglobby from 'tinyglobby';
import { holds, nodePath, packageOf, repositoryOf } from '../../platform/folders.js';
import { load } from '../../platform/require.js';

/** The folders that may be a file's project, the widest first. An installed package is a project by itself. */
export function projectFoldersOf(file: string): string[] {
  const folder = nodePath().dirname(file);
  const repository = folder.includes('node_modules') ? undefined : repositoryOf(folder);
  const nearest = packageOf(folder) ?? (holds('.', folder) ? process.cwd() : folder);
  return [...new Set([repository ?? nearest, nearest])];
}

/** In a repository, those that Git does not ignore. Never those of installed packages. */
export function filesIn(folder: string): string[] {
  const names = trackedIn(folder) ?? allIn(folder);
  return names.filter((name) => !/(?:^|\/)node_modules\//.test(name)).map((name) => nodePath().join(folder, name));
}

const allIn = (cwd: string): string[] =>
  (load('tinyglobby') as typeof tinyglobby).globSync('**', {
    cwd,
    dot: true,
    followSymbolicLinks: false,
    ignore: ['**/node_modules/**', '**/.git/**'],
  });

function trackedIn(cwd: string): string[] | undefined {
  if (repositoryOf(cwd) !== cwd) return undefined;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  // Git cannot list a submodule's files and the untracked ones at once.
  const lists = [['--recurse-submodules'], ['--others', '--exclude-standard']].map((flags) =>
    spawnSync('git', ['-c', 'core.fsmonitor=false', 'ls-files', '-z', ...flags], {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    }),
  );
  if (lists.some(({ status }) => status !== 0)) return undefined;
  return lists.flatMap(({ stdout }) => stdout.split('\0').filter(Boolean));
}
