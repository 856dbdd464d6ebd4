import type { Document, ProcessOptions, Root, Syntax } from 'postcss';
import { Refusal } from '../exit/refusal.js';
import { loadPackage } from '../project/packages.js';
import { mendError, mendInputs } from './positions.js';

/** A piece of a source that holds CSS, or may, and was not parsed. */
export interface Unread {
  offset: number;
  message: string;
  /** It only looks like CSS, and so fails nothing. */
  isGuess?: boolean;
}

/** The parsing of one source, with all that it had to leave out. */
export class Parsing {
  readonly missingParsers = new Set<string>();
  readonly unread: Unread[] = [];

  constructor(
    readonly text: string,
    readonly options: ProcessOptions,
    private readonly folder: string,
  ) {}

  /** Nothing, if the user's project lacks the package. */
  load(name: string): Syntax | undefined {
    const syntax = loadPackage(name, this.folder) as Syntax | undefined;
    if (!syntax) this.missingParsers.add(name);
    return syntax;
  }
}

export function parseWith(syntax: Syntax, text: string, options: ProcessOptions): Root | Document {
  const parse = syntax.parse ?? syntax;
  if (typeof parse !== 'function') throw new Refusal('The package that --syntax names has no parse() function.');
  try {
    const tree = parse(text, options);
    if (tree.type === 'root') mendInputs(tree, text);
    return tree;
  } catch (error) {
    if (error instanceof Error) mendError(error, text);
    throw error;
  }
}
