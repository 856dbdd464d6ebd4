import { relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { foldersUpFrom, holds, withSlashes } from '../../platform/folders.js';

/** Where a search begins, and what it looks for from there. */
export interface Glob {
  base: string;
  pattern: string;
}

export const isGlob = (text: string): boolean => picomatch.scan(withSlashes(text)).isGlob;

/** A search goes folder by folder, so braces with a slash inside become globs of their own. */
function alternativesOf(glob: string): string[] {
  const braces = /(?<!\\)\{([^{}]*,[^{}]*)\}/.exec(glob);
  if (!braces || !/\{.*\/.*\}/.test(glob)) return [glob];
  const [before, after] = [glob.slice(0, braces.index), glob.slice(braces.index + braces[0].length)];
  return [...new Set(braces[1]?.split(',').flatMap((choice) => alternativesOf(before + choice + after)))];
}

/** Routers name folders `(group)`. Parentheses are a pattern only after one of `?*+@!`, or around a `|`. */
const withPlainParentheses = (glob: string): string => glob.replace(/(?<![?*+@!\\])\(([^()|/]*)(?<!\\)\)/g, '\\($1\\)');

export function readGlob(text: string): Glob[] {
  return alternativesOf(withSlashes(text)).map((glob) => {
    const segments = glob.split('/');
    // With no wildcard left, this is -1, which also stands for the last segment.
    const firstWild = segments.findIndex(isGlob);
    return {
      base: [...segments.slice(0, firstWild), '.'].join('/'),
      pattern: withPlainParentheses(segments.slice(firstWild).join('/')),
    };
  });
}

/** The nearest folder that holds the base of each. */
export const commonBase = (globs: Glob[]): string =>
  foldersUpFrom(globs[0]?.base ?? '.').find((folder) => globs.every(({ base }) => holds(folder, base))) ?? '.';

/** As in `.gitignore`, a pattern with no slash inside holds at any depth. */
export const atAnyDepth = (glob: string): string => (/\/./.test(withSlashes(glob)) ? glob : `**/${glob}`);

/** Tells whether a glob names the path, or a folder that it is in. */
export function exclusionOf(texts: string[]): (path: string) => boolean {
  const tests = texts
    .flatMap((text) => readGlob(text.replace(/(?<=.)[\\/]$/, '')))
    .map(({ base, pattern }) => {
      const matches = picomatch([pattern, `${pattern}/**`], { dot: true });
      const folder = resolve(base);
      return (path: string): boolean => matches(withSlashes(relative(folder, path)));
    });
  return (path) => tests.some((test) => test(path));
}
