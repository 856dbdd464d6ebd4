/** From the text of any kind of source to the CSS in it. */
import postcss from 'postcss';
import type { Document, Root } from 'postcss';
import { Refusal } from '../exit/refusal.js';
import type { Language } from './languages.js';
import { mayHoldStyles, parseMarkup } from './markup.js';
import { parseWith } from './parsing.js';
import type { Parsing } from './parsing.js';
import { mayHoldTemplates, parseScript } from './script.js';

/** Tells much sooner than a parser that there is nothing to check, and needs none. */
export const mayHoldCss = (text: string, { form }: Language): boolean =>
  form === 'markup' ? mayHoldStyles(text) : form !== 'script' || mayHoldTemplates(text);

/** Nothing, if the source holds no CSS or its parser is missing. */
export function parseSource(parsing: Parsing, language: Language): Root | Document | undefined {
  const { form, extension, parser } = language;
  const { text, options } = parsing;
  if (form === 'css') return postcss.parse(text, options);
  if (parser === undefined)
    throw new Refusal(
      `There is no parser for .${extension} files. Name one with --syntax, or leave them out with --ignore '*.${extension}'.`,
    );
  if (!mayHoldCss(text, language)) return undefined;
  if (form === 'markup') return parseMarkup(parsing, parser);
  if (form === 'script') return parseScript(parsing, parser);
  // The dialect of a root is told by its syntax too.
  options.syntax = parsing.load(parser);
  return options.syntax && parseWith(options.syntax, text, options);
}
