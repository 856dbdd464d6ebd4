import { tidy } from './units.js';
import { numeric } from './value.js';
import type { Value } from './value.js';

/** Where a percentage is only another way to write a number. */
export const percentageAsNumber = (value: Value): Value =>
  value.kind === 'numeric' && value.unit === '%' ? numeric(tidy(value.value / 100)) : value;
