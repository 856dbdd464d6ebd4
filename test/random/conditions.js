/** Random conditions of `@media` and `@container`, oddly spelled, whose bounds lie at and around `sizes`. */

/** Widths and heights in pixels. */
export const sizes = [319, 320, 321, 480, 600, 767, 768, 960].flatMap((width) =>
  [320, 600].map((height) => [width, height]),
);

const lengths = `0 0.0px 320px +320.0PX 3.2e2px 20em 20.0REM 0480px 5in 12.7cm 360pt 37.5em 767.98px 768px 48em 60em
  calc(2*10em) calc(600px+0px) min(480px,40em) calc(321px-1px) -1px`
  .split(/\s+/)
  .map((length) => length.replace(/(?<=px)[+-](?=\d)/, ' $& '));
const ratios = ['1', '1.0', '1/1', '4 / 5', '16/9', '3/ 2', '2.4', '0.80', '960/600'];
const others = {
  media: [
    'orientation: portrait',
    'ORIENTATION:Landscape',
    'color',
    'min-resolution: 96dpi',
    'resolution: 1.0x',
    'max-color: 08',
    'width',
  ],
  container: ['orientation: portrait', 'orientation:LANDSCAPE', 'inline-size'],
};

export function drawCondition(random) {
  const rule = random.pick(['media', 'media', 'container']);
  const gap = () => random.pick(['', '', ' ', '  ', '\n']);
  const cased = (word) => (random.chance(0.2) ? word.toUpperCase() : word);

  function test() {
    if (random.chance(0.15)) return random.pick(others[rule]);
    const name = random.pick(['width', 'width', 'height', 'aspect-ratio']);
    const bound = () => random.pick(name === 'aspect-ratio' ? ratios : lengths);
    const sign = (signs) => gap() + random.pick(signs) + gap();
    const side = random.pick([
      ['<', '<='],
      ['>', '>='],
    ]);
    return random.pick([
      () => cased(random.pick(['min-', 'max-', '']) + name) + sign([':']) + bound(),
      () => cased(name) + sign([...side, '=']) + bound(),
      () => bound() + sign(side) + cased(name),
      () => bound() + sign(side) + cased(name) + sign(side) + bound(),
    ])();
  }

  const operand = (depth) => `(${gap()}${depth > 0 && random.chance(0.25) ? logic(depth - 1) : test()}${gap()})`;
  function logic(depth, joiner = random.pick(['and', 'or'])) {
    if (random.chance(0.15)) return `${cased('not')} ${operand(depth)}`;
    return Array.from({ length: random.integer(1, 3) }, () => operand(depth)).join(`${gap()}${cased(joiner)} `);
  }

  function query() {
    if (rule === 'container') return random.pick(['', 'box ']) + logic(2);
    const type = random.pick(['', '', 'all', 'screen', 'only screen', 'not all', 'not print', 'print']);
    return type ? `${cased(type)} ${cased('and')} ${logic(2, 'and')}` : logic(2);
  }

  const prelude = Array.from({ length: rule === 'media' ? random.integer(1, 2) : 1 }, query).join(`${gap()},${gap()}`);
  return { rule, prelude };
}
