/** The files around a stylesheet, as far as they define variables for it. */
import type { OtherFiles } from '../stylesheet/checks/variables/check.js';
import { readFileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import { VariableIndex, Variables } from '../stylesheet/checks/variables/variables.js';
import type { Subjects } from '../stylesheet/finding.js';
import type { Configuration } from '../stylesheet/options.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';
import { Disk } from './disk.js';
import type { Dependencies } from './disk.js';

export class Project implements OtherFiles {
  /** As of the last `refresh()`. */
  dependencies: Dependencies = { files: [], folders: [] };
  readonly #disk: Disk;
  /** The stylesheets that a caller has defined, by file. */
  readonly #defined = new Map<string | undefined, { stylesheet: Stylesheet; variables: FileVariables }>();
  #listed: FileVariables[] = [];
  #shared: { index: VariableIndex; all: Variables } | undefined;

  constructor(private readonly configuration: Configuration) {
    this.#disk = new Disk(configuration);
  }

  /** Lets every other stylesheet know this one's variables. */
  define(stylesheet: Stylesheet, variables: FileVariables): void {
    this.#defined.set(stylesheet.file, { stylesheet, variables });
    this.#shared = undefined;
  }

  /** Looks at the files of `variables.files` again. Throws if one is missing or does not parse. */
  refresh(): void {
    this.dependencies = this.#disk.findListed();
    const listed = this.dependencies.files.map((path) => this.#disk.readListed(path));
    const isSame = listed.length === this.#listed.length && listed.every((file, at) => file === this.#listed[at]);
    if (!isSame) [this.#listed, this.#shared] = [listed, undefined];
  }

  variablesFor(subjects: Subjects): { own: FileVariables; all: Variables } {
    const { stylesheet } = subjects;
    const { index, all } = (this.#shared ??= this.#share());
    const defined = this.#defined.get(stylesheet.file);
    if (defined?.stylesheet === stylesheet) return { own: defined.variables, all };
    const own = readFileVariables(subjects);
    return { own, all: new Variables(index, this.#isIgnored, { file: own.file, index: new VariableIndex([own]) }) };
  }

  registrations(): FileVariables['registrations'] {
    return (this.#shared ??= this.#share()).index.registrations;
  }

  isUndefined(): boolean {
    return this.#listed.length > 0;
  }

  readonly #isIgnored = (name: string): boolean => this.configuration.variables?.ignores(name) === true;

  /** The files are sorted, so that no report depends on the order in which they were named. */
  #share(): { index: VariableIndex; all: Variables } {
    const defined = [...this.#defined.values()].map(({ variables }) => variables);
    const files = [...this.#listed.filter(({ file }) => !this.#defined.has(file)), ...defined];
    const index = new VariableIndex(files.sort((a, b) => ((a.file ?? '') < (b.file ?? '') ? -1 : 1)));
    return { index, all: new Variables(index, this.#isIgnored) };
  }
}
