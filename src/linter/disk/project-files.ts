/** All the files of the project that a file is in, whichever of them are being checked. */
import type { Dirent } from 'node:fs';
import { holds, nodePath, packageOf, repositoryOf } from '../../platform/folders.js';

/** A folder with more than this in it, and no repository, is more likely a home folder than a project. */
const MAX_UNTRACKED = 20_000;

/** The folders that may be a file's project, the widest first. An installed package is a project by itself. */
export function projectFoldersOf(file: string): string[] {
  const folder = nodePath().dirname(file);
  const repository = folder.includes('node_modules') ? undefined : repositoryOf(folder);
  const nearest = packageOf(folder) ?? (holds('.', folder) ? process.cwd() : folder);
  return [...new Set([repository ?? nearest, nearest])];
}

/** In a repository, those that Git does not ignore. Never those of installed packages. None if there are too many. */
export function filesIn(folder: string): string[] {
  const names = trackedIn(folder)?.filter((name) => !/(?:^|\/)node_modules\//.test(name));
  return names?.map((name) => nodePath().join(folder, name)) ?? allIn(folder);
}

function allIn(top: string): string[] {
  const [folders, files]: [string[], string[]] = [[top], []];
  for (const folder of folders) {
    for (const entry of entriesOf(folder))
      if (entry.name !== 'node_modules' && entry.name !== '.git')
        (entry.isDirectory() ? folders : files).push(nodePath().join(folder, entry.name));
    if (files.length + folders.length > MAX_UNTRACKED) return [];
  }
  return files.sort();
}

function entriesOf(folder: string): Dirent[] {
  try {
    return process.getBuiltinModule('node:fs').readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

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
