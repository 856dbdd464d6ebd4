/** What the options that name files need of Node. In the bundle for browsers, `files.browser.ts` takes its place. */
import type picomatch from 'picomatch';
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

/** The text of a file as PostCSS would count it, with no byte order mark. Nothing if it cannot be read. */
export function readSource(file: string): string | undefined {
  try {
    return process
      .getBuiltinModule('node:fs')
      .readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}

export const shownPath = (file: string): string => process.getBuiltinModule('node:path').relative('.', file);
