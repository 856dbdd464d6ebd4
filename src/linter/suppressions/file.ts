/** Where a project's suppressions are, and what they are now. */
import { readText, shownPath, stampOf } from '../../platform/files.js';
import {
  exists,
  foldersUpFrom,
  holds,
  nodePath,
  packageOf,
  repositoryOf,
  withSlashes,
} from '../../platform/folders.js';
import { parseSuppressions } from './tally.js';
import type { Tally } from './tally.js';

const NAME = 'canonical-values-suppressions.json';

/** With `true`, the nearest in the working folder or above it in the same project, or else a new one in that folder. */
export function suppressionsPathOf(option: string | true): string {
  if (option !== true) return nodePath().resolve(option);
  const top = repositoryOf('.') ?? packageOf('.') ?? '.';
  const folder = foldersUpFrom('.').find((each) => holds(top, each) && exists(each, NAME));
  return nodePath().resolve(folder ?? '.', NAME);
}

export class SuppressionsFile {
  readonly stamp: string;
  /** Nothing if there is no such file yet. */
  readonly text: string | undefined;
  readonly accepted: Tally;
  readonly #names = new Map<string, string>();

  /** Throws if the file is damaged, or of a later version. */
  constructor(readonly path: string) {
    this.stamp = stampOf(path);
    this.text = readText(path);
    if (this.text === undefined && exists(path))
      throw new Error(`The suppressions file ${shownPath(path)} cannot be read.`);
    this.accepted = this.text === undefined ? new Map<string, number>() : parseSuppressions(this.text, shownPath(path));
  }

  /** A file is stored by its path from the folder of the suppressions, with slashes. */
  readonly nameOf = (file: string): string => {
    const name = this.#names.get(file) ?? withSlashes(nodePath().relative(nodePath().dirname(this.path), file));
    this.#names.set(file, name);
    return name;
  };
}
