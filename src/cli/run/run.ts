import { planJobs } from '../files/destination.js';
import { Selection } from '../files/selection.js';
import { Reporting } from '../reports/reporting.js';
import type { RunCommand } from '../usage/command.js';
import { doJobs } from './jobs.js';

export async function run(command: RunCommand): Promise<number> {
  const selection = new Selection(command);
  const reporting = new Reporting(command);
  for await (const [, result] of doJobs(planJobs(selection.inputs, command.destination), command)) {
    reporting.count(result);
    reporting.show(result);
  }
  return reporting.close(selection.passedOver);
}
