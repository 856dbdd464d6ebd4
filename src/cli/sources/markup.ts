/** HTML and components. postcss-html drops in silence what it cannot read, so all of that is caught here. */
import postcss from 'postcss';
import type { Document, Root, Syntax } from 'postcss';
import { languageOfExtension } from './languages.js';
import { maskedMarkup } from './masks.js';
import { parseWith } from './parsing.js';
import type { Parsing } from './parsing.js';

export const mayHoldStyles = (text: string): boolean => /<style|(?<![\w:.-])style\s*=/i.test(text);

const plainLanguages = /^(?:css|pcss|postcss|tailwindcss)$/;
const dialects = ['scss', 'less'];

export function parseMarkup(parsing: Parsing, parser: string): Document | undefined {
  const configure = parsing.load(parser) as ((config: object) => Syntax) | undefined;
  if (!configure) return undefined;

  const unknown = new Set<Root>();
  function parseUnknown(text: string): Root {
    const root = emptyRoot(text);
    if (text.trim() !== '') unknown.add(root);
    return root;
  }
  const syntax = configure({
    rules: [
      { test: plainLanguages, lang: 'css' },
      ...dialects.map((lang) => ({ test: `^${lang}$`, lang })),
      { test: /^\w+$/, lang: 'unknown' },
    ],
    ...Object.fromEntries(dialects.map((lang) => [lang, loadedByNeed(lang, parsing)])),
    unknown: { parse: parseUnknown },
  });

  const document = parseWith(syntax, maskedMarkup(parsing.text), parsing.options) as Document;
  for (const { source } of unknown) {
    const { lang = '', start } = source as Root['source'] & { lang?: string };
    const message = `There is no parser for "${lang}", so this block is not checked. To accept that, put <!-- postcss-ignore --> before it.`;
    parsing.unread.push({ offset: parsing.text.toLowerCase().lastIndexOf('<style', start?.offset), message });
  }
  for (const { index, 0: before } of parsing.text.matchAll(unquotedAttribute)) {
    const message = 'A style attribute with no quotes is not checked.';
    parsing.unread.push({ offset: index + before.length, message, isGuess: true });
  }
  return document;
}

function emptyRoot(text: string): Root {
  const start = { line: 1, column: 1, offset: 0 };
  return postcss.root({ source: { input: new postcss.Input(text, { map: false }), start } });
}

function loadedByNeed(lang: string, parsing: Parsing): Syntax {
  return {
    parse(css, options = {}) {
      const text = css.toString();
      const syntax = text.trim() === '' ? undefined : parsing.load(languageOfExtension(lang)?.parser ?? lang);
      return syntax ? parseWith(syntax, text, options) : emptyRoot(text);
    },
  };
}

const unquotedAttribute = /<[a-z][^<>]*\sstyle=(?=[a-z-]+:)/gi;
