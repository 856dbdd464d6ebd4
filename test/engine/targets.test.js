import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

const messageOf = (property, value, targets) => canonicalize(property, value, { targets }).problem.message;

test('an unsupported value is a doubt that lists the browsers, and is still rewritten', (t) => {
  const { status, value, problem } = canonicalize('height', '100DVH', { targets: ['safari 15', 'chrome 120'] });
  t.deepEqual([status, value, problem.code, problem.browsers], ['unknown', '100dvh', 'unsupported', ['safari 15']]);
});

test('an invalid value stays invalid, and an ignored one is skipped', (t) => {
  t.is(canonicalize('aspect-ratio', 'red', { targets: 'chrome 80' }).status, 'invalid');
  t.is(canonicalize('aspect-ratio', '1', { targets: 'chrome 80', ignoreProperties: 'aspect-ratio' }).status, 'skipped');
});

test('a property that the user defines is taken on trust', (t) => {
  t.is(canonicalize('caret', 'a', { targets: 'any', propertiesSyntax: { caret: 'a' } }).status, 'valid');
});

test('the message names the browsers, the release that has it, and a prefix that would do', (t) => {
  t.is(
    messageOf('backdrop-filter', 'none', 'safari 15, chrome 70-75'),
    'Unsupported "backdrop-filter: none". "backdrop-filter" is not in chrome 70 to 75 (needs 76), safari 15 (needs 18).' +
      ' Add "-webkit-backdrop-filter" too.',
  );
});

test('each browser gets its own reason', (t) => {
  const message = messageOf('box-shadow', '0 1lh oklch(0 0 0)', 'chrome 110, firefox 115');
  t.true(message.includes('The unit "lh" is not in firefox 115 (needs 120).'), message);
  t.true(message.includes('"oklch()" is not in chrome 110 (needs 111).'), message);
});

test('a value does not answer for another of its shape', (t) => {
  const codeOf = (value) => canonicalize('width', value, { targets: 'chrome 80' }).problem?.code;
  t.deepEqual(['calc(1px / 2)', 'calc(1px / 0)', 'calc(1px / 0.5)'].map(codeOf), [undefined, 'unsupported', undefined]);
});

test('a long value is checked to its end', (t) => {
  const value = `${'1px 1px red, '.repeat(5000)}1px 1dvh red`;
  t.is(canonicalize('box-shadow', value, { targets: 'chrome 80' }).problem.start, value.indexOf('1dvh'));
});

for (const targets of ['chrom 80', 'last versions', '', [], [80], 80, null, {}]) {
  test(`targets: ${JSON.stringify(targets)} is an error that names the option`, (t) => {
    t.throws(() => canonicalize('top', '0', { targets }), { instanceOf: TypeError, message: /option targets/ });
  });
}
