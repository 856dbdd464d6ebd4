/** Differences for people to read, in a terminal or as annotations. */
import type { Difference, Place } from '../../diff/comparing/difference.js';
import { printable, printableName } from '../reports/terminal.js';
import type { Paint } from '../reports/terminal.js';

type FilePlace = Place & { file: string };

export interface FileDifference extends Difference {
  before?: FilePlace | undefined;
  after?: FilePlace | undefined;
  past?: FilePlace | undefined;
}

const WIDTH = 160;
const LEAD = 40;

const surroundingsOf = ({ conditions, selector }: Place): string =>
  [...conditions, selector].filter(Boolean).join(' > ');
const contentOf = ({ property, value }: Place): string => (property === undefined ? value : `${property}: ${value}`);
const wholeOf = (place: Place): string => surroundingsOf(place) + (place.value && ` { ${contentOf(place)} }`);
const positionOf = ({ file, line, column }: FilePlace): string =>
  `${printableName(file)}:${String(line)}:${String(column)}`;

/** Of a long text, the part from just before where it departs from the other in more than its spaces. */
function shortened(text: string, other = ''): string {
  if (text.length <= WIDTH) return text;
  let [shared, inOther] = [0, 0];
  for (; shared < text.length; shared++) {
    while (other[inOther] === ' ') inOther++;
    if (text[shared] !== ' ' && text[shared] !== other[inOther++]) break;
  }
  const from = shared > WIDTH - LEAD && shared < text.length ? shared - LEAD : 0;
  return (from > 0 ? '...' : '') + text.slice(from, from + WIDTH) + (from + WIDTH < text.length ? '...' : '');
}

type Line = [sign: ' ' | '-' | '+', text: string];

/** Whether only a rule's selector or conditions have changed, or those too. */
function isMove({ kind, before, after }: FileDifference): boolean {
  if (kind !== 'changed' || !before || !after) return false;
  const lettersOf = (place: Place): string => surroundingsOf(place).replace(/["'\s]/g, '');
  return contentOf(before) === contentOf(after) || lettersOf(before) !== lettersOf(after);
}

/** The lines under a difference's heading. */
export function linesOf(difference: FileDifference): Line[] {
  const { before, after, past } = difference;
  const place = (after ?? before) as FilePlace;
  if (wholeOf(place) === '') return [[after ? '+' : '-', 'The whole file.']];
  if (past) {
    const side = (past.line - place.line || past.column - place.column) < 0 ? 'after' : 'before';
    return [
      [' ', shortened(wholeOf(place))],
      [' ', `now comes ${side} ${shortened(wholeOf(past))} (line ${String(past.line)})`],
    ];
  }
  const hasOwnPlaces = isMove(difference) || place.value === '';
  const [old, fresh] = [before, after].map((side) => side && (hasOwnPlaces ? wholeOf(side) : contentOf(side)));
  const lines: Line[] = hasOwnPlaces ? [] : [[' ', shortened(surroundingsOf(place))]];
  if (old !== undefined) lines.push(['-', shortened(old, fresh)]);
  if (fresh !== undefined) lines.push(['+', shortened(fresh, old)]);
  return lines;
}

export function review(difference: FileDifference, paint: Paint): string {
  const { kind, before, after } = difference;
  const origin = before && after ? paint('dim', ` (was ${positionOf(before)})`) : '';
  const lines = linesOf(difference).map(([sign, text]) => {
    const line = `  ${sign} ${printable(text)}`;
    return sign === ' ' ? line : paint(sign === '-' ? 'removed' : 'added', line);
  });
  return [`${paint('bold', positionOf((after ?? before) as FilePlace))}: ${kind}${origin}`, ...lines, '', ''].join(
    '\n',
  );
}
