/** The kinds of file, and the reader of each. */
import type { Syntax } from 'postcss';
import { eachNode } from '../stylesheet/nodes/declarations.js';
import { rangeInFile } from '../stylesheet/nodes/written-text.js';
import { DIRECTIVE_PREFIX, DirectiveIndex, directivesOf } from '../stylesheet/surroundings/directives.js';
import { readWithSyntax } from './custom-syntax.js';
import { Source } from './file/source.js';
import type { Reading } from './file/source.js';
import { mayHoldPageStyles, readPage } from './page.js';
import { mayHoldScriptStyles, readScript } from './script.js';
import { readStylesheet } from './stylesheet.js';

export interface Language {
  /** A stylesheet is all CSS, or all a dialect of it. The others hold pieces of CSS. */
  form: 'css' | 'dialect' | 'markup' | 'script';
  /** There is none for a language that we know of and cannot read. */
  read?: (source: Source) => void;
  /** In a folder, a template is checked only under `recommended`, and an image is passed over. */
  optionalAs?: 'template' | 'image';
}

export const css: Language = { form: 'css', read: (source) => readStylesheet(source, 'css') };
const html: Language = { form: 'markup', read: (source) => readPage(source, 'html') };

const byExtensions: Record<string, Language> = {
  'css pcss postcss': css,
  scss: { form: 'dialect', read: (source) => readStylesheet(source, 'sass') },
  less: { form: 'dialect', read: (source) => readStylesheet(source, 'less') },
  'html htm xhtml': html,
  'erb liquid njk twig hbs jinja ejs php': { ...html, optionalAs: 'template' },
  svg: { ...html, optionalAs: 'image' },
  vue: { form: 'markup', read: (source) => readPage(source, 'vue') },
  svelte: { form: 'markup', read: (source) => readPage(source, 'svelte') },
  astro: { form: 'markup', read: (source) => readPage(source, 'astro') },
  'js jsx mjs cjs': { form: 'script', read: (source) => readScript(source, 'js') },
  'ts mts cts': { form: 'script', read: (source) => readScript(source, 'ts') },
  tsx: { form: 'script', read: (source) => readScript(source, 'tsx') },
  'sass styl stylus sss': { form: 'dialect' },
};

const languages = new Map(
  Object.entries(byExtensions).flatMap(([extensions, language]) =>
    extensions.split(' ').map((extension) => [extension, language] as const),
  ),
);

export const languageOfExtension = (extension: string): Language | undefined => languages.get(extension.toLowerCase());

export function languageOfFile(path: string): Language | undefined {
  const [, inner = '', extension = ''] = /(?:\.(\w+))?\.(\w+)$/.exec(path) ?? [];
  const [language, printed] = [extension, inner].map(languageOfExtension);
  // A template may print a stylesheet, as `theme.css.liquid` does.
  return language?.optionalAs === 'template' && printed?.read && !/markup|script/.test(printed.form)
    ? { ...printed, optionalAs: 'template' }
    : language;
}

export const languageOfSyntax = (syntax: Syntax): Language => ({
  form: 'dialect',
  read: (source) => readWithSyntax(source, syntax),
});

/** Tells, much sooner than a reader, that a file has no CSS. */
export const mayHoldCss = (text: string, { form }: Language, withObjects: boolean): boolean =>
  form === 'markup'
    ? mayHoldPageStyles(text, withObjects)
    : form !== 'script' || mayHoldScriptStyles(text, withObjects);

/** Finds the CSS in a file's text. It never throws on a bad text: what it cannot read is in the result's `unread`. */
export function readSource(
  text: string,
  reading: Reading,
  language = languageOfFile(reading.path ?? '') ?? css,
): Source {
  const source = new Source(text, reading);
  if (language.read) language.read(source);
  else source.unread.push({ code: 'not-checked', message: 'There is no parser for this language.', start: 0, end: 0 });
  source.pieces.sort((a, b) => rangeInFile(a.root).start - rangeInFile(b.root).start);
  if (source.comments.length > 0 && text.includes(DIRECTIVE_PREFIX)) shareDirectives(source);
  return source;
}

/** The disable comments of a page or a script hold for all the CSS in it. */
function shareDirectives({ text, comments, pieces }: Source): void {
  const declarations: number[] = [];
  for (const { root } of pieces)
    eachNode(root, (node) => node.type === 'decl' && declarations.push(rangeInFile(node).start));
  declarations.sort((a, b) => a - b);
  comments.sort((a, b) => a.start - b.start);
  const index = new DirectiveIndex(directivesOf(comments, text, declarations));
  for (const piece of pieces) piece.outerDirectives = index;
}
