/** Takes each input from its bytes to its destination. Trouble with one does not stop the others. */
import { resolve } from 'node:path';
import { Project } from '../../linter/project.js';
import { shownPath } from '../../platform/files.js';
import { configure } from '../../stylesheet/options.js';
import { causeOf, Refusal } from '../exit/refusal.js';
import { planJobs } from '../files/destination.js';
import type { Job } from '../files/destination.js';
import { Selection } from '../files/selection.js';
import { ChangedMeanwhile, heedInterrupts } from '../files/write-file.js';
import { isFailure } from '../reports/report.js';
import type { FileResult, Report } from '../reports/report.js';
import { Reporting } from '../reports/reporting.js';
import { Progress } from '../reports/terminal.js';
import type { RunCommand } from '../usage/command.js';
import { fix } from './fix.js';
import { fail, open } from './open.js';
import type { OpenInput, Run } from './open.js';
import { StandardOutput } from './print.js';
import { checkOnly, transform } from './steps.js';
import { Suppressing } from './suppress.js';

export async function runOnce(command: RunCommand): Promise<number> {
  const selection = new Selection(command);
  const reporting = new Reporting(command);
  const run = start(command);
  const { suppressions } = run.project;
  const suppressing = suppressions && new Suppressing(suppressions, run);
  if (suppressing) run.acceptance = suppressing.acceptance;
  for await (const [, result] of doJobs(planJobs(selection.inputs, command.destination), run)) {
    suppressing?.note(result);
    reporting.count(result);
    reporting.show(result);
  }
  return reporting.close(selection, [...noticesOf(run), ...((await suppressing?.finish(selection)) ?? [])]);
}

export function start(command: RunCommand): Run {
  const { options, lint, destination } = command;
  const isCheck = destination.kind === 'nowhere';
  const configuration = configure({
    ...options,
    suppressions: options.suppressions ?? isCheck,
    // Spelling is no concern of `--lint`, so it is not worked out. A check removes nothing.
    ...(lint && { output: 'source' }),
    ...(isCheck && options.strictness === 'remove' && { strictness: 'report' }),
  });
  const project = new Project(configuration);
  try {
    project.refresh();
  } catch (error) {
    throw new Refusal(causeOf(error));
  }
  const { suppressions } = project;
  if (typeof options.suppressions === 'string' && suppressions?.text === undefined && !command.suppressAll)
    throw new Refusal(`The suppressions file ${options.suppressions} does not exist. --suppress-all writes it.`);
  return { command, configuration, project, acceptance: project.newAcceptance() };
}

export function noticesOf({ project: { missingImport } }: Run): Report[] {
  if (!missingImport) return [];
  const cause = `"${missingImport.specifier}", which ${shownPath(missingImport.importer)} imports, cannot be read`;
  return [
    { severity: 'warning', code: 'passed-over', message: `An unknown variable may go unreported, since ${cause}.` },
  ];
}

/** With the project's own browsers, each folder may have others. */
function refuseEmptyTargets({ configuration }: Run, path: string | undefined): void {
  let complaint: string | undefined;
  try {
    complaint = configuration.targetsAt?.(path && resolve(path)).complaint;
  } catch (error) {
    complaint = causeOf(error);
  }
  if (complaint) throw new Refusal(complaint);
}

export async function* doJobs(jobs: Job[], run: Run): AsyncGenerator<[Job, FileResult]> {
  const { command, acceptance } = run;
  const { destination, format, quiet, watch } = command;
  const stdout = destination.kind === 'stdout' ? new StandardOutput() : undefined;
  const progress = format === 'text' && !quiet ? new Progress(jobs.length, process.stderr) : undefined;

  async function begin({ input }: Job, index: number): Promise<[FileResult, OpenInput?]> {
    const { name: file, path } = input;
    const result: FileResult = { file, path, source: '', reports: [], written: false, failed: false, dependencies: [] };
    progress?.show(index, file);
    await heedInterrupts();
    refuseEmptyTargets(run, path);
    try {
      const opened = await open(input, run, result);
      if (run.configuration.variables) opened?.file.define();
      return [result, opened];
    } catch (error) {
      fail(result, error);
      return [result];
    } finally {
      progress?.clear();
    }
  }

  // Every input defines variables for all the others, so then all are read before the first is checked.
  const begun: [FileResult, OpenInput?][] = [];
  if (run.configuration.variables) for (const [index, job] of jobs.entries()) begun.push(await begin(job, index));

  for (const [index, job] of jobs.entries()) {
    const [result, opened] = begun[index] ?? (await begin(job, index));
    const suppressedBefore = acceptance?.count ?? 0;
    try {
      if (opened && destination.kind === 'nowhere')
        checkOnly(command.fix ? await fix(opened, run, result) : opened, run, result);
      else if (opened) await transform(opened, run, result, { target: job.target, stdout });
    } catch (error) {
      // The change that was in the way starts the next round, which does the file again.
      if (!(watch && error instanceof ChangedMeanwhile)) fail(result, error);
    }
    result.suppressed = (acceptance?.count ?? 0) - suppressedBefore;
    result.reports.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
    result.failed ||= result.reports.some(isFailure);
    yield [job, result];
  }
}
