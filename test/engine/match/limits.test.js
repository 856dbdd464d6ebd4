import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

const list = (item, count, separator = ', ') => Array(count).fill(item).join(separator);
const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);

const longValues = [
  ['box-shadow', list('red 1px 2px', 10_000)],
  ['background', list('linear-gradient(red 1%, blue) 1px 2px / 3px 4px', 1000)],
  ['grid-template-columns', list('[a] 1fr', 10_000, ' ')],
  ['font-family', list('a', 10_000)],
  ['width', `min(${list('1em', 10_000)})`],
  ['background-image', `url("data:image/png;base64,${'A'.repeat(10_000_000)}")`],
];

for (const [property, value] of longValues) {
  test(`a ${property} of ${value.length} characters is within the limits`, (t) => {
    t.true(canonicalize(property, value).value === value);
  });
}

test('nesting up to the limit takes no exponential work', (t) => {
  t.is(canonicalize('width', nest('calc(', '1px', ')', 100)).value, 'calc(1px)');
  t.is(canonicalize('color', nest('rgb(from ', 'red', ' r g b)', 100)).status, 'valid');
  t.is(canonicalize('background', nest('color-mix(in srgb, red, ', '1px', ')', 100)).status, 'invalid');
});

test('past a limit, the outcome is unknown', (t) => {
  const unknown = { status: 'unknown', problem: { code: 'limit-exceeded' } };
  t.like(canonicalize('width', nest('calc(', '1px', ')', 101)), unknown);
  t.like(canonicalize('width', '('.repeat(100_000)), unknown);
  t.like(canonicalize('width', '1e999px'), unknown);
  t.like(canonicalize('a', `${list('x', 40, ' ')} y`, { propertiesSyntax: { a: list('x', 20, ' || ') } }), unknown);
});
