/** Mistakes of many kinds, each beside the value that was meant. No declaration comes twice. */

const hex = (n) => `#${n.toString(16).padStart(6, '0')}`;

/** Each kind gives `[property, mistake, meant]` for a number above 0. */
const kinds = {
  'missing unit': (n) => ['width', `${n}`, `${n}px`],
  'missing unit in a function': (n) => ['transform', `scale(2) rotate(${n})`, `scale(2) rotate(${n}deg)`],
  'needless unit': (n) => ['z-index', `${n}px`, `${n}`],
  'unit of another type': (n) => ['transition-duration', `${n}px`, `${n}ms`],
  'misspelled unit': (n) => ['height', `${n}xp`, `${n}px`],
  'space before a unit': (n) => ['top', `${n} px`, `${n}px`],
  'out of range': (n) => ['padding', `0 -${n}px`, `0 ${n}px`],
  'misspelled keyword': (n) => ['border', `${n}px soild red`, `${n}px solid red`],
  'word that CSS lacks': (n) => ['background-position', `middle ${n}px`, `center ${n}px`],
  'misspelled function': (n) => ['filter', `blurr(${n}px)`, `blur(${n}px)`],
  'missing comma': (n) => ['transform', `translate(${n}px -50%)`, `translate(${n}px, -50%)`],
  'needless comma': (n) => ['margin', `${n}px, 0`, `${n}px 0`],
  'missing slash': (n) => ['background', `url(${n}.png) center cover`, `url(${n}.png) center / cover`],
  'wrong order': (n) => ['font', `Arial ${n}px`, `${n}px Arial`],
  'one part too many': (n) => ['inset', `${n}px 0 0 0 0`, `${n}px 0 0 0`],
  'value of another property': (n) => ['background-color', `linear-gradient(${hex(n)}, red)`, hex(n)],
  'colour without its #': (n) => ['color', `f${hex(n).slice(2)}`, hex(n)],
  'math without spaces': (n) => ['left', `calc(100% -${n}px)`, `calc(100% - ${n}px)`],
  'old gradient direction': (n) => [
    'background-image',
    `linear-gradient(top, ${hex(n)}, red)`,
    `linear-gradient(to top, ${hex(n)}, red)`,
  ],
  'late in a long list': (n) => [
    'box-shadow',
    `0 1px 2px red, 0 2px 4px ${hex(n)}, 0 4px ${n} blue`,
    `0 1px 2px red, 0 2px 4px ${hex(n)}, 0 4px ${n}px blue`,
  ],
  'beyond repair': (n) => ['grid-template-columns', `"a" ${n}s / red, 1`, `[a] ${n}px auto 1fr`],
};

export const KIND_COUNT = Object.keys(kinds).length;

/** Two stylesheets of `count` declarations, five to a rule. */
export function mistakenAndMeant(count) {
  const makers = Object.values(kinds);
  const rows = Array.from({ length: count }, (_, index) => makers[index % makers.length](index + 1));
  const stylesheet = (column) =>
    Array.from({ length: count / 5 }, (_, rule) => {
      const lines = rows.slice(rule * 5, rule * 5 + 5).map((row) => `  ${row[0]}: ${row[column]};\n`);
      return `.r${rule} {\n${lines.join('')}}\n`;
    }).join('');
  return { mistaken: stylesheet(1), meant: stylesheet(2) };
}
