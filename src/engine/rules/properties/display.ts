/** https://drafts.csswg.org/css-display-3/#display-value-summary */
import { without } from '../../canonical/lists.js';
import { respelling } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { wordOf } from '../../model/value.js';
import type { Value } from '../../model/value.js';

const shortForms = new Map([
  ['flow', 'block'],
  ['block flow', 'block'],
  ['block flow-root', 'flow-root'],
  ['inline flow', 'inline'],
  ['inline flow-root', 'inline-block'],
  ['run-in flow', 'run-in'],
  ['inline ruby', 'ruby'],
  ['inline math', 'math'],
  ...['flex', 'grid', 'table'].flatMap((inside): [string, string][] => [
    [`block ${inside}`, inside],
    [`inline ${inside}`, `inline-${inside}`],
  ]),
]);

const listItem = (values: Value[]): Value[] =>
  wordOf(values.at(-1)) === 'list-item' ? without(values, 'block', 'flow') : values;

export const displayRules: Rules = { display: respelling(shortForms, listItem) };
