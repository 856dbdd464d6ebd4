/** The math functions and constants. https://drafts.csswg.org/css-values-4/#math */

export interface MathFunction {
  arity: [min: number, max: number];
  /** What its arguments may be. They always share one type. */
  takes: 'any' | 'number' | 'number or angle';
  gives: 'same' | 'number' | 'angle';
  /** Keywords that may come first. */
  modes?: string[];
  /** Angles go in as radians, and come out as radians. Absent where only the document knows the result. */
  evaluate?: (values: number[], mode?: string) => number;
}

export const constants = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

const strategies = new Map([
  ['nearest', Math.round],
  ['up', Math.ceil],
  ['down', Math.floor],
  ['to-zero', Math.trunc],
]);

function round([value = NaN, signedStep = 1]: number[], strategy = 'nearest'): number {
  const step = Math.abs(signedStep);
  if (step === 0 || Number.isNaN(step)) return NaN;
  if (!Number.isFinite(value)) return step === Infinity ? NaN : value;
  if (step < Infinity) return (strategies.get(strategy) ?? Math.round)(value / step) * step;
  const isAway = (strategy === 'up' && value > 0) || (strategy === 'down' && value < 0);
  return value * (isAway ? Infinity : 0);
}

const rem = ([value = NaN, step = NaN]: number[]): number => value % step;

function mod([value = NaN, step = NaN]: number[]): number {
  if (Math.abs(step) === Infinity && isNegative(value) !== isNegative(step)) return NaN;
  const remainder = rem([value, step]);
  if (remainder === 0) return isNegative(step) ? -0 : 0;
  return isNegative(remainder) === isNegative(step) ? remainder : remainder + step;
}

function progress([value = NaN, start = NaN, end = NaN]: number[], mode?: string): number {
  const share = (value - start) / (end - start);
  return mode === 'no-clamp' ? share : Math.min(Math.max(share, 0), 1);
}

/** Pi has no exact double, so a whole half turn would otherwise leave 1e-16. */
const snapToZero = (result: number, angle: number): number => (Math.abs(result) < 1e-15 * Math.abs(angle) ? 0 : result);

function tan(angle: number): number {
  return snapToZero(Math.sin(angle), angle) / snapToZero(Math.cos(angle), angle);
}

const ofOne = (
  takes: MathFunction['takes'],
  gives: MathFunction['gives'],
  evaluate: (value: number) => number,
): MathFunction => ({
  arity: [1, 1],
  takes,
  gives,
  evaluate: ([value = NaN]) => evaluate(value),
});

const ofMany = (combine: (a: number, b: number) => number, start: number): MathFunction => ({
  arity: [1, Infinity],
  takes: 'any',
  gives: 'same',
  evaluate: (values) => values.reduce((a, b) => combine(a, b), start),
});

export const mathFunctions = new Map<string, MathFunction>([
  ['calc', { arity: [1, 1], takes: 'any', gives: 'same' }],
  ['min', ofMany(Math.min, Infinity)],
  ['max', ofMany(Math.max, -Infinity)],
  ['hypot', ofMany(Math.hypot, 0)],
  [
    'clamp',
    {
      arity: [3, 3],
      takes: 'any',
      gives: 'same',
      evaluate: ([low = NaN, value = NaN, high = NaN]) => Math.max(low, Math.min(value, high)),
    },
  ],
  [
    'round',
    { arity: [1, 2], takes: 'any', gives: 'same', modes: [...strategies.keys(), 'line-width'], evaluate: round },
  ],
  ['mod', { arity: [2, 2], takes: 'any', gives: 'same', evaluate: mod }],
  ['rem', { arity: [2, 2], takes: 'any', gives: 'same', evaluate: rem }],
  ['abs', ofOne('any', 'same', Math.abs)],
  ['sign', ofOne('any', 'number', Math.sign)],
  ['sin', ofOne('number or angle', 'number', (angle) => snapToZero(Math.sin(angle), angle))],
  ['cos', ofOne('number or angle', 'number', (angle) => snapToZero(Math.cos(angle), angle))],
  ['tan', ofOne('number or angle', 'number', tan)],
  ['asin', ofOne('number', 'angle', Math.asin)],
  ['acos', ofOne('number', 'angle', Math.acos)],
  ['atan', ofOne('number', 'angle', Math.atan)],
  ['atan2', { arity: [2, 2], takes: 'any', gives: 'angle', evaluate: ([y = NaN, x = NaN]) => Math.atan2(y, x) }],
  ['sqrt', ofOne('number', 'number', Math.sqrt)],
  ['exp', ofOne('number', 'number', Math.exp)],
  [
    'pow',
    {
      arity: [2, 2],
      takes: 'number',
      gives: 'number',
      evaluate: ([base = NaN, power = NaN]) => (Number.isNaN(base) ? NaN : base ** power),
    },
  ],
  [
    'log',
    {
      arity: [1, 2],
      takes: 'number',
      gives: 'number',
      evaluate: ([value = NaN, base = Math.E]) => Math.log(value) / Math.log(base),
    },
  ],
  ['progress', { arity: [3, 3], takes: 'any', gives: 'number', modes: ['no-clamp'], evaluate: progress }],
  ['random', { arity: [2, 3], takes: 'any', gives: 'same' }],
  ['sibling-index', { arity: [0, 0], takes: 'any', gives: 'number' }],
  ['sibling-count', { arity: [0, 0], takes: 'any', gives: 'number' }],
]);
