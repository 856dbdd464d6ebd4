/** The files of stylelint's `referenceFiles`, which define variables for every stylesheet. */
import type { Root } from 'postcss';
import type { PostcssResult } from 'stylelint';
import { groupBy } from '../engine/model/groups.js';
import { Project } from '../linter/project.js';
import type { Configuration } from '../stylesheet/options.js';
import { Stylesheet } from '../stylesheet/stylesheet.js';
import { piecesOf } from '../stylesheet/surroundings/surroundings.js';

export class ReferenceFiles {
  #roots: Root[] = [];
  #project: Project;

  constructor(private readonly configuration: Configuration) {
    this.#project = new Project(configuration);
  }

  /** Stylelint has parsed the files with their own syntax and loader, and gives the same roots until one changes. */
  projectFor({ stylelint }: PostcssResult): Project {
    const { configuration } = this;
    // Releases from before `referenceFiles` have no such list.
    const roots = (configuration.variables && (stylelint.referenceRoots as Root[] | undefined)) ?? [];
    if (roots.length === this.#roots.length && roots.every((root, at) => root === this.#roots[at]))
      return this.#project;
    [this.#roots, this.#project] = [roots, new Project(configuration, true)];
    for (const [file, ofFile] of groupBy(new Set(roots), ({ source }) => source?.input.file)) {
      const pieces = ofFile.flatMap((root) => piecesOf(root, { from: file }));
      this.#project.define(new Stylesheet(pieces, file, configuration));
    }
    return this.#project;
  }
}
