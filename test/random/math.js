/** Math functions whose type is right. https://drafts.csswg.org/css-values-4/#math */
import { exact, mark, nest, withCommas, word } from './parts.js';
import { dimensionOf, drawQuantity } from './quantities.js';

/** Each is a weight, a name, and its arguments' types, where `same` is the type of the result. */
const anyType = [
  [24, 'calc', 'same'],
  [1, 'min', 'same'],
  [3, 'min', 'same', 'same'],
  [2, 'max', 'same', 'same'],
  [1, 'max', 'same', 'same', 'same'],
  [3, 'clamp', 'same', 'same', 'same'],
  [0.3, 'clamp', 'none', 'same', 'same'],
  [0.3, 'clamp', 'same', 'same', 'none'],
  [1, 'round', 'same', 'same'],
  [1, 'round', 'strategy', 'same', 'same'],
  [1, 'mod', 'same', 'same'],
  [1, 'rem', 'same', 'same'],
  [1, 'abs', 'same'],
  [1, 'hypot', 'same', 'same'],
];
const byDimension = {
  number: [
    ...['sin', 'cos', 'tan'].flatMap((name) => [
      [0.5, name, 'angle'],
      [0.3, name, 'number'],
    ]),
    ...['sqrt', 'exp', 'log', 'sign', 'round'].map((name) => [0.5, name, 'number']),
    [0.5, 'sign', 'length'],
    [0.5, 'pow', 'number', 'number'],
    [0.3, 'log', 'number', 'number'],
    [0.3, 'sibling-index'],
    [0.2, 'sibling-count'],
    [0.3, 'progress', 'length', 'length', 'length'],
  ],
  angle: [...['asin', 'acos', 'atan'].map((name) => [1, name, 'number']), [1, 'atan2', 'number', 'number']],
};
/**
 * Near a step of these functions, or far out on a wave, the least rounding error decides the result, and no two
 * engines agree. So their arguments are plain literals, and those of the stepped ones are exact in binary.
 */
const stepped = new Set(['round', 'mod', 'rem', 'sign']);
const steep = new Set(['sin', 'cos', 'tan', 'exp', 'pow']);
const plainAngles = ['0deg', '30deg', '45deg', '60deg', '-45deg', '120deg', '400deg', '1rad', '.125turn', '50grad'];
const exactNumbers = ['0', '1', '2', '3', '0.5', '1.5', '8', '25', '100', '-1', '-2.5', '-25'];
const exactUnits = {
  number: [''],
  length: ['px', 'px', 'em'],
  angle: ['deg'],
  time: ['s'],
  resolution: ['x'],
  flex: ['fr'],
};

function exactQuantity(random, type) {
  if (type === 'percentage' || (type.endsWith('-percentage') && random.chance(0.3)))
    return word(random.pick(['0%', '25%', '50%', '75%', '150%', '-50%']));
  const units = exactUnits[dimensionOf(type)];
  return units ? word(random.pick(exactNumbers) + random.pick(units)) : drawQuantity(random, { name: type });
}

const keywords = { none: ['none'], strategy: ['nearest', 'up', 'down', 'to-zero'] };
const constants = ['pi', 'pi', 'e', 'e', 'infinity', '-infinity', 'NaN'];

/** `drawOperand` draws what else may stand for the type here, such as a channel of a relative colour. */
export function drawMath(random, resultType, drawOperand) {
  function call(type, depth) {
    const [, name, ...types] = random.weighted([...anyType, ...(byDimension[dimensionOf(type)] ?? [])], ([w]) => w);
    const argument = (kind) => {
      if (keywords[kind]) return [word(random.pick(keywords[kind]))];
      const own = kind === 'same' ? type : kind;
      if (stepped.has(name)) return [exactQuantity(random, own)];
      if (!steep.has(name)) return sum(own, depth + 1);
      return [own === 'angle' ? word(random.pick(plainAngles)) : drawQuantity(random, { name: own, max: 10 })];
    };
    return nest(`${name}(`, withCommas(types.map(argument)));
  }

  function sum(type, depth) {
    const parts = product(type, depth);
    while (random.chance(0.35 / depth)) parts.push(exact(random.pick(['+', '-'])), ...product(type, depth));
    return parts;
  }

  function product(type, depth) {
    const parts = operand(type, depth);
    if (random.chance(0.75)) return parts;
    if (random.chance(0.05)) return [...parts, exact('*'), ...literal('length'), mark('/'), ...literal('length')];
    const factor = operand('number', depth + 1);
    if (random.chance(0.4)) return [...parts, mark('/'), ...factor];
    return random.chance(0.5) ? [...parts, exact('*'), ...factor] : [...factor, exact('*'), ...parts];
  }

  function operand(type, depth) {
    if (drawOperand && type === resultType && random.chance(0.4)) return drawOperand();
    if (depth < 3 && random.chance(0.15))
      return [random.chance(0.5) ? call(type, depth) : nest('(', sum(type, depth + 1))];
    return dimensionOf(type) === 'number' && random.chance(0.06) ? [word(random.pick(constants))] : literal(type);
  }

  function literal(name) {
    const quantity = drawQuantity(random, { name });
    // Inside math, a bare zero is a number and not a length.
    return name.startsWith('length') && Number(quantity.text) === 0 ? [word('0px')] : [quantity];
  }

  return call(resultType, 0);
}
