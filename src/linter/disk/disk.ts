/** What a project reads from disk. A browser's bundle has `disk.browser.ts` instead. */
import { findFiles, readText, stampOf } from '../../platform/files.js';
import { readSource } from '../../source/languages.js';
import type { FileVariables } from '../../stylesheet/checks/variables/file-variables.js';
import type { Configuration } from '../../stylesheet/options.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { stylesheetOf, variablesOf } from '../../source/open.js';
import { importedBy, ImportGraph } from './import-graph.js';
import { Installed } from './installed.js';
import { Mentions } from './mentions.js';
import { filesIn, projectFoldersOf } from './project-files.js';
import { SuppressionsFile, suppressionsPathOf } from '../suppressions/file.js';

/** What a watcher must watch besides a stylesheet. A folder is one in which a new file could match a glob. */
export interface Dependencies {
  files: string[];
  folders: { dir: string; glob: string }[];
}

interface Read {
  stamp: string;
  variables: FileVariables;
  /** What kept a part of it from being read. */
  fault: string | undefined;
}

/** To read all of a project is slow, so that is done again only after this many times as long as it took. */
const REST = 20;

export class Disk {
  readonly #read = new Map<string, Read>();
  readonly #graph = new ImportGraph();
  readonly #installed = new Installed();
  /** By the project's folder. */
  readonly #mentions = new Map<string, { mentions: Mentions; expiry: number }>();

  constructor(private readonly configuration: Configuration) {}

  /** What `variables.files` names now. Throws if a path is no file, or a glob matches none. */
  findListed(): Dependencies {
    const patterns = this.configuration.variables?.files ?? [];
    const exclusions = patterns.filter((pattern) => pattern.startsWith('!'));
    const found = patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .map((pattern) => {
        const result = findFiles(pattern, exclusions);
        if (result.files.length > 0) return result;
        const cause = result.folder ? 'matches no file' : 'is not a file';
        throw new Error(`The option variables.files names "${pattern}", which ${cause}.`);
      });
    return {
      files: [...new Set(found.flatMap(({ files }) => files))],
      folders: found.flatMap(({ folder }) => folder ?? []),
    };
  }

  /** Throws if the file cannot be read whole, since its lost definitions would then be reported as missing. */
  readListed(path: string): FileVariables {
    const { variables, fault } = this.#current(path);
    if (fault) throw new Error(`The option variables.files names ${fault}`);
    return variables;
  }

  /** All the files that these stylesheets import, without going through those that `isFollowed` already. */
  findImported(stylesheets: Stylesheet[], isFollowed?: (file: string) => boolean): string[] {
    const starts = stylesheets.flatMap(({ path, fileText, pieces }) =>
      path ? importedBy(path, fileText ?? pieces[0]?.root.source?.input.css ?? '') : [],
    );
    return this.#graph.follow(starts, isFollowed).files;
  }

  /** The variables of these files, as far as they can be read. */
  readVariables(files: string[]): FileVariables[] {
    return files.map((file) => this.#current(file).variables);
  }

  /** What is mentioned in the project of a file. One that its repository ignores is in the project of its package. */
  mentionsAround(path: string): Mentions | undefined {
    let mentions: Mentions | undefined;
    for (const folder of projectFoldersOf(path)) {
      mentions = this.#mentions.get(folder)?.mentions;
      if (!mentions) {
        const start = performance.now();
        mentions = new Mentions(new Set(filesIn(folder)), this.#graph, this.#installed);
        this.#mentions.set(folder, { mentions, expiry: start + REST * (performance.now() - start) });
      }
      if (mentions.files.has(path)) break;
    }
    return mentions;
  }

  forgetOldMentions(): void {
    for (const [folder, { expiry }] of this.#mentions) if (expiry < performance.now()) this.#mentions.delete(folder);
  }

  /** `last` is given again if the file is as it was. Throws if the file is damaged. */
  readSuppressions(last: SuppressionsFile | undefined): SuppressionsFile | undefined {
    const { suppressions } = this.configuration;
    if (!suppressions) return undefined;
    const path = suppressionsPathOf(suppressions);
    return last?.path === path && last.stamp === stampOf(path) ? last : new SuppressionsFile(path);
  }

  /** A file is read again only once it has changed. */
  #current(path: string): Read {
    const stamp = stampOf(path);
    const known = this.#read.get(path);
    if (known?.stamp === stamp) return known;
    const text = readText(path);
    const source = readSource(text ?? '', { path, objects: this.configuration.objects });
    const unread = source.unread.find(({ code, end }) => code === 'syntax-error' || end === 0);
    const place = unread && `${path}:${String(source.lines.positionAt(unread.start).line)}, which does not parse`;
    const fault = text === undefined ? `${path}, which cannot be read.` : unread && `${place}: ${unread.message}`;
    const stylesheet = stylesheetOf(source, this.configuration);
    const read = { stamp, variables: variablesOf({ stylesheet, ...stylesheet.nodes() }), fault };
    this.#read.set(path, read);
    return read;
  }
}
