/** Each round does the inputs that changed, or that depend on a file that did, and counts all of them. */
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { loadBrowserslist } from '../../platform/on-demand.js';
import { planJobs } from '../files/destination.js';
import type { Job } from '../files/destination.js';
import { readGlob } from '../files/globs.js';
import { Selection } from '../files/selection.js';
import type { FileResult } from '../reports/report.js';
import { Reporting } from '../reports/reporting.js';
import { doJobs, noticesOf, start } from '../run/run.js';
import type { RunCommand } from '../usage/command.js';
import { browserslistFilesOf, variableFilesOf } from './dependencies.js';
import { currencyTest, stampIfHolding, stampsOf } from './stamps.js';
import type { Stamps } from './stamps.js';

interface Done {
  result: FileResult;
  stamps: Stamps;
}

export class Rounds {
  /** Where a change could matter, as of the last round. */
  folders: string[] = [];
  /** By the input's name. */
  #done = new Map<string, Done>();
  /** What the last round knew of the project as a whole. */
  #outline: unknown;
  /** Of the files that bear on every input: the suppressions, and what is imported for its variables. */
  #shared: Stamps = new Map();

  constructor(private readonly command: RunCommand) {}

  /** Tells whether there was anything to do. */
  async next(): Promise<boolean> {
    const { operands, destination, options } = this.command;
    const selection = new Selection(this.command);
    const jobs = planJobs(selection.inputs, destination);
    const variables = variableFilesOf(options);
    const outline = [jobs.length, selection.passedOver.length, stampsOf(variables.files)];
    const unchanged = this.#unchangedAmong(jobs);
    const hasNews = unchanged.size < jobs.length || !isDeepStrictEqual(outline, this.#outline);
    try {
      if (hasNews) this.#done = await this.#do(jobs, unchanged, selection);
      this.#outline = outline;
    } finally {
      const stamps = [this.#shared, ...[...this.#done.values()].map((done) => done.stamps)];
      const files = new Set(stamps.flatMap((each) => [...each.keys()]));
      const bases = operands.flatMap(readGlob).map(({ base }) => base);
      this.folders = [...selection.folders, ...variables.folders, ...bases, ...[...files].flatMap(foldersOf)];
    }
    return hasNews;
  }

  #unchangedAmong(jobs: Job[]): Map<string, Done> {
    const names = new Set(jobs.map(({ input }) => input.name));
    const areCurrent = currencyTest();
    if (!areCurrent(this.#shared)) return new Map();
    return new Map([...this.#done].filter(([name, { stamps }]) => names.has(name) && areCurrent(stamps)));
  }

  async #do(all: Job[], unchanged: Map<string, Done>, selection: Selection): Promise<Map<string, Done>> {
    const { options } = this.command;
    if (options.targets === true) loadBrowserslist().clearCaches();
    const run = start(this.command);
    // Through its variables, any file may depend on any other.
    const done = run.configuration.variables ? new Map<string, Done>() : new Map(unchanged);
    const jobs = all.filter(({ input }) => !done.has(input.name));
    const reporting = new Reporting(this.command);
    for (const { result } of done.values()) reporting.count({ ...result, written: false });

    // Taken before a file is read, so that an edit during the round is not missed.
    const before = stampsOf(jobs.flatMap(({ input }) => input.path ?? []));
    for await (const [{ input, target }, result] of doJobs(jobs, run)) {
      const { name, path } = input;
      const stamps = stampsOf([...result.dependencies, ...browserslistFilesOf(path, options)]);
      if (path !== undefined)
        stamps.set(
          path,
          (target === path && result.output ? stampIfHolding(path, result.output) : before.get(path)) ?? '',
        );
      reporting.count(result);
      if (!isDeepStrictEqual(result.reports, unchanged.get(name)?.result.reports)) reporting.show(result);
      done.set(name, { result: { ...result, source: '', output: undefined }, stamps });
    }
    const { dependencies, suppressions } = run.project;
    this.#shared = stampsOf(dependencies.files.concat(suppressions?.path ?? []));
    reporting.close(selection, noticesOf(run));
    return done;
  }
}

/** A link and its target can each be changed. */
function foldersOf(file: string): string[] {
  try {
    return [dirname(file), dirname(realpathSync.native(file))];
  } catch {
    return [dirname(file)];
  }
}
