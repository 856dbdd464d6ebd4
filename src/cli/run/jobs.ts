/** Takes each input from its bytes to its destination. Trouble with one does not stop the others. */
import type { Job } from '../files/destination.js';
import { StandardOutput } from '../files/standard-output.js';
import { writeFile } from '../files/write-file.js';
import { Progress } from '../reports/progress.js';
import { byPlace, isError } from '../reports/report.js';
import type { FileResult } from '../reports/report.js';
import { reportsOfRewrites } from '../reports/rewrites.js';
import { watchChanges } from '../sources/changes.js';
import { Lines } from '../sources/lines.js';
import type { RunCommand } from '../usage/command.js';
import { openAndDefine } from './definitions.js';
import { printCss, printSpliced } from './print.js';
import { fail, open } from './source.js';
import type { Source } from './source.js';
import { Transformer } from './transform.js';

export async function* doJobs(jobs: Job[], command: RunCommand): AsyncGenerator<[Job, FileResult]> {
  const { destination, format, quiet, lint, minify } = command;
  const transformer = await Transformer.load(command);
  const stdout = destination.kind === 'stdout' ? new StandardOutput() : undefined;
  const progress = format === 'text' && !quiet ? new Progress(jobs.length, process.stderr) : undefined;

  function complete(job: Job, source: Source, result: FileResult): void {
    const { tree, text } = source;
    const isCss = job.input.language.form === 'css';
    const isChecking = destination.kind === 'nowhere';
    const changesSince = tree && (isChecking ? !lint : !isCss) ? watchChanges(tree) : undefined;
    if (tree) transformer.transform(tree, source, result);
    const changes = changesSince?.() ?? [];
    if (isChecking && changes.length > 0)
      result.reports = result.reports.concat(reportsOfRewrites(changes, text, new Lines(text)));
    result.reports.sort(byPlace);
    if (isChecking || result.failed || result.reports.some(isError)) return;

    const printed = isCss ? printCss(source, job, command) : printSpliced(source, changes, job, command);
    const output = Buffer.concat([source.mark, source.encode(printed.text)]);
    progress?.clear();
    stdout?.write(printed.text, source);
    if (job.target !== undefined) {
      result.written = writeFile(job.target, output);
      if (printed.map !== undefined) writeFile(`${job.target}.map`, Buffer.from(printed.map));
    }
    if (minify) result.bytes = { before: source.size, after: output.length };
  }

  const { checker } = transformer;
  const opened = checker.checksVariables ? await openAndDefine(jobs, command, checker, progress) : undefined;
  for (const [index, job] of jobs.entries()) {
    progress?.show(index, job.input.name);
    const { result, source } = opened?.get(job) ?? (await open(job.input, command));
    opened?.delete(job);
    try {
      if (source) complete(job, source, result);
    } catch (error) {
      fail(result, error);
    }
    progress?.clear();
    yield [job, result];
  }
}
