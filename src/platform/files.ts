/** What the options that name files need of Node. In the bundle for browsers, `files.browser.ts` takes its place. */
import type picomatch from 'picomatch';
import type * as tinyglobby from 'tinyglobby';
import { load } from './require.js';

/** As in `.gitignore`, a glob with no slash matches at any depth, and a folder stands for all that is in it. */
export function globMatcher(glob: string): (file: string) => boolean {
  const paths = process.getBuiltinModule('node:path');
  const bare = glob.replace(/\/$/, '');
  const pattern = bare.includes('/') ? bare : `**/${bare}`;
  const matches = (load('picomatch') as typeof picomatch)([pattern, `${pattern}/**`], { dot: true });
  return (file) => {
    const path = paths.relative('.', file).replaceAll('\\', '/');
    // The folders above the project say nothing about a file inside it.
    const isOutside = path.startsWith('../') || !pattern.startsWith('**');
    return matches(path) || (isOutside && matches(file));
  };
}

export const shownPath = (file: string): string => process.getBuiltinModule('node:path').relative('.', file);

/** The files that a path or a glob names. For a glob, also the folder that it searches. `exclusions` start with `!`. */
export function findFiles(
  pattern: string,
  exclusions: string[],
): { files: string[]; folder?: { dir: string; glob: string } } {
  const paths = process.getBuiltinModule('node:path');
  if (stampOf(pattern) !== '') return { files: [paths.resolve(pattern)] };
  const { base, glob, isGlob } = (load('picomatch') as typeof picomatch).scan(pattern.replaceAll(paths.sep, '/'));
  if (!isGlob) return { files: [] };
  const dir = paths.resolve(base);
  const ignore = glob.includes('node_modules') ? [] : ['**/node_modules/**'];
  const excluded = exclusions.map((exclusion) => globMatcher(exclusion.slice(1)));
  const files = (load('tinyglobby') as typeof tinyglobby).globSync(glob, {
    cwd: dir,
    ignore,
    expandDirectories: false,
  });
  return {
    files: files
      .sort()
      .map((file) => paths.join(dir, file))
      .filter((file) => !excluded.some((matches) => matches(file))),
    folder: { dir, glob },
  };
}

/** A text that changes when the file does. It is empty for what is no file. */
export function stampOf(file: string): string {
  try {
    const stats = process.getBuiltinModule('node:fs').statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? [stats.ino, stats.mtimeMs, stats.ctimeMs, stats.size].join() : '';
  } catch {
    return '';
  }
}

/** In UTF-8, unless a byte-order mark says UTF-16, and without that mark. Nothing if it cannot be read. */
export function readText(file: string, maxBytes = Infinity): string | undefined {
  try {
    // To read a pipe would never end.
    const stats = process.getBuiltinModule('node:fs').statSync(file);
    if (!stats.isFile() || stats.size > maxBytes) return undefined;
    const bytes = process.getBuiltinModule('node:fs').readFileSync(file);
    const mark = bytes.toString('hex', 0, 2);
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
  } catch {
    return undefined;
  }
}

export const absolutePath = (file: string): string => process.getBuiltinModule('node:path').resolve(file);
