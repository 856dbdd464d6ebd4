/** The value that a declaration has once its small images are data URLs. */
import { dirname, resolve } from 'node:path';
import type { Declaration } from 'postcss';
import { hasHole } from '../engine/match/foreign.js';
import { checkNames, optionError } from '../engine/option-checks.js';
import { writtenValue } from '../stylesheet/nodes/written-text.js';
import { spellIn } from '../stylesheet/surroundings/host.js';
import type { Host } from '../stylesheet/surroundings/host.js';
import { ImageFolder } from './image-folder.js';
import { replaceUrls } from './replace-urls.js';

export interface Options {
  /** The size in bytes of the largest file to inline: 102,400 by default. 0 turns the plugin off. */
  maxSize?: number | undefined;
  /** The folder outside which nothing is read. By default, the working folder. */
  root?: string | undefined;
}

export interface Settings {
  maxSize: number;
  root: string;
}

export function readOptions(options: Options): Settings {
  checkNames(options, ['maxSize', 'root']);
  const { maxSize = 102_400, root = '.' } = options;
  if (typeof maxSize !== 'number' || !(maxSize >= 0))
    throw optionError('maxSize', 'a number of bytes, 0 or more', maxSize);
  if (typeof root !== 'string' || root === '') throw optionError('root', 'the path of a folder', root);
  return { maxSize, root: resolve(root) };
}

interface Inlined {
  /** The new value, if there is one. */
  text?: string | undefined;
  complaints: { message: string; url?: string }[];
}

export class Inliner {
  readonly #images: ImageFolder;

  constructor(private readonly settings: Settings) {
    this.#images = new ImageFolder(settings.root, settings.maxSize);
  }

  /** The images that were looked for so far. */
  get dependencies(): Iterable<string> {
    return this.#images.dependencies;
  }

  /** URLs count from the folder of `file`. */
  inline(declaration: Declaration, host: Host, file: string | undefined): Inlined {
    const value = writtenValue(declaration);
    const complaints: Inlined['complaints'] = [];
    if (hasHole(value) || host.interpolation?.test(value)) return { complaints };
    const inlined = replaceUrls(value, (url) => {
      const { dataUrl, complaint } = this.#images.find(url, file ? dirname(file) : this.settings.root);
      if (complaint) complaints.push({ message: `Cannot inline "${url}": ${complaint}.`, url });
      return dataUrl;
    });
    if (inlined === value) return { complaints };
    const text = spellIn(host, value, inlined);
    const message = 'Cannot inline here: the quotes or escapes of this value are those of the code around it.';
    return { text, complaints: text === undefined ? [...complaints, { message }] : complaints };
  }
}
