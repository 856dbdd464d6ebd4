/** A browser cannot load anything synchronously, so its bundle holds all that `parsers.ts` would load. */
import { parse as parseScript } from '@babel/parser';
import { Tokenizer } from 'htmlparser2';
import postcss from 'postcss';
import type { Parser, Root } from 'postcss';
import { parse as parseScss } from 'postcss-scss';

export const loadPostcss = (): typeof postcss => postcss;

export const loadScssParser = (): Parser<Root> => parseScss;

export const loadHtmlTokenizer = (): typeof Tokenizer => Tokenizer;

export const loadScriptParser = (): typeof parseScript => parseScript;
