import type { Document, Root } from 'postcss';
import type { Parsing } from './dialect.js';
import { readSetup } from './setup.js';
import type { Setup, StylesheetOptions } from './setup.js';
import { StylesheetCheck } from './stylesheet-check.js';

/** Checks any number of stylesheets under one set of options. */
export class Checker {
  readonly #setup: Setup;

  /** Throws a `TypeError` on a bad option. `ownNames` are the options that the caller reads by itself. */
  constructor(options: StylesheetOptions, ownNames: string[] = []) {
    this.#setup = readSetup(options, ownNames);
  }

  open(stylesheet: Root | Document, parsing: Parsing = {}): StylesheetCheck {
    return new StylesheetCheck(this.#setup, stylesheet, parsing);
  }
}
