import { biome } from './biome.js';
import { command } from './command.js';
import { diff } from './diff.js';
import { suppressions, variablesAcrossFiles } from './large-projects.js';
import { heap } from './heap.js';
import { hugeValue } from './huge-value.js';
import { oneProcess, smallFiles } from './many-files.js';
import { mistakes } from './mistakes.js';
import { optionalChecks, variablesScaling } from './optional-checks.js';
import { scaling } from './scaling.js';
import { sizes } from './sizes.js';
import { startup } from './startup.js';
import { throughput } from './throughput.js';
import { wholeRun } from './whole-run.js';

/** Each measure prints its figures. */
export const measures = {
  'whole-run': wholeRun,
  'one-process': oneProcess,
  'small-files': smallFiles,
  mistakes,
  'optional-checks': optionalChecks,
  'variables-scaling': variablesScaling,
  'variables-files': variablesAcrossFiles,
  command,
  biome,
  suppressions,
  diff,
  throughput,
  startup,
  scaling,
  heap,
  'huge-value': hugeValue,
  sizes,
};
