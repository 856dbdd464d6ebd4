/** https://drafts.csswg.org/css-display-3/#display-value-summary */
import { rewriting } from '../canonical/rule.js';
import type { Rules } from '../canonical/rule.js';
import { without } from '../values/lists.js';
import { keyword, wordOf } from '../values/value.js';
import type { Value } from '../values/value.js';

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
