/** Which variable names the files of a project mention, in any language. It tells a slip from a name that is set unseen. */
import { groupBy, groupByEach } from '../../engine/model/groups.js';
import { isRecord } from '../../engine/option-checks.js';
import { readText } from '../../platform/files.js';
import { nodePath } from '../../platform/folders.js';
import { languageOfFile } from '../../source/languages.js';
import { variablesSetIn } from '../../source/set-variables.js';
import { NameTree } from '../../stylesheet/checks/variables/name-tree.js';
import { importedBy } from './import-graph.js';
import type { Imported, ImportGraph, MissingImport } from './import-graph.js';
import type { Installed } from './installed.js';
import { libraryFamilies } from './library-families.js';
import { ownImportTest } from './load-paths.js';
import { mentionsIn } from './names-in-text.js';
import { folderOfPackage, manifestIn } from './resolve.js';

const notText =
  /\.(?:a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|pdf|zip|t?gz|wasm|jar|map|lock|snap)$|suppressions\.json$/i;
const MAX_BYTES = 2 ** 23;

/** `--brand` for `--brand-ink` and for `--brandInk`. */
const familyOf = (name: string): string => /^--+_*(.[^A-Z_-]*)/.exec(name)?.[1] ?? '';

export class Mentions {
  /** The sources that mention a variable, in the project and in what it imports. */
  readonly sources: string[] = [];
  readonly #missing: MissingImport | undefined;
  readonly #missingInComponents = new Map<string, MissingImport[]>();
  readonly #isOwnImport: (missing: MissingImport) => boolean;
  readonly #defined = new Set<string>();
  /** Those that are read with no fallback. */
  readonly #read = new Set<string>();
  readonly #mentioned: NameTree;
  /** For each dependency, the folders of the packages that have it. */
  readonly #dependencies: Map<string, { folder: string }[]>;
  readonly #ownFamilies: Set<string>;
  #ofDependencies: Set<string>[] | undefined;

  constructor(
    readonly files: ReadonlySet<string>,
    graph: ImportGraph,
    private readonly installed: Installed,
  ) {
    const mentioned = new Set<string>();
    const imports: Imported[] = [];
    for (const file of files) {
      const text = textOf(file);
      this.#note(file, text, mentioned);
      if (languageOfFile(file)) imports.push(this.#importedBy(file, text));
    }
    const imported = graph.follow(imports);
    for (const file of imported.files) if (!files.has(file)) this.#note(file, textOf(file), mentioned);
    this.#mentioned = new NameTree(mentioned);

    const packages = [...files].filter((file) => nodePath().basename(file) === 'package.json').map(packageAt);
    const ownNames = new Set(packages.map(({ name }) => name));
    this.#dependencies = groupByEach(packages, ({ dependencies }) => dependencies);
    this.#isOwnImport = ownImportTest(
      files,
      new Set([...this.#dependencies.keys()].filter((name) => !ownNames.has(name))),
    );
    this.#missing = imported.missing.find((missing) => !this.#isOwnImport(missing));
    this.#ownFamilies = this.#findOwnFamilies();
  }

  /** Whether nothing but plain `var()`s has the name, though the project defines the others of its family. */
  lacks(name: string): boolean {
    if (!this.#ownFamilies.has(familyOf(name)) || this.#mentioned.matches(name)) return false;
    return !(this.#ofDependencies ??= this.#readDependencies()).some((defined) => defined.has(name));
  }

  /** An import that leads to no file, and so may define anything for this one. */
  missingImportFor(file: string): MissingImport | undefined {
    return this.#missing ?? this.#missingInComponents.get(file)?.find((missing) => !this.#isOwnImport(missing));
  }

  /** What a component or a script imports is taken to be for its own use, unless a page loads it from another server. */
  #importedBy(file: string, text: string): Imported {
    const imported = importedBy(file, text);
    const form = languageOfFile(file)?.form;
    if (form !== 'script' && form !== 'markup') return imported;
    this.#missingInComponents.set(file, imported.missing);
    const missing = imported.missing.filter(({ specifier }) => form === 'markup' && specifier.includes('//'));
    return { ...imported, missing };
  }

  #note(file: string, text: string, mentioned: Set<string>): void {
    const isOwn = this.files.has(file);
    let hasName = false;
    for (const { name, kind } of mentionsIn(text)) {
      if (kind !== 'read') mentioned.add(name);
      if (isOwn && kind !== 'other') (kind === 'set' ? this.#defined : this.#read).add(name);
      hasName = true;
    }
    // Astro makes variables of keys that have no hyphens.
    const ofKeys = file.endsWith('.astro') ? variablesSetIn(text, []) : [];
    for (const name of ofKeys) mentioned.add(name);
    const language = languageOfFile(file);
    if ((hasName || ofKeys.length > 0) && language?.read && language.optionalAs !== 'image') this.sources.push(file);
  }

  #readDependencies(): Set<string>[] {
    const folders = [...this.#dependencies].flatMap(([name, packages]) =>
      packages.flatMap(({ folder }) => folderOfPackage(name, folder) ?? []),
    );
    return [...new Set(folders)].map((folder) => this.installed.namesIn(folder)).filter(({ size }) => size > 0);
  }

  /** A family is someone else's if it is a library's, or if many of its names are read and never defined. */
  #findOwnFamilies(): Set<string> {
    const byFamily = (list: Iterable<string>): Map<string, string[]> => groupBy(list, familyOf);
    const absent = byFamily([...this.#read].filter((name) => !this.#mentioned.matches(name)));
    const own = [...byFamily(this.#defined)].filter(([family, defined]) => {
      const library = libraryFamilies.get(family);
      if (library && [...this.#dependencies.keys()].some((name) => library.test(name))) return false;
      return (absent.get(family)?.length ?? 0) <= Math.max(3, defined.length / 4);
    });
    return new Set(own.map(([family]) => family));
  }
}

function packageAt(manifest: string): { folder: string; name: unknown; dependencies: string[] } {
  const folder = nodePath().dirname(manifest);
  const { name, dependencies, devDependencies, peerDependencies } = manifestIn(folder);
  const lists = [dependencies, devDependencies, peerDependencies];
  return { folder, name, dependencies: lists.flatMap((list) => (isRecord(list) ? Object.keys(list) : [])) };
}

function textOf(file: string): string {
  const text = notText.test(file) ? undefined : readText(file, MAX_BYTES);
  return text === undefined || text.includes('\0') ? '' : text;
}
