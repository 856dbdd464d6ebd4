import { heap } from './heap.js';
import { hugeValue } from './huge-value.js';
import { scaling } from './scaling.js';
import { sizes } from './sizes.js';
import { startup } from './startup.js';
import { throughput } from './throughput.js';
import { wholeRun } from './whole-run.js';

/** Each measure prints its figures and returns its targets. */
export const measures = { 'whole-run': wholeRun, throughput, startup, scaling, heap, 'huge-value': hugeValue, sizes };
