import type { Document, Root } from 'postcss';
import type { Parsing } from './dialect.js';
import { readSetup } from './setup.js';
import type { Setup, StylesheetOptions } from './setup.js';
import { StylesheetCheck } from './stylesheet-check.js';
import type { WatchedFolder } from './variable-sources.js';

/** Checks any number of stylesheets under one set of options. */
export class Checker {
  readonly #setup: Setup;

  /** Throws a `TypeError` on a bad option. `ownNames` are the options that the caller reads by itself. */
  constructor(options: StylesheetOptions, ownNames: string[] = []) {
    this.#setup = readSetup(options, ownNames);
  }

  /** Whether `define()` has any effect. */
  get checksVariables(): boolean {
    return this.#setup.variables !== undefined;
  }

  /** The files and folders besides a stylesheet on which its findings depend, as of the last check. */
  get dependencies(): { files: string[]; folders: WatchedFolder[] } {
    return this.#setup.variables ?? { files: [], folders: [] };
  }

  /** Lets every other stylesheet know this one's variables. Its tree is not kept. */
  define(stylesheet: Root | Document, parsing: Parsing = {}): void {
    this.#setup.variables?.add(parsing.from ?? '', stylesheet, parsing);
  }

  open(stylesheet: Root | Document, parsing: Parsing = {}): StylesheetCheck {
    return new StylesheetCheck(this.#setup, stylesheet, parsing);
  }
}
