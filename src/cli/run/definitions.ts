import postcss from 'postcss';
import type { Checker } from '../../stylesheet/checker.js';
import { causeOf, Refusal } from '../exit/refusal.js';
import type { Job } from '../files/destination.js';
import type { Progress } from '../reports/progress.js';
import type { RunCommand } from '../usage/command.js';
import { fail, open } from './source.js';
import type { Opened } from './source.js';

/** Every input defines variables for all the others, so all are parsed before the first is checked. */
export async function openAndDefine(
  jobs: Job[],
  command: RunCommand,
  checker: Checker,
  progress: Progress | undefined,
): Promise<Map<Job, Opened>> {
  const opened = new Map<Job, Opened>();
  for (const job of jobs) {
    progress?.show(opened.size, job.input.name);
    const { result, source } = await open(job.input, command);
    try {
      if (source?.tree) checker.define(source.tree, source.options);
      opened.set(job, { result, source });
    } catch (error) {
      fail(result, error);
      opened.set(job, { result });
    }
    progress?.clear();
  }
  try {
    // A fault in `variables.files` is one of the run, and not of each input.
    checker.open(postcss.root()).findings();
  } catch (error) {
    throw new Refusal(causeOf(error));
  }
  return opened;
}
