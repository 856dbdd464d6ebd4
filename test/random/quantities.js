/** Numbers, percentages and dimensions, as literals. */
import { word } from './parts.js';

const list = (text) => text.split(' ');

/** For each dimension, the common units and the rare ones. */
const units = {
  number: [[''], ['']],
  percentage: [['%'], ['%']],
  length: [list('px px px em rem'), list('in cm mm q pt pc ex ch lh rlh cap ic vw vh vmin vmax svh dvw lvi cqw cqmin')],
  angle: [['deg'], list('turn rad grad')],
  time: [list('s ms'), list('s ms')],
  frequency: [['hz'], ['khz']],
  resolution: [list('x dppx'), list('dpi dpcm')],
  flex: [['fr'], ['fr']],
  decibel: [['db'], ['db']],
  semitones: [['st'], ['st']],
};

const integers = list('0 1 1 1 2 2 3 4 5 10 12 100 400 -1 -2');
const edgeIntegers = list('+1 -0 +0 007 255 256 1000 1001 65536');
const commonNumbers = {
  number: list('0 0 1 1 2 3 0.5 .5 0.25 .8 1.5 10 50 100 128 255 400 -1 -0.5'),
  percentage: list('0 0 10 20 25 33.3 50 50 50 75 100 100 100 150 -10'),
  angle: list('0 1 .5 14 30 45 90 120 180 180 270 360 400 -45 -90'),
  other: list('0 0 1 1 1 2 3 4 8 10 16 100 250 0.5 .25 1.5 -1 -10'),
};
const edgeNumbers = list('+1 -0 0.0 1.0 1.50 +.5 010 1e2 1e+1 25e-2 0.001 0.0001 1.428571429 33.333333 0.999 1234.5');

export const isNumericType = (type) => Object.hasOwn(units, dimensionOf(type));

export const dimensionOf = (type) => (type === 'integer' ? 'number' : type.replace(/-percentage$/, ''));

/** `name` is a numeric type, such as `length-percentage`. The number keeps to the range. */
export function drawQuantity(random, { name, min = -Infinity, max = Infinity }) {
  const dimension = name.endsWith('-percentage') && random.chance(0.35) ? 'percentage' : dimensionOf(name);
  const [common, edge] =
    name === 'integer' ? [integers, edgeIntegers] : [commonNumbers[dimension] ?? commonNumbers.other, edgeNumbers];
  const inRange = (random.chance(0.12) ? edge : common).filter((text) => Number(text) >= min && Number(text) <= max);
  const number = inRange.length > 0 ? random.pick(inRange) : String(Number.isFinite(min) ? min : max);
  if (dimension === 'length' && Number(number) === 0 && random.chance(0.6)) return word(number);
  return word(number + random.pick(units[dimension][random.chance(0.2) ? 1 : 0]));
}
