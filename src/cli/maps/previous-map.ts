/** The comment that names a source map, and the map that an input names so. https://tc39.es/ecma426/#sec-linking-generated-code */
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Language } from '../../source/languages.js';
import { causeOf } from '../exit/refusal.js';
import { holds } from '../../platform/folders.js';

export interface PreviousMap {
  /** For PostCSS, which decodes a data URL by itself. */
  prev?: false | (() => string);
  file?: string;
  /** Why it is not followed. */
  complaint?: string;
}

/** A stylesheet from elsewhere could name any file, and have its content copied into the output. */
export function previousMapOf(url: string | undefined, path: string | undefined, root: string): PreviousMap {
  if (url === undefined) return { prev: false };
  if (url.startsWith('data:')) return {};
  const refuse = (cause: string, file?: string): PreviousMap => ({
    prev: false,
    file,
    complaint: `The source map "${url}" is not followed: ${cause}.`,
  });

  const input = resolve(path ?? 'stdin');
  const location = URL.parse(url, pathToFileURL(input).href);
  if (location?.protocol !== 'file:' || location.host !== '') return refuse('it is not a local file');
  let file: string | undefined;
  try {
    const target = (file = fileURLToPath(location));
    const real = realpathSync(target);
    const folders = path === undefined ? [root] : [root, dirname(input)];
    if (!folders.some((folder) => holds(realpathSync(folder), real)))
      return refuse(`it is outside ${resolve(root)}. Name a folder that holds it with --root`);
    return isMap(readFileSync(real, 'utf8')) ? { prev: () => target, file } : refuse('it is no source map', file);
  } catch (error) {
    return refuse(causeOf(error), file);
  }
}

function isMap(text: string): boolean {
  try {
    const map = JSON.parse(text.trim().replace(/^\)\]\}'.*\n/, '')) as object;
    return 'mappings' in map || 'sections' in map;
  } catch {
    return false;
  }
}

const blockComment = ['/*', ' */'] as const;
const delimiters = new Map<Language['form'], readonly [open: string, close: string]>([
  ['markup', ['<!--', ' -->']],
  ['script', ['//', '']],
]);

export function annotationOf(url: string, { form }: Language): string {
  const [open, close] = delimiters.get(form) ?? blockComment;
  return `${open}# sourceMappingURL=${url}${close}`;
}

/** In CSS, the last one counts, as it does for PostCSS. Elsewhere it must end the file, or it could be a style's own. */
export function findAnnotation(text: string, { form }: Language): { url: string; start: number } | undefined {
  const match =
    form === 'css'
      ? [...text.matchAll(/\/\*\s*# sourceMappingURL=([^]*?)\*\//g)].at(-1)
      : /(?:\/\*|\/\/|<!--)# sourceMappingURL=(\S+?)(?: ?(?:\*\/|-->))?\s*$/.exec(text);
  return match ? { url: match[1]?.trim() ?? '', start: match.index } : undefined;
}
