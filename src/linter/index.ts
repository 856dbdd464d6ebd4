/** The `./lint` export: a file's text and name in, diagnostics and edits out. */
import { readSource } from '../source/languages.js';
import type { Edit } from '../stylesheet/nodes/diagnostic.js';
import { configure } from '../stylesheet/options.js';
import type { Options } from '../stylesheet/options.js';
import { OpenFile } from './open-file.js';
import type { Counts, Diagnostic } from './open-file.js';
import { Project } from './project.js';

export { applyEdits } from './edits.js';
export type { Diagnostic, Edit, Options };

export interface LintResult {
  /** What is wrong, and what could not be read, in source order. */
  diagnostics: Diagnostic[];
  /** The rewrites and removals that the options ask for. They never change how a page renders. */
  edits: Edit[];
  /** How many declarations got a verdict, and how many were not ours to judge. */
  declarations: Counts;
}

export interface Linter {
  /** Checks a text, in the language that the file's name tells, or else as CSS. The file need not exist. */
  lint(text: string, file?: string): LintResult;
  /** With `variables`, lets every other file know this one's variables. */
  define(text: string, file: string): void;
}

/** Takes the plugin's options, and throws a `TypeError` on a bad one. A linter serves any number of files. */
export function createLinter(options: Options = {}): Linter {
  const configuration = configure(options);
  const project = new Project(configuration);
  /** A file that is defined and then checked is read once. */
  const defined = new Map<string | undefined, OpenFile>();

  function open(text: string, path: string | undefined): OpenFile {
    if (typeof text !== 'string' || (path !== undefined && typeof path !== 'string'))
      throw new TypeError("A linter takes a text and a file's name, both strings.");
    return new OpenFile(readSource(text, { path, objects: configuration.objects }), configuration, project);
  }

  return {
    lint(text, path) {
      const known = defined.get(path);
      defined.delete(path);
      const file = known?.source.text === text ? known : open(text, path);
      const { stylesheet } = file;
      if (stylesheet.path !== undefined && configuration.isIgnored?.(stylesheet.path))
        return { diagnostics: [], edits: [], declarations: { checked: 0, skipped: 0 } };
      project.refresh();
      const declarations = file.count();
      file.respell();
      return { diagnostics: file.diagnose('error'), edits: file.edits(), declarations };
    },
    define(text, path) {
      if (!configuration.variables) return;
      const file = open(text, path);
      file.define();
      defined.set(path, file);
    },
  };
}
