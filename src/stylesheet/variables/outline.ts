/** Thousands of tokens differ only in their digits, and have to be tried only once. */
import { standardUnits } from '../../engine/model/units.js';

const numeric = /(?<![\w.#\\-])(-?(?:\d*\.)?\d+)(?!\d|e[\d+-])([a-z]+(?![\w\\-]))?/gi;
const hexColor = /#(?:[\da-f]{3}|[\da-f]{4}|[\da-f]{6}|[\da-f]{8})(?![\w\\-])/;
const plainColor = /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color)\([^()]*\)/;
const literals = new RegExp([numeric, hexColor, plainColor].map(({ source }) => source).join('|'), 'gi');

/** The bounds of the ranges that grammars have. Between two of them, one number is as good as another. */
const bounds = [-Infinity, -90, -1, 0, 1, 2, 90, 100, 1000];

function outlineOfNumeric(digits: string, unit: string): string {
  const number = Number(digits);
  // No grammar tells two units of length apart, or bounds a length other than at zero.
  if (standardUnits.get(unit) === 'length') return number < 0 ? '-1px' : '1px';
  const bound = bounds.findLast((limit) => limit <= number);
  return `${String(bound)}${bound === number ? '=' : '+'}${digits.includes('.') ? '.' : ''}${unit}`;
}

/** Equal for texts that are valid in the same places. */
export const outlineOf = (text: string): string =>
  text.replace(literals, (literal, digits?: string, unit?: string) => {
    if (digits !== undefined) return outlineOfNumeric(digits, unit ?? '');
    // A colour's channels are clamped, and never out of range.
    return literal.startsWith('#') ? '#000' : literal.replace(numeric, '1$2');
  });
