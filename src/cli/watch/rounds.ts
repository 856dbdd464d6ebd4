/** Each round does the inputs that changed, or that depend on a file that did, and counts all of them. */
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadBrowserslist } from '../../platform/on-demand.js';
import { planJobs } from '../files/destination.js';
import type { Job } from '../files/destination.js';
import { readGlob } from '../files/globs.js';
import { Selection } from '../files/selection.js';
import { foldersUpFrom, holds, repositoryOf } from '../project/folders.js';
import { forgetPackages } from '../project/packages.js';
import type { FileResult } from '../reports/report.js';
import { Reporting } from '../reports/reporting.js';
import { doJobs } from '../run/jobs.js';
import type { RunCommand } from '../usage/command.js';
import { currencyTest, stampOf, stampsOf } from './stamps.js';
import type { Stamps } from './stamps.js';

interface Done {
  result: FileResult;
  stamps: Stamps;
}

export class Rounds {
  /** Where a change could matter, as of the last round. */
  folders: string[] = [];
  #done: Map<string, Done> | undefined;
  #passedOver = 0;

  constructor(private readonly command: RunCommand) {}

  /** Tells whether there was anything to do. */
  async next(): Promise<boolean> {
    forgetPackages();
    const selection = new Selection(this.command);
    const { passedOver } = selection;
    const jobs = planJobs(selection.inputs, this.command.destination);
    const done = new Map<string, Done>();
    const areCurrent = currencyTest();
    for (const { input } of jobs) {
      const earlier = this.#done?.get(input.name);
      if (earlier && areCurrent(earlier.stamps)) done.set(input.name, earlier);
    }
    const stale = jobs.filter(({ input }) => !done.has(input.name));
    const hasNews = stale.length > 0 || jobs.length !== this.#done?.size || passedOver.length !== this.#passedOver;
    if (hasNews) {
      const reporting = new Reporting(this.command);
      for (const { result } of done.values()) reporting.count({ ...result, written: false });
      await this.#do(stale, done, reporting);
      reporting.close(passedOver);
    }

    [this.#done, this.#passedOver] = [done, passedOver.length];
    const files = [...done.values()].flatMap(({ stamps }) => [...stamps.keys()]);
    const bases = this.command.operands.flatMap(readGlob).map(({ base }) => base);
    this.folders = [...selection.folders, ...bases, ...[...new Set(files)].flatMap(foldersOf)];
    return hasNews;
  }

  async #do(jobs: Job[], done: Map<string, Done>, reporting: Reporting): Promise<void> {
    if (this.command.options.targets === true) loadBrowserslist().clearCaches();
    // Taken before a file is read, so that an edit during the round is not missed.
    const before = stampsOf(jobs.flatMap(({ input }) => input.path ?? []));
    for await (const [{ input, target }, result] of doJobs(jobs, this.command)) {
      const { name, path } = input;
      const stamps = stampsOf([...result.dependencies, ...browserslistFilesOf(path, this.command)]);
      if (path !== undefined)
        stamps.set(path, result.written && target === path ? stampOf(path) : (before.get(path) ?? ''));
      reporting.count(result);
      reporting.show(result);
      done.set(name, { result: { ...result, source: '' }, stamps });
    }
  }
}

/** Where the project's own browsers are, or could come to be, written down. */
function browserslistFilesOf(path: string | undefined, { options }: RunCommand): string[] {
  if (options.targets !== true || path === undefined) return [];
  const top = repositoryOf('.') ?? '.';
  return foldersUpFrom(dirname(path))
    .filter((folder) => holds(top, folder))
    .flatMap((folder) => ['.browserslistrc', 'browserslist', 'package.json'].map((name) => join(folder, name)));
}

/** A link and its target can each be changed. */
function foldersOf(file: string): string[] {
  try {
    return [dirname(file), dirname(realpathSync.native(file))];
  } catch {
    return [dirname(file)];
  }
}
