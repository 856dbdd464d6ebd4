import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { optionError } from '../engine/option-checks.js';
import { dataUrlOf, mediaTypeOf } from './data-url.js';

/** With neither, the URL is not one to inline, and nothing is wrong with it. */
interface Lookup {
  dataUrl?: string;
  complaint?: string;
}

/** URLs ignore leading spaces and control characters, and take `\` for `/`. A fragment needs its document. */
const isRelative = (url: string): boolean => !/^[\0- ]*(?:[/\\]|[a-z][a-z\d+.-]*:)|#/i.test(url);

/** The images under one folder, as one run finds them. */
export class ImageFolder {
  /** The files whose change would change the output. */
  readonly dependencies = new Set<string>();
  readonly #lookups = new Map<string, Lookup>();
  readonly #root: string;

  constructor(
    root: string,
    private readonly maxSize: number,
  ) {
    if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
      throw optionError('root', 'a folder that exists', root);
    this.#root = realpathSync(root);
  }

  /** `base` is the folder that the URL is relative to. */
  find(url: string, base: string): Lookup {
    const location = isRelative(url) ? URL.parse(url, pathToFileURL(join(base, sep)).href) : null;
    const mediaType = location && mediaTypeOf(location.pathname);
    if (!mediaType) return {};
    let file: string;
    try {
      file = fileURLToPath(location);
    } catch {
      return { complaint: 'its percent-encoding does not spell a file name' };
    }
    const lookup = this.#lookups.get(file) ?? this.#read(file, mediaType);
    this.#lookups.set(file, lookup);
    return lookup;
  }

  #read(file: string, mediaType: string): Lookup {
    try {
      const target = realpathSync(file);
      if (!this.#holds(target)) return { complaint: `${file} leads outside the root folder, ${this.#root}` };
      const stats = statSync(target);
      if (!stats.isFile()) return { complaint: `${file} is not a file` };
      // A file that is too large today may be small enough after its next edit.
      this.dependencies.add(file).add(target);
      return stats.size > this.maxSize ? {} : { dataUrl: dataUrlOf(mediaType, readFileSync(target)) };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const isMissing = code === 'ENOENT' || code === 'ENOTDIR';
      // A watcher should see the image arrive.
      if (isMissing) this.dependencies.add(file);
      return { complaint: isMissing ? `${file} does not exist` : `${file} cannot be read (${code ?? message})` };
    }
  }

  #holds(target: string): boolean {
    const path = relative(this.#root, target);
    return path.split(sep)[0] !== '..' && !isAbsolute(path);
  }
}
