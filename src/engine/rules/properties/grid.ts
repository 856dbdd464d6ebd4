/** https://drafts.csswg.org/css-grid-2/#explicit-grid-shorthand */
import { has, join, same, split, without } from '../../canonical/lists.js';
import type { Production } from '../../canonical/production.js';
import { isOnly, keyword, slash } from '../../model/value.js';
import type { Value } from '../../model/value.js';
import { gridAreas } from '../types/grid.js';
import type { Family, Longhands } from './family.js';

const auto = [keyword('auto')];
const none = [keyword('none')];

/** A line that is left out repeats a bare name, and is otherwise `auto`. */
const impliedLine = (line: Value[] = auto): Value[] =>
  line.length === 1 && line[0]?.kind === 'identifier' ? line : auto;

/** The line that stands in for another: the start of its axis or, for the column start, the row start. */
const partnerOf = (index: number, count: number): number => Math.max(0, index - count / 2);

/** `grid-row`, `grid-column` and `grid-area`. */
export const gridLines: Family = {
  expand({ values }, { longhands }) {
    const lines = split(values, slash);
    while (lines.length < longhands.length) lines.push(impliedLine(lines[partnerOf(lines.length, longhands.length)]));
    return lines;
  },
  contract(lines) {
    let count = lines.length;
    while (count > 1 && same(lines[count - 1], impliedLine(lines[partnerOf(count - 1, lines.length)]))) count--;
    return join(lines.slice(0, count), slash);
  },
};

/** The tracks of rows written as `[names] "areas" size [names]`. Names that meet are one list. */
function rowTracks(rows: Value[]): Value[] {
  const tracks: Value[] = [];
  for (const value of rows) {
    const last = tracks.at(-1);
    if (value.kind === 'string') tracks.push(...auto);
    else if (value.kind !== 'block') tracks.splice(-1, 1, value);
    else if (last?.kind === 'block') tracks.splice(-1, 1, { ...last, values: [...last.values, ...value.values] });
    else if (value.values.length > 0) tracks.push(value);
  }
  return tracks;
}

function expandTemplate({ values }: Production): Longhands {
  const [rows = none, columns = none] = split(values, slash);
  const areas = rows.filter(({ kind }) => kind === 'string');
  return areas.length > 0 ? [rowTracks(rows), columns, gridAreas(areas)] : [rows, columns, none];
}

function contractTemplate([rows = none, columns = none, areas = none]: Longhands): Value[] {
  if (isOnly(areas, 'none'))
    return isOnly(rows, 'none') && isOnly(columns, 'none') ? none : join([rows, columns], slash);
  let row = 0;
  const withAreas = rows.flatMap((track) =>
    track.kind === 'block' ? [track] : [...areas.slice(row, ++row), ...without([track], 'auto')],
  );
  return join([withAreas, isOnly(columns, 'none') ? [] : columns], slash);
}

export const gridTemplate: Family = { expand: expandTemplate, contract: contractTemplate };

export const grid: Family = {
  expand(production) {
    const template = production.find('grid-template');
    if (template) return [...expandTemplate(template), auto, auto, [keyword('row')]];
    const [rows, columns, autoRows = auto, autoColumns = auto] = [
      'template-rows',
      'template-columns',
      'auto-rows',
      'auto-columns',
    ].map((name) => production.slot(`grid-${name}`));
    const flow = [rows ? 'column' : 'row', ...(has(production.leaves, 'dense') ? ['dense'] : [])];
    return [rows ?? none, columns ?? none, none, autoRows, autoColumns, flow.map(keyword)];
  },
  contract(longhands) {
    const [rows = none, columns = none, , autoRows = auto, autoColumns = auto, flow = []] = longhands;
    if (isOnly(flow, 'row') && isOnly(autoRows, 'auto') && isOnly(autoColumns, 'auto'))
      return contractTemplate(longhands);
    const autoFlow = (sizes: Value[]): Value[] => [
      keyword('auto-flow'),
      ...without(flow, 'row', 'column'),
      ...(isOnly(sizes, 'auto') ? [] : sizes),
    ];
    return join(has(flow, 'column') ? [rows, autoFlow(autoColumns)] : [autoFlow(autoRows), columns], slash);
  },
};
