/**
 * The parsers that read files, each loaded when a file first needs it. In the bundle for browsers,
 * `parsers.browser.ts` takes the place of this file.
 */
import type { parse as parseScript } from '@babel/parser';
import type { Tokenizer } from 'htmlparser2';
import type postcss from 'postcss';
import type { Parser, Root } from 'postcss';
import { load } from './require.js';

export const loadPostcss = (): typeof postcss => load('postcss') as typeof postcss;

export const loadScssParser = (): Parser<Root> => (load('postcss-scss') as { parse: Parser<Root> }).parse;

// The build bundles these two, since their packages would bring megabytes that we have no use for.

export const loadHtmlTokenizer = (): typeof Tokenizer => (load('#html') as { Tokenizer: typeof Tokenizer }).Tokenizer;

export const loadScriptParser = (): typeof parseScript => (load('#script') as { parse: typeof parseScript }).parse;
