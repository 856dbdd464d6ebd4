/** The files around a stylesheet: those that define variables for it, and the one that has its accepted problems. */
import type { Certainty, OtherFiles } from '../stylesheet/checks/variables/check.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import { VariableIndex, Variables } from '../stylesheet/checks/variables/variables.js';
import type { Subjects } from '../stylesheet/finding.js';
import type { Configuration } from '../stylesheet/options.js';
import type { Stylesheet } from '../stylesheet/stylesheet.js';
import { Disk } from './disk/disk.js';
import type { Dependencies } from './disk/disk.js';
import type { MissingImport } from './disk/import-graph.js';
import type { Mentions } from './disk/mentions.js';
import type { SuppressionsFile } from './suppressions/file.js';
import { variablesOf } from '../source/open.js';
import { Acceptance } from './suppressions/acceptance.js';

interface Shared {
  files: Set<string | undefined>;
  variables: FileVariables[];
  index: VariableIndex;
  all: Variables;
  /** The index with the rest of a project in it too. Nothing if there is no rest. */
  whole: WeakMap<Mentions, VariableIndex | undefined>;
}

export class Project implements OtherFiles {
  /** What has been read since the last `refresh()`. */
  dependencies: Dependencies = { files: [], folders: [] };
  suppressions: SuppressionsFile | undefined;
  /** The import for whose sake a name that seems to be defined nowhere was not reported. */
  missingImport: MissingImport | undefined;
  readonly #disk: Disk;
  /** The stylesheets that a caller has defined, by file. */
  readonly #defined = new Map<string | undefined, { stylesheet: Stylesheet; variables: FileVariables }>();
  #listed: FileVariables[] = [];
  #shared: Shared | undefined;

  /** With `sharesRegistrations`, a definition is also held against the `@property` rules of other files. */
  constructor(
    private readonly configuration: Configuration,
    private readonly sharesRegistrations = configuration.recommended,
  ) {
    this.#disk = new Disk(configuration);
  }

  /** Lets every other stylesheet know this one's variables. */
  define(stylesheet: Stylesheet): void {
    this.#defined.set(stylesheet.file, { stylesheet, variables: variablesOf({ stylesheet, ...stylesheet.nodes() }) });
    this.#shared = undefined;
  }

  /** Looks again at the files that options name. Throws if one is missing or does not parse. */
  refresh(): void {
    this.dependencies = this.#disk.findListed();
    const listed = this.dependencies.files.map((path) => this.#disk.readListed(path));
    const isSame = listed.length === this.#listed.length && listed.every((file, at) => file === this.#listed[at]);
    if (!isSame) [this.#listed, this.#shared] = [listed, undefined];
    this.#disk.forgetOldMentions();
    this.suppressions = this.#disk.readSuppressions(this.suppressions);
    if (this.suppressions?.stamp) this.dependencies.files.push(this.suppressions.path);
  }

  /** What excuses the accepted problems in one check. */
  newAcceptance(): Acceptance | undefined {
    const { suppressions } = this;
    return suppressions?.accepted.size ? new Acceptance(suppressions.accepted, suppressions.nameOf) : undefined;
  }

  variablesFor(subjects: Subjects): { own: FileVariables; all: Variables } {
    const { stylesheet } = subjects;
    const { files, index, all } = (this.#shared ??= this.#share());
    const defined = this.#defined.get(stylesheet.file);
    if (defined?.stylesheet === stylesheet) return { own: defined.variables, all };
    const own = variablesOf(subjects);
    const ownIndex = new VariableIndex([
      own,
      ...this.#importedBy([stylesheet], (file) => files.has(file) || file === own.file),
    ]);
    return { own, all: new Variables(index, this.#isIgnored, { file: own.file, index: ownIndex }) };
  }

  variablesOfWholeProject(own: FileVariables, { stylesheet: { path } }: Subjects): Variables | undefined {
    if (!this.configuration.recommended || path === undefined) return undefined;
    const mentions = this.#disk.mentionsAround(path);
    if (!mentions?.files.has(path)) return undefined;
    const { files, variables, whole } = (this.#shared ??= this.#share());
    if (!whole.has(mentions)) {
      const rest = this.#disk.readVariables(mentions.sources.filter((file) => !files.has(file)));
      whole.set(mentions, rest.length > 0 ? new VariableIndex(variables.concat(rest)) : undefined);
    }
    const index = whole.get(mentions);
    return index && new Variables(index, this.#isIgnored, { file: own.file, index: new VariableIndex([own]) });
  }

  registrations(): FileVariables['registrations'] {
    return (this.sharesRegistrations ? (this.#shared ??= this.#share()).index : new VariableIndex([])).registrations;
  }

  isUndefined(name: string, { stylesheet: { path } }: Subjects): Certainty | undefined {
    if (this.#listed.length > 0) return 'sure';
    if (!this.configuration.recommended || path === undefined) return undefined;
    const mentions = this.#disk.mentionsAround(path);
    if (!mentions?.lacks(name)) return undefined;
    const missing = mentions.missingImportFor(path);
    this.missingImport ??= missing;
    return missing ? undefined : 'likely';
  }

  readonly #isIgnored = (name: string): boolean => this.configuration.variables?.ignores(name) === true;

  #importedBy(stylesheets: Stylesheet[], isKnown: (file: string) => boolean): FileVariables[] {
    if (!this.configuration.variables?.imports) return [];
    const listed = new Set(this.#listed.map(({ file }) => file));
    const found = this.#disk.findImported(stylesheets, (file) => isKnown(file) && !listed.has(file));
    const files = found.filter((file) => !isKnown(file));
    this.dependencies.files = this.dependencies.files.concat(files);
    return this.#disk.readVariables(files);
  }

  /** The files are sorted, so that no report depends on the order in which they were named. */
  #share(): Shared {
    const defined = [...this.#defined.values()];
    const listed = this.#listed.filter(({ file }) => !this.#defined.has(file));
    const named = [...listed, ...defined.map(({ variables }) => variables)];
    const stylesheets = defined.map(({ stylesheet }) => stylesheet);
    const known = new Set(named.map(({ file }) => file));
    const files = named.concat(this.#importedBy(stylesheets, (file) => known.has(file)));
    const index = new VariableIndex(files.sort((a, b) => ((a.file ?? '') < (b.file ?? '') ? -1 : 1)));
    const all = new Variables(index, this.#isIgnored);
    return { files: new Set(files.map(({ file }) => file)), variables: files, index, all, whole: new WeakMap() };
  }
}
