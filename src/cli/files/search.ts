import { readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { causeOf } from '../exit/refusal.js';
import type { Glob } from './globs.js';

export interface Found {
  files: string[];
  /** All that the search looked into. */
  folders: string[];
  /** Why a folder could not be listed, by its path. */
  failures: Map<string, string>;
}

export type Filter = (path: string, isFolder: boolean) => boolean;

/** What `keeps` refuses is taken out of its folder's listing, so that the search never enters it. */
export function search({ base, pattern }: Glob, keeps: Filter = () => true): Found {
  const folders: string[] = [];
  const failures = new Map<string, string>();

  function entriesOf(folder: string): Dirent[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      folders.push(folder);
      return entries;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!['ENOENT', 'ENOTDIR'].includes(code)) failures.set(folder, `Cannot read it: ${causeOf(error)}.`);
      return [];
    }
  }

  const list = (path: string): Dirent[] => {
    const folder = resolve(path);
    return entriesOf(folder).filter((entry) => keeps(join(folder, entry.name), entry.isDirectory()));
  };
  const files = globSync(pattern, {
    cwd: base,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'],
    expandDirectories: false,
    fs: { readdirSync: list as unknown as typeof readdirSync },
  });
  return { files: files.sort().map((file) => join(base, file)), folders, failures };
}
