/** The comment that names a source map, in each form of source. */
import type { Language } from '../sources/languages.js';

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
