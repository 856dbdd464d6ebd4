/** What Git leaves out of a folder. https://git-scm.com/docs/gitignore */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import ignore from 'ignore';
import type { Ignore } from 'ignore';
import { causeOf, Refusal } from '../exit/refusal.js';
import { foldersUpFrom, holds, isRepository, repositoryOf, withSlashes } from '../../platform/folders.js';

/** The patterns that hold in a folder, which count from `top`. */
interface Rules {
  top: string;
  patterns: Ignore | undefined;
}

/** The rules are read here, and not asked of Git, so that they also hold where there is no Git or no repository yet. */
export class GitIgnore {
  /** Those that were met inside another repository, and so left out. */
  readonly innerRepositories: string[] = [];
  readonly #rules = new Map<string, Rules>();
  readonly #tracked = new Map<string, Set<string>>();
  #top: string;

  /** Whoever names an ignored folder wants what is in it, so then the files above it do not count. */
  constructor(start: string) {
    const folder = resolve(start);
    this.#top = repositoryOf(folder) ?? (holds('.', folder) ? process.cwd() : folder);
    if (!this.#matches(folder, true)) return;
    this.#top = folder;
    this.#rules.clear();
  }

  ignores(path: string, isFolder: boolean): boolean {
    // The search enters none of these, so Git need not be asked about them.
    if (/^(?:\.|node_modules$)/.test(basename(path))) return this.#matches(path, isFolder);
    const top = this.#rulesIn(dirname(path))?.top;
    if (top === undefined) return false;
    if (this.#matches(path, isFolder)) return !this.#trackedIn(top).has(path);
    const isInner = isFolder && isRepository(path) && isRepository(top);
    if (isInner) this.innerRepositories.push(path);
    return isInner;
  }

  #matches(path: string, isFolder: boolean): boolean {
    const rules = path === this.#top ? undefined : this.#rulesIn(dirname(path));
    return rules?.patterns?.ignores(withSlashes(relative(rules.top, path)) + (isFolder ? '/' : '')) ?? false;
  }

  /** A folder's own rules come after those above it, and so overrule them. A repository starts afresh. */
  #rulesIn(folder: string): Rules | undefined {
    let rules = this.#rules.get(folder);
    // A link may lead out of the repository.
    if (rules || !holds(this.#top, folder)) return rules;
    const above = folder === this.#top || isRepository(folder) ? undefined : this.#rulesIn(dirname(folder));
    const top = above?.top ?? folder;
    const files = [...(above ? [] : excludeFileOf(folder)), join(folder, '.gitignore')];
    const own = files.flatMap(patternsIn).map((pattern) => movedInto(withSlashes(relative(top, folder)), pattern));
    const matcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true }).add(above?.patterns ?? []);
    rules = { top, patterns: own.length === 0 ? above?.patterns : matcher().add(own) };
    this.#rules.set(folder, rules);
    return rules;
  }

  /** No pattern holds for a file that Git tracks. These are such files, and the folders on the way to them. */
  #trackedIn(top: string): Set<string> {
    let tracked = this.#tracked.get(top);
    if (tracked) return tracked;
    const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard'];
    const listed = isRepository(top)
      ? spawnSync('git', args, { cwd: top, encoding: 'utf8', maxBuffer: 2 ** 30 })
      : undefined;
    const names = listed?.status === 0 ? listed.stdout.split('\0').filter(Boolean) : [];
    this.#tracked.set(top, (tracked = new Set(names.flatMap((name) => foldersUpFrom(join(top, name))))));
    return tracked;
  }
}

function readIfThere(file: string): string {
  try {
    return existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : '';
  } catch (error) {
    throw new Refusal(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** In a worktree or a submodule, `.git` is a file that names the folder of Git's own files. */
function excludeFileOf(top: string): string[] {
  const git = join(top, '.git');
  if (!isRepository(top)) return [];
  const own = statSync(git).isFile() ? resolve(top, readIfThere(git).replace('gitdir:', '').trim()) : git;
  return [resolve(own, readIfThere(join(own, 'commondir')).trim(), 'info/exclude')];
}

const patternsIn = (file: string): string[] =>
  readIfThere(file)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'));

/** The pattern that means at the top what this one means in the folder. With no slash inside, it holds at any depth. */
function movedInto(folder: string, pattern: string): string {
  if (folder === '') return pattern;
  const [, negation = '', path = ''] = /^(!?)([^]*)$/.exec(pattern) ?? [];
  const depth = /\/\s*\S/.test(path) ? '' : '**/';
  return `${negation}/${folder.replace(/[\\*?[\]]/g, '\\$&')}/${depth}${path.replace(/^\//, '')}`;
}
