/** Valid input of any size, in which no value comes twice. */

const color = (n) => `#${(n % 2 ** 24).toString(16).padStart(6, '0')}`;
const shadow = (n) => `0 ${n}px 2px ${color(n)}`;
const gradient = (n) => `linear-gradient(to right, ${color(n)} ${n}px, transparent)`;
const sequence = (count, item) => Array.from({ length: count }, (_, n) => item(n));

const rule = (n) => `.r${n} {
  margin: ${n}px 0 ${n}px 0;
  color: ${color(n)};
  width: calc(100% - ${n}px * 2);
  font: bold ${n}px/1.5 "Face ${n}", serif;
  transition: opacity ${n}ms ease-in;
  transform: translate(${n}px, 0) rotate(45deg);
  box-shadow: ${shadow(n)};
  background: ${gradient(n)} no-repeat;
  grid-template-columns: [line-${n}] repeat(2, 1fr);
  z-index: ${n};
}
`;

const DECLARATIONS_PER_RULE = rule(0).split(';').length - 1;

/** Stylesheets of one size and different `edition`s share no value. */
export function distinctStylesheet(declarations, edition = 0) {
  const rules = declarations / DECLARATIONS_PER_RULE;
  return sequence(rules, (n) => rule(edition * rules + n)).join('');
}

export const hugeValues = {
  shadows: { size: 10_000, property: 'box-shadow', valueOf: (size) => sequence(size, shadow).join(', ') },
  'gradient layers': { size: 1000, property: 'background', valueOf: (size) => sequence(size, gradient).join(', ') },
  'bytes of data URL': {
    size: 10_000_000,
    property: 'background',
    valueOf: (size) => `url(data:image/png;base64,${'AB+/'.repeat(size / 4)})`,
  },
};
