/** https://drafts.csswg.org/css-display-3/#display-value-summary */
import { without } from '../../canonical/lists.js';
import { rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { keyword, wordOf } from '../../model/value.js';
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

function display(values: Value[]): Value[] {
  if (wordOf(values.at(-1)) === 'list-item') return without(values, 'block', 'flow');
  const shortForm = shortForms.get(values.map(wordOf).join(' '));
  return shortForm ? [keyword(shortForm)] : values;
}

export const displayRules: Rules = { display: rewriting(display) };
