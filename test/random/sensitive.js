/** Values that magnify a small error: colours that are computed from others, and math next to a step. */

const digits = (number) => Number(number.toPrecision(10));

function legacyColor(random) {
  const [byte, share] = [() => random.integer(0, 255), () => random.pick([0, 4, 12, 20, 50, 80, 95, 100])];
  const alpha = random.chance(0.3) ? ` / ${random.pick(['2.5%', '0.2', '.5', '0.013'])}` : '';
  const hex = (length) => Array.from({ length }, () => random.pick('0369af')).join('');
  return random.pick([
    `hsl(${random.integer(0, 400)} ${share()}% ${share()}%${alpha})`,
    `hwb(${random.integer(0, 400)} ${share()}% ${share()}%${alpha})`,
    `rgb(${share()}% ${share()}% ${share()}%${alpha})`,
    `rgb(${byte()} ${byte()} ${byte() + random.pick([0, 0.4, 100])}${alpha})`,
    `#${hex(random.pick([3, 4, 6, 8]))}`,
  ]);
}

const relativeColors = [
  (origin) => `hsl(from ${origin} h 90% 50%)`,
  (origin) => `hwb(from ${origin} h 0% 0%)`,
  (origin) => `oklch(from ${origin} 0.7 0.15 h)`,
  (origin) => `lab(from ${origin} l calc(a * 9) calc(b * 9))`,
  (origin) => `rgb(from ${origin} calc(r * 9) g calc(b / 2) / calc(alpha * 20))`,
  (origin) => `color(from ${origin} srgb b r g / alpha)`,
];

function derivedColor(random) {
  const inner = () => (random.chance(0.15) ? derivedColor(random) : legacyColor(random));
  if (random.chance(0.6)) return random.pick(relativeColors)(inner());
  const space = random.pick(['srgb', 'oklab', 'hsl', 'hwb', 'lch', 'oklch', 'hsl longer hue']);
  return `color-mix(in ${space}, ${inner()} ${random.pick(['', '10%', '70%'])}, ${inner()})`;
}

/** A whole, half or odd number of steps, as a literal, a product or a sum. */
function steppedMath(random, units) {
  const unit = random.pick(units);
  const step = random.pick([0.1, 0.2, 0.3, 0.7, 1.1, 0.5, 1.5, 2, 5]);
  const count = random.integer(-12, 30) + random.pick([0, 0, 0, 0.5, 0.3]);
  const amount = random.pick([
    `${digits(step * count)}${unit}`,
    `${step}${unit} * ${count}`,
    `${digits(step * count * 3)}${unit} / 3`,
    `${digits(step * (count - 2))}${unit} + ${digits(step * 2)}${unit}`,
  ]);
  const opener = random.pick(['round(', 'round(up, ', 'round(down, ', 'round(to-zero, ', 'mod(', 'rem(']);
  return `${opener}${amount}, ${step}${unit})`;
}

const drawers = [
  ['color', derivedColor],
  ['background-color', derivedColor],
  ['text-shadow', (random) => `0 0 ${derivedColor(random)}`],
  ['text-indent', (random) => steppedMath(random, ['px', 'px', 'cm', 'pt', 'in', 'em', 'rem'])],
  ['rotate', (random) => steppedMath(random, ['deg', 'turn', 'grad'])],
  ['scale', (random) => steppedMath(random, [''])],
  ['order', (random) => `calc(${random.integer(1, 999) / 100} * ${random.pick([10, 50])})`],
  ['z-index', (random) => `sign(${random.integer(1, 4) / 10} + 0.2 - ${random.integer(3, 6) / 10})`],
];

/** Gives `count` declarations as `{ key, property, value }`. */
export function drawSensitiveDeclarations(random, count) {
  return Array.from({ length: count }, () => {
    const [property, draw] = random.pick(drawers);
    return { key: property, property, value: draw(random) };
  });
}
