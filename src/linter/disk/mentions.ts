/** Which variable names the files of a project mention, in any language. It tells a slip from a name that is set unseen. */
import { HOLE } from '../../engine/match/foreign.js';
import { isRecord } from '../../engine/option-checks.js';
import { readText } from '../../platform/files.js';
import { nodePath } from '../../platform/folders.js';
import { languageOfFile } from '../../source/languages.js';
import { NameTree } from '../../stylesheet/checks/variables/name-tree.js';
import { groupBy } from '../../stylesheet/checks/variables/variables.js';
import { importedBy } from './import-graph.js';
import type { Imported, ImportGraph } from './import-graph.js';
import { libraryFamilies } from './library-families.js';
import { manifestIn } from './resolve.js';

/** A name, which may have interpolations in it, with what opens a use before it and the sign after it. */
const names =
  /(?<![\w-])(var\(\s*|setProperty\(\s*['"`])?(--(?:[\w\u0080-\uFFFF-]|[#@$]\{[^{}\n]*\}|\{\{[^{}\n]*\}\})*)(?=(?:['"`]\]?)?\s*(.?))/g;

const notText =
  /\.(?:a?png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|pdf|zip|t?gz|wasm|jar|map|lock|snap)$|suppressions\.json$/i;
const MAX_BYTES = 2 ** 23;

/** `--brand` for `--brand-ink` and for `--brandInk`. */
const familyOf = (name: string): string => /^--+_*(.[^A-Z_-]*)/.exec(name)?.[1] ?? '';

export class Mentions {
  readonly #missing: Imported['missing'];
  readonly #missingInComponents = new Map<string, Imported['missing']>();
  readonly #defined = new Set<string>();
  /** Those that are read with no fallback. */
  readonly #read = new Set<string>();
  readonly #mentioned: NameTree;
  readonly #dependencies = new Set<string>();
  readonly #ownFamilies: Set<string>;

  constructor(
    readonly files: ReadonlySet<string>,
    graph: ImportGraph,
  ) {
    const mentioned = new Set<string>();
    const imports: Imported[] = [];
    for (const file of files) {
      const text = textOf(file);
      this.#note(text, mentioned, true);
      if (languageOfFile(file)) imports.push(this.#importedBy(file, text));
      if (nodePath().basename(file) === 'package.json') this.#noteDependencies(nodePath().dirname(file));
    }
    const imported = graph.follow(imports);
    for (const file of imported.files) if (!files.has(file)) this.#note(textOf(file), mentioned, false);
    this.#missing = imported.missing;
    this.#mentioned = new NameTree(mentioned);
    this.#ownFamilies = this.#findOwnFamilies();
  }

  /** Whether nothing but plain `var()`s has the name, though the project defines the others of its family. */
  lacks(name: string): boolean {
    return this.#ownFamilies.has(familyOf(name)) && !this.#mentioned.matches(name);
  }

  /** An import that leads to no file, and so may define anything for this one. */
  missingImportFor(file: string): Imported['missing'] {
    return this.#missing ?? this.#missingInComponents.get(file);
  }

  /** What a component or a script imports is taken to be for its own use, unless a page loads it from another server. */
  #importedBy(file: string, text: string): Imported {
    const imported = importedBy(file, text);
    const form = languageOfFile(file)?.form;
    if (form !== 'script' && (form !== 'markup' || imported.missing?.specifier.includes('//'))) return imported;
    this.#missingInComponents.set(file, imported.missing);
    return { ...imported, missing: undefined };
  }

  #note(text: string, mentioned: Set<string>, isOwn: boolean): void {
    for (const [, opening = '', name = '', sign] of text.includes('--') ? text.matchAll(names) : []) {
      const pattern = name.replace(/[#@$]?\{+.*?\}+|(?<=-)$/g, HOLE);
      const isUse = opening.startsWith('var');
      const isSet = sign === ':' || (opening !== '' && !isUse);
      if (isUse && (sign !== ',' || pattern !== name)) {
        if (isOwn && pattern === name) this.#read.add(name);
        // With nothing known of it, a name may as well be a dash or a flag of some command.
      } else if (/\w/.test(pattern) || (isSet && (name !== '--' || opening !== ''))) mentioned.add(pattern);
      if (isSet && isOwn) this.#defined.add(name);
    }
  }

  #noteDependencies(folder: string): void {
    const { dependencies, devDependencies, peerDependencies } = manifestIn(folder);
    for (const list of [dependencies, devDependencies, peerDependencies])
      for (const name of isRecord(list) ? Object.keys(list) : []) this.#dependencies.add(name);
  }

  /** A family is someone else's if it is a library's, or if many of its names are read and never defined. */
  #findOwnFamilies(): Set<string> {
    const byFamily = (list: Iterable<string>): Map<string, string[]> => groupBy(list, (name) => [familyOf(name)]);
    const absent = byFamily([...this.#read].filter((name) => !this.#mentioned.matches(name)));
    const own = [...byFamily(this.#defined)].filter(([family, defined]) => {
      const library = libraryFamilies.get(family);
      if (library && [...this.#dependencies].some((name) => library.test(name))) return false;
      return (absent.get(family)?.length ?? 0) <= Math.max(3, defined.length / 4);
    });
    return new Set(own.map(([family]) => family));
  }
}

function textOf(file: string): string {
  const text = notText.test(file) ? undefined : readText(file, MAX_BYTES);
  return text === undefined || text.includes('\0') ? '' : text;
}
