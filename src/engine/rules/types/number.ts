import { rewriting } from '../../canonical/rule.js';
import { tidy } from '../../model/units.js';
import { numeric } from '../../model/value.js';
import type { Value } from '../../model/value.js';

/** Where a percentage is only another way to write a number. */
export const percentageAsNumber = (value: Value): Value =>
  value.kind === 'numeric' && value.unit === '%' ? numeric(tidy(value.value / 100)) : value;

export const numbersOnly = rewriting((values) => values.map(percentageAsNumber));
