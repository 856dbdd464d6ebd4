/** Thousands of tokens differ only in their digits, and have to be tried only once. */
import { defaultSettings } from '../../engine/canonical/settings.js';
import { DeclarationCache, detached } from '../../engine/declaration-cache.js';
import { judge } from '../../engine/judge.js';
import { standardGrammar } from '../../engine/match/grammar.js';
import { standardUnits } from '../../engine/model/units.js';

const numeric = /(?<![\w.#\\-])(-?(?:\d*\.)?\d+)(?!\d|e[\d+-])([a-z]+(?![\w\\-]))?/gi;
const hexColor = /#(?:[\da-f]{3}|[\da-f]{4}|[\da-f]{6}|[\da-f]{8})(?![\w\\-])/;
const plainColor = /(?<![\w-])(?:rgba?|hsla?|hwb|(?:ok)?(?:lab|lch)|color)\([^()]*\)/;
const literals = new RegExp([numeric, hexColor, plainColor].map(({ source }) => source).join('|'), 'gi');

/** Stands for every valid hex colour and colour function. */
const COLOR = '#000';
const colorPair = /(?<![\w-])light-dark\(\s*#000\s*,\s*#000\s*\)/g;
const colorOutlines = new DeclarationCache<string>();

/** The bounds of the ranges that grammars have. Between two of them, one number is as good as another. */
const bounds = [-Infinity, -90, -1, 0, 1, 2, 90, 100, 1000];

function outlineOfNumeric(digits: string, unit: string): string {
  const number = Number(digits);
  // No grammar tells two units of length apart, or bounds a length other than at zero.
  if (standardUnits.get(unit) === 'length') return number < 0 ? '-1px' : '1px';
  const bound = bounds.findLast((limit) => limit <= number);
  return `${String(bound)}${bound === number ? '=' : '+'}${digits.includes('.') ? '.' : ''}${unit}`;
}

function outlineOfColor(text: string): string {
  // A colour's channels are clamped, and never out of range.
  const shape = text.replace(numeric, '1$2');
  const known = colorOutlines.get('color', shape);
  if (known) return known;
  const own = detached(shape);
  const isValid = judge(standardGrammar.get('color'), own, defaultSettings).status === 'valid';
  return colorOutlines.set('color', own, isValid ? COLOR : own);
}

function outlineOfLiteral(literal: string, digits?: string, unit = ''): string {
  if (digits !== undefined) return outlineOfNumeric(digits, unit);
  return literal.startsWith('#') ? COLOR : outlineOfColor(literal);
}

/** Equal for texts that are valid in the same places. */
export function outlineOf(text: string): string {
  const outline = text.replace(literals, outlineOfLiteral);
  return outline.includes('light-dark(') ? outline.replace(colorPair, COLOR) : outline;
}
