/** Lines, tracks and areas. https://drafts.csswg.org/css-grid-2/ */
import { has } from '../../canonical/lists.js';
import type { Production } from '../../canonical/production.js';
import { forEach, omittingUnlessAlone, rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { isQuantity } from '../../model/value.js';
import type { Text, Value } from '../../model/value.js';

/** Only a subgrid counts an empty `[]`. */
function withoutEmptyNames(tracks: Value[]): Value[] {
  return tracks
    .filter((value) => value.kind !== 'block' || value.values.length > 0)
    .map((value) =>
      value.kind === 'function' && value.name === 'repeat'
        ? { ...value, values: withoutEmptyNames(value.values) }
        : value,
    );
}

function lineNameList(values: Value[]): Value[] {
  const [, second] = values.filter((value) => value.kind === 'function' && has(value.values, 'auto-fill'));
  if (second) throw new BrokenRule('is a second auto-fill, but a subgrid may have only one', second.from);
  return values;
}

function gridLine(production: Production): Value[] {
  const { values } = production;
  // Chromium rejects math that it can see is zero.
  if (values.some((value) => value.kind === 'math' && value.root.kind === 'numeric' && value.root.value === 0))
    return production.written;
  return values.length === 3 ? values.filter((value) => !isQuantity(value, 1)) : values;
}

function cellsOf({ text, from }: Text): string[] {
  if (/[^\w\-.\t\n\r\f \u0080-\uFFFF]/.test(text)) throw new BrokenRule('may hold only names and dots', from);
  const cells = text.match(/\.+|[^.\t\n\r\f ]+/g);
  if (!cells) throw new BrokenRule('needs at least one cell', from);
  return cells.map((cell) => (cell.startsWith('.') ? '.' : cell));
}

/** Checks that the rows make a grid of rectangles, and writes each with single spaces and single dots. */
export function gridAreas(values: Value[]): Value[] {
  const seen = new Set<string>();
  let above: string[] | undefined;
  return values.map((row) => {
    if (row.kind !== 'string') return row;
    const cells = cellsOf(row);
    if (above && cells.length !== above.length)
      throw new BrokenRule('has a different number of cells than the row above', row.from);
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const name = cells[start] ?? '.';
      while (cells[end] === name) end++;
      const continuesArea =
        above?.slice(start, end).every((cell) => cell === name) && above[start - 1] !== name && above[end] !== name;
      if (name !== '.' && seen.has(name) && !continuesArea)
        throw new BrokenRule(`leaves the area ${name} no rectangle`, row.from);
      seen.add(name);
    }
    above = cells;
    return { ...row, text: cells.join(' ') };
  });
}

export const gridRules: Rules = {
  ...forEach(['<track-list>', '<auto-track-list>', '<explicit-track-list>'], rewriting(withoutEmptyNames)),
  '<line-name-list>': rewriting(lineNameList),
  '<grid-line>': gridLine,
  'grid-template-areas': rewriting(gridAreas),
  'grid-auto-flow': omittingUnlessAlone('row'),
};
