/** The variables that installed packages define. A build has many ways to bring their stylesheets in with no import. */
import type * as tinyglobby from 'tinyglobby';
import { readText, stampOf } from '../../platform/files.js';
import { nodePath } from '../../platform/folders.js';
import { load } from '../../platform/require.js';

/** A package keeps its stylesheets near its top, and may have many thousands of scripts below. */
const MAX_DEPTH = 4;
const MAX_BYTES = 2 ** 23;

export class Installed {
  readonly #byFolder = new Map<string, { stamp: string; names: Set<string> }>();

  /** Those that the `.css` files of the package in this folder define. */
  namesIn(folder: string): Set<string> {
    const stamp = stampOf(nodePath().join(folder, 'package.json'));
    const known = this.#byFolder.get(folder);
    if (known?.stamp === stamp) return known.names;
    const files = (load('tinyglobby') as typeof tinyglobby).globSync('**/*.css', {
      cwd: folder,
      deep: MAX_DEPTH,
      followSymbolicLinks: false,
      ignore: ['**/node_modules/**'],
    });
    const names = new Set<string>();
    for (const file of files) {
      const text = readText(nodePath().join(folder, file), MAX_BYTES) ?? '';
      for (const [name] of text.matchAll(/(?<![\w-])--[\w-]{1,200}(?=\s*:)/g)) names.add(name);
    }
    this.#byFolder.set(folder, { stamp, names });
    return names;
  }
}
