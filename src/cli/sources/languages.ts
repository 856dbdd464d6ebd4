/** The kinds of source, and the package that parses each. */
import { extname } from 'node:path';

export interface Language {
  /** The extension that stands for it where a file has none. */
  extension: string;
  /** A stylesheet is all CSS or a dialect of it. The others hold pieces of CSS. */
  form: 'css' | 'dialect' | 'markup' | 'script' | 'unreadable';
  parser?: string;
}

export const css: Language = { extension: 'css', form: 'css' };

const kinds: [extensions: string, Language['form'], parser?: string][] = [
  ['css pcss postcss', 'css'],
  ['scss', 'dialect', 'postcss-scss'],
  ['less', 'dialect', 'postcss-less'],
  ['html htm xhtml vue svelte astro', 'markup', 'postcss-html'],
  ['jsx js mjs cjs tsx ts mts cts', 'script', 'postcss-styled-syntax'],
  ['sass styl stylus sss', 'unreadable'],
];

const languages = new Map(
  kinds.flatMap(([extensions, form, parser]) =>
    extensions.split(' ').map((extension): [string, Language] => [extension, { extension, form, parser }]),
  ),
);

export const languageOfExtension = (extension: string): Language | undefined => languages.get(extension.toLowerCase());

export const languageOfFile = (path: string): Language | undefined => languageOfExtension(extname(path).slice(1));

/** `--syntax` takes an extension, or any package that is a PostCSS syntax. */
export const languageOfSyntax = (name: string): Language =>
  languageOfExtension(name) ??
  [...languages.values()].find(({ parser }) => parser === name) ?? { extension: '', form: 'dialect', parser: name };
