/** From files, folders and globs to the sources that they name. */
import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { css, languageOfFile } from '../../source/languages.js';
import type { Language } from '../../source/languages.js';
import { GitIgnore } from './git-ignore.js';
import { atAnyDepth, commonBase, exclusionOf, isGlob, readGlob } from './globs.js';
import type { Glob } from './globs.js';
import { isFolder, STDIN } from './inputs.js';
import type { Input } from './inputs.js';
import { search } from './search.js';

export interface Choice {
  operands: string[];
  ignore: string[];
  /** The files that the plugin would not check. */
  isIgnored?: (path: string) => boolean;
  /** A folder means every kind of source in it, but none that Git ignores. */
  lint: boolean;
  /** Whether the files of template languages are among those sources. */
  withTemplates?: boolean | undefined;
  syntax: Language | undefined;
}

export const isExclusion = (operand: string): boolean => /^![^(]/.test(operand) && !existsSync(operand);

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export class Selection {
  /** Where a new file could come to be chosen. */
  readonly folders = new Set<string>();
  /** The repositories inside the one that was searched. Git does not look into them, and neither do we. */
  readonly repositories = new Set<string>();
  readonly #inputs = new Map<string, Input>();
  readonly #others = new Set<string>();
  readonly #excludes: (path: string) => boolean;

  constructor(private readonly choice: Choice) {
    const { operands, ignore } = choice;
    const exclusions = operands.filter(isExclusion).map((operand) => operand.slice(1));
    this.#excludes = exclusionOf([...exclusions, ...ignore.map(atAnyDepth)]);
    for (const operand of operands) if (!isExclusion(operand)) this.#choose(operand);
  }

  get inputs(): Input[] {
    return [...this.#inputs.values()];
  }

  /** The sources in a folder that are no inputs. */
  get passedOver(): string[] {
    return [...this.#others].filter(
      (path) => !this.#inputs.has(identityOf(path)) && !this.choice.isIgnored?.(resolve(path)),
    );
  }

  #choose(operand: string): void {
    if (operand === STDIN) this.#add({ name: '<stdin>', language: this.choice.syntax ?? css });
    else if (isFolder(operand)) this.#chooseInFolder(operand);
    else if (isGlob(operand) && !existsSync(operand)) this.#chooseByGlob(operand);
    else if (!this.#excludes(operand)) this.#addFile(operand);
  }

  #chooseInFolder(base: string): void {
    const { lint, syntax } = this.choice;
    const globs = [{ base, pattern: '**/*' }];
    const isWanted = (path: string): boolean => (lint ? this.#isSource(path) : /\.css$/i.test(path));
    const files = this.#search(globs);
    for (const path of files) {
      const language = languageOfFile(path);
      if (!language) continue;
      if (!isWanted(path)) this.#others.add(path);
      else this.#add({ name: path, path, base, language: language.form === 'css' ? (syntax ?? language) : language });
    }
    if (!files.some(isWanted) && !findsAny(globs, isWanted))
      this.#fail(base, `This folder has no ${lint ? 'stylesheets, components or scripts' : '.css files'}.`);
  }

  #chooseByGlob(operand: string): void {
    const globs = readGlob(operand);
    const base = commonBase(globs);
    const isWanted = (path: string): boolean =>
      !this.choice.lint || !operand.endsWith('*') || this.choice.syntax !== undefined || this.#isSource(path);
    const found = this.#search(globs).sort();
    const files = found.filter(isWanted);
    for (const path of found) if (!isWanted(path) && languageOfFile(path)) this.#others.add(path);
    for (const path of files) this.#addFile(path, base);
    if (files.length === 0 && !findsAny(globs, isWanted)) this.#fail(operand, 'No file matches this glob.');
  }

  #isSource(path: string): boolean {
    const language = languageOfFile(path);
    if (language?.optionalAs === 'template') return this.choice.withTemplates === true;
    return language !== undefined && !language.optionalAs;
  }

  #search(globs: Glob[]): string[] {
    return globs.flatMap((glob) => {
      const git = this.choice.lint ? new GitIgnore(glob.base) : undefined;
      const found = search(glob, (path, isFolder) => !this.#excludes(path) && !git?.ignores(path, isFolder));
      for (const folder of git?.innerRepositories ?? []) this.repositories.add(relative('.', folder));
      for (const folder of found.folders) this.folders.add(folder);
      for (const [folder, failure] of found.failures) this.#fail(relative('.', folder) || '.', failure);
      // The search knows a file behind a link by its real path.
      return found.files.filter((path) => !this.#excludes(path));
    });
  }

  #addFile(path: string, base?: string): void {
    this.#add({ name: path, path, base, language: this.choice.syntax ?? languageOfFile(path) ?? css });
  }

  #fail(name: string, failure: string): void {
    this.#add({ name, failure, language: css });
  }

  /** A file that is reached twice, through a link too, is done once. */
  #add(input: Input): void {
    if (input.path !== undefined && this.choice.isIgnored?.(resolve(input.path))) return;
    const identity = input.path === undefined ? input.name : identityOf(input.path);
    // A report is best given under the file's own name.
    const isOwnName = this.choice.lint && identity === resolve(input.name);
    if (isOwnName || !this.#inputs.has(identity)) this.#inputs.set(identity, input);
  }
}

/** It is no mistake to ignore all that an operand names, but it is one to name nothing. */
const findsAny = (globs: Glob[], isWanted: (path: string) => boolean): boolean =>
  globs.some((glob) => search(glob).files.some(isWanted));
