import { statSync, watch } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { causeOf, Refusal } from '../exit/refusal.js';
import { isFolder } from '../files/inputs.js';
import { foldersUpFrom } from '../../platform/folders.js';

/** An editor saves in several steps, and a checkout changes many files. */
const SETTLING_MS = 60;

/**
 * Waits for anything to happen in a set of folders. Editors replace a file rather than write to it, which ends a watch
 * on the file itself, and a recursive watch would enter `node_modules`.
 */
export class FolderWatch {
  readonly #watchers = new Map<string, FSWatcher>();
  #isStirred = false;
  #wake: (() => void) | undefined;

  /** For a folder that does not exist yet, the nearest that does. */
  cover(folders: Iterable<string>): void {
    const wanted = new Map<string, string>();
    for (const start of new Set(folders)) {
      const folder = foldersUpFrom(start).find(isFolder) ?? start;
      const { ino, birthtimeMs } = statSync(folder, { throwIfNoEntry: false }) ?? {};
      wanted.set([folder, ino, birthtimeMs].join(), folder);
    }
    for (const [key, watcher] of this.#watchers) if (!wanted.has(key) && this.#watchers.delete(key)) watcher.close();
    for (const [key, folder] of wanted) if (!this.#watchers.has(key)) this.#add(key, folder);
  }

  async next(): Promise<void> {
    if (!this.#isStirred) await new Promise<void>((resolve) => (this.#wake = resolve));
    await setTimeout(SETTLING_MS);
    this.#isStirred = false;
  }

  close(): void {
    this.cover([]);
  }

  #add(key: string, folder: string): void {
    const stir = (): void => {
      this.#isStirred = true;
      this.#wake?.();
    };
    try {
      this.#watchers.set(key, watch(folder, stir).on('error', stir));
      // Something may have happened there before the watch began.
      stir();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      // The search reports a folder that cannot be read.
      if (!['ENOENT', 'EACCES'].includes(code)) throw new Refusal(`Cannot watch ${folder}: ${causeOf(error)}.`);
    }
  }
}
