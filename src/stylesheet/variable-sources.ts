/** The stylesheets that define variables for all the others: those of `variables.files`, and any that a caller adds. */
import type { Document, Root } from 'postcss';
import { findFiles, loadSyntax, readText, stampOf } from '../platform/files.js';
import type { Parsing } from './dialect.js';
import type { VariableSettings } from './variables/option.js';
import { Sheet } from './variables/sheet.js';

/** The parser of each kind of file, which is the user's own. Any other file is CSS. */
const parsers: [RegExp, string][] = [
  [/\.scss$/i, 'postcss-scss'],
  [/\.less$/i, 'postcss-less'],
  [/\.(?:x?html?|vue|svelte|astro)$/i, 'postcss-html'],
  [/\.[cm]?[jt]sx?$/i, 'postcss-styled-syntax'],
];

/** A folder in which a new file could match. */
export interface WatchedFolder {
  dir: string;
  glob: string;
}

export class VariableSources {
  /** The files of the option, and the folders of its globs, as they were last found. */
  files: string[] = [];
  folders: WatchedFolder[] = [];
  readonly #read = new Map<string, { stamp: string; sheet: Sheet }>();
  readonly #added = new Map<string, Sheet>();
  #merged: Sheet | undefined;

  constructor(
    readonly settings: VariableSettings,
    private readonly sheetOf: (stylesheet: Root | Document, parsing: Parsing) => Sheet,
  ) {}

  add(key: string, stylesheet: Root | Document, parsing: Parsing): void {
    this.#added.set(key, this.sheetOf(stylesheet, parsing).detach());
    this.#merged = undefined;
  }

  /** All of them as one. A file is read again only once it has changed. Throws if one is missing or does not parse. */
  current(): Sheet {
    if (this.settings.files.length > 0) this.#refresh();
    return (this.#merged ??= Sheet.merge([
      ...[...this.#read.values()].map(({ sheet }) => sheet),
      ...this.#added.values(),
    ]));
  }

  #refresh(): void {
    const found = this.settings.files
      .filter((pattern) => !pattern.startsWith('!'))
      .map((pattern) => {
        const result = findFiles(
          pattern,
          this.settings.files.filter((other) => other.startsWith('!')),
        );
        if (result.files.length === 0)
          throw new Error(
            `The option variables.files names "${pattern}", which ${result.folder ? 'matches no file' : 'is not a file'}.`,
          );
        return result;
      });
    this.files = [...new Set(found.flatMap(({ files }) => files))];
    this.folders = found.flatMap(({ folder }) => folder ?? []);
    const wanted = new Set(this.files);
    for (const file of this.#read.keys()) if (!wanted.has(file) && this.#read.delete(file)) this.#merged = undefined;
    for (const file of wanted) {
      const stamp = stampOf(file);
      if (this.#read.get(file)?.stamp === stamp) continue;
      this.#read.set(file, { stamp, sheet: this.#parse(file) });
      this.#merged = undefined;
    }
  }

  #parse(file: string): Sheet {
    const name = parsers.find(([pattern]) => pattern.test(file))?.[1] ?? 'postcss';
    const syntax = loadSyntax(name, file);
    if (!syntax?.parse)
      throw new Error(`The option variables.files names ${file}, which needs a parser: npm install -D ${name}`);
    const options = { from: file, map: false };
    return this.sheetOf(syntax.parse(readText(file), options), options).detach();
  }
}
