/** What the `.gitignore` files leave out of a folder. https://git-scm.com/docs/gitignore */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ignore from 'ignore';
import type { Ignore } from 'ignore';
import { causeOf, Refusal } from '../exit/refusal.js';
import { holds, repositoryOf, withSlashes } from './folders.js';

export class GitIgnore {
  readonly #rules = new Map<string, Ignore | undefined>();
  #top: string;

  /** Whoever names an ignored folder wants what is in it, so then the files above it do not count. */
  constructor(start: string) {
    const folder = resolve(start);
    this.#top = repositoryOf(folder) ?? (holds('.', folder) ? process.cwd() : folder);
    if (!this.ignores(folder, true)) return;
    this.#top = folder;
    this.#rules.clear();
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (path === this.#top) return false;
    return this.#rulesIn(dirname(path))?.ignores(this.#nameOf(path) + (isFolder ? '/' : '')) ?? false;
  }

  #nameOf(path: string): string {
    return withSlashes(relative(this.#top, path));
  }

  /** A folder's own rules come after those above it, and so overrule them. */
  #rulesIn(folder: string): Ignore | undefined {
    if (this.#rules.has(folder)) return this.#rules.get(folder);
    // A link may lead out of the repository.
    if (!holds(this.#top, folder)) return undefined;
    const above = folder === this.#top ? undefined : this.#rulesIn(dirname(folder));
    const own = patternsIn(folder).map((pattern) => movedInto(this.#nameOf(folder), pattern));
    const rules =
      own.length === 0
        ? above
        : ignore({ ignorecase: false, allowRelativePaths: true })
            .add(above ?? [])
            .add(own);
    this.#rules.set(folder, rules);
    return rules;
  }
}

function patternsIn(folder: string): string[] {
  const file = join(folder, '.gitignore');
  try {
    const text = existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : '';
    return text.split(/\r?\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
  } catch (error) {
    throw new Refusal(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** The pattern that means at the top what this one means in the folder. With no slash inside, it holds at any depth. */
function movedInto(folder: string, pattern: string): string {
  if (folder === '') return pattern;
  const [, negation = '', path = ''] = /^(!?)([^]*)$/.exec(pattern) ?? [];
  const depth = /\/\s*\S/.test(path) ? '' : '**/';
  return `${negation}/${folder.replace(/[\\*?[\]]/g, '\\$&')}/${depth}${path.replace(/^\//, '')}`;
}
