/** Where a project's suppressions are, and what they are now. */
import { readText, shownPath, stampOf } from '../../platform/files.js';
import {
  exists,
  foldersUpFrom,
  holds,
  nodePath,
  packageOf,
  realPathOf,
  repositoryOf,
  withSlashes,
} from '../../platform/folders.js';
import { parseSuppressions } from './tally.js';
import type { Tally } from './tally.js';

const NAME = 'canonical-values-suppressions.json';

/** With `true`, the nearest in the working folder or above it in the same project, or else a new one in its package. */
export function suppressionsPathOf(option: string | true): string {
  if (option !== true) return nodePath().resolve(option);
  const top = repositoryOf('.') ?? packageOf('.') ?? '.';
  const folders = foldersUpFrom('.').filter((each) => holds(top, each));
  const holding = (name: string): string | undefined => folders.find((each) => exists(each, name));
  return nodePath().resolve(holding(NAME) ?? holding('package.json') ?? top, NAME);
}

export class SuppressionsFile {
  readonly folder: string;
  readonly stamp: string;
  /** Nothing if there is no such file yet. */
  readonly text: string | undefined;
  readonly accepted: Tally;
  readonly #names = new Map<string, string>();

  /** Throws if the file is damaged, or of a later version. */
  constructor(readonly path: string) {
    this.folder = realPathOf(nodePath().dirname(path));
    this.stamp = stampOf(path);
    this.text = readText(path);
    if (this.text === undefined && exists(path))
      throw new Error(`The suppressions file ${shownPath(path)} cannot be read.`);
    this.accepted = this.text === undefined ? new Map<string, number>() : parseSuppressions(this.text, shownPath(path));
  }

  /** A file is stored by its path from the folder of the suppressions, with slashes, and past any link. */
  readonly nameOf = (file: string): string => {
    const name = this.#names.get(file) ?? withSlashes(nodePath().relative(this.folder, realPathOf(file)));
    this.#names.set(file, name);
    return name;
  };
}
