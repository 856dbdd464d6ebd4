/** The files that define variables for a stylesheet, read from disk. A browser's bundle has `disk.browser.ts` instead. */
import { findFiles, readText, stampOf } from '../platform/files.js';
import { readSource } from '../source/languages.js';
import type { FileVariables } from '../stylesheet/checks/variables/file-variables.js';
import type { Configuration } from '../stylesheet/options.js';
import { stylesheetOf, variablesOf } from './open-source.js';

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

export class Disk {
  readonly #read = new Map<string, Read>();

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
    const read = { stamp, variables: variablesOf(source, stylesheetOf(source, this.configuration)), fault };
    this.#read.set(path, read);
    return read;
  }
}
