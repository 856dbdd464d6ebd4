import { command } from './command.js';
import { heap } from './heap.js';
import { hugeValue } from './huge-value.js';
import { oneProcess, smallFiles } from './many-files.js';
import { mistakes } from './mistakes.js';
import { targets, variables, variablesScaling } from './optional-checks.js';
import { scaling } from './scaling.js';
import { sizes } from './sizes.js';
import { startup } from './startup.js';
import { throughput } from './throughput.js';
import { wholeRun } from './whole-run.js';

/** Each measure prints its figures and returns its targets. */
export const measures = {
  'whole-run': wholeRun,
  'one-process': oneProcess,
  'small-files': smallFiles,
  mistakes,
  targets,
  variables,
  'variables-scaling': variablesScaling,
  command,
  throughput,
  startup,
  scaling,
  heap,
  'huge-value': hugeValue,
  sizes,
};
