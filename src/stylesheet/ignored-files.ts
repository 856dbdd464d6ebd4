/** The `ignoreFiles` option. */
import type { Node } from 'postcss';
import { optionError } from '../engine/option-checks.js';
import { globMatcher } from '../platform/files.js';

export type FileTest = (file: string) => boolean;

/** Bundlers name a component's style `App.vue?vue&type=style` or `App.svelte.vite-preprocess.css`. */
export const fileOfId = (id: string): string => id.replace(/\?.*|\.vite-preprocess\.\w+$/, '');

function testOf(pattern: unknown): FileTest {
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0;
  if (typeof pattern === 'string' && pattern !== '' && !pattern.startsWith('!')) return globMatcher(pattern);
  throw optionError('ignoreFiles', 'globs with no leading "!", or regular expressions', pattern);
}

export function readIgnoredFiles(option: unknown): FileTest | undefined {
  const tests = [option ?? []].flat().map(testOf);
  if (tests.length === 0) return undefined;
  return (file) => {
    const path = fileOfId(file).replaceAll('\\', '/');
    return tests.some((test) => test(path));
  };
}

/** The file that a source map says the node was compiled or bundled from. */
export function originalFileOf({ source }: Node): string | undefined {
  const origin = source?.start && source.input.origin(source.start.line, source.start.column);
  return origin ? origin.file : undefined;
}
