/** Takes each input from its bytes to its destination. Trouble with one does not stop the others. */
import { exitCodes } from './exit/refusal.js';
import { decode } from './files/encoding.js';
import { findInputs, readInput } from './files/inputs.js';
import { StandardOutput } from './files/standard-output.js';
import { planJobs } from './files/targets.js';
import type { Job } from './files/targets.js';
import { writeFile } from './files/write-file.js';
import { createReporter } from './reports/formats.js';
import { Progress } from './reports/progress.js';
import { isError, reportOfFailure } from './reports/report.js';
import type { FileResult } from './reports/report.js';
import { Summary } from './reports/summary.js';
import { Transformer } from './transform.js';
import type { RunCommand } from './usage/command.js';

export async function run(command: RunCommand): Promise<number> {
  const { destination, format } = command;
  const jobs = planJobs(findInputs(command.operands), destination);
  const transformer = new Transformer(command);
  const stdout = destination.kind === 'stdout' ? new StandardOutput() : undefined;
  const reporter = createReporter(format, stdout ? process.stderr : process.stdout);
  const progress = format === 'text' ? new Progress(jobs.length, process.stderr) : undefined;
  const summary = new Summary();

  async function complete(job: Job, result: FileResult): Promise<void> {
    const bytes = await readInput(job.input);
    const decoded = decode(bytes);
    result.source = decoded.text;
    const { css, map, reports } = await transformer.transform(decoded.text, job);
    progress?.clear();
    result.reports = reports;
    if (reports.some(isError)) return;

    const output = Buffer.concat([decoded.mark, decoded.encode(css)]);
    stdout?.write(css, decoded);
    if (job.target !== undefined) {
      result.written = writeFile(job.target, output);
      if (map !== undefined) writeFile(`${job.target}.map`, Buffer.from(map));
    }
    if (command.minify) result.bytes = { before: bytes.length, after: output.length };
  }

  for (const job of jobs) {
    progress?.show(summary.files, job.input.name);
    const result: FileResult = { file: job.input.name, source: '', reports: [], written: false, failed: false };
    try {
      await complete(job, result);
    } catch (error) {
      progress?.clear();
      result.reports.push(reportOfFailure(error));
      result.failed = true;
    }
    summary.add(result);
    reporter.file(result);
  }
  reporter.close(summary);
  return summary.failed > 0 ? exitCodes.trouble : summary.errors > 0 ? exitCodes.problems : exitCodes.success;
}
