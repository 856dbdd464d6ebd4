/** Text that no grammar had in mind: loose tokens, and drawn values with characters cut out or put in. */
import { drawDeclarations } from './declarations.js';

const fragments = [
  ...'()[]{}"\'\\/*,;:!#%+-.<>@$&=?|~^`_0179eEuU \t\n\r\f\0\x7f\u00a0\u200b\ufeffé😀\ud800',
  ...`/* */ /**/ <!-- --> </style> \\3c \\0 \\d800 \\110000 \\; \\" \\) \\a url( url(" calc( min( rgb( var( var(--a) env(
    attr( if( --f( repeat( 1e999 1e-999 1e21 0.0000001 99999999999999999999 px 1px 50% auto none red inherit infinity NaN
    U+ !important constructor __proto__ toString( 1constructor -webkit-`.split(/\s+/),
];

function damaged(value, random) {
  const at = random.integer(0, value.length);
  if (random.chance(0.15)) return value.slice(0, at);
  return (
    value.slice(0, at) +
    (random.chance(0.8) ? random.pick(fragments) : '') +
    value.slice(at + random.pick([0, 0, 1, 3]))
  );
}

const soup = (random) => Array.from({ length: random.integer(0, 8) }, () => random.pick(fragments)).join('');

export const drawNoise = (random, count) =>
  drawDeclarations(random, count, { mutatedShare: 0.2 }).map((declaration) => {
    const value = random.chance(0.2) ? soup(random) : damaged(declaration.value, random);
    return { ...declaration, value };
  });
