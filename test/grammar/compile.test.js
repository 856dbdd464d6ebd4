import { createRequire } from 'node:module';

import test from 'ava';

import { canonicalize } from 'postcss-canonical-values';
import { importSource } from '../bundle.js';

const require = createRequire(import.meta.url);
const webref = require('@webref/css/css.json');

const { compile } = await importSource('grammar/compiler/compile.ts');

const href = 'https://example.com/';
const compileOne = (syntax, patches = [], options) =>
  compile({ properties: [{ name: 'a', syntax, href }], types: [], functions: [], atrules: [] }, patches, options);

test('every property and descriptor of @webref/css is known', (t) => {
  const descriptors = webref.atrules.flatMap((rule) =>
    rule.descriptors.map(({ name }) => [name, { atRule: rule.name }]),
  );
  const unknown = [
    ...webref.properties.map(({ name }) => [name]),
    ...descriptors.filter(([, { atRule }]) => !['@media', '@container'].includes(atRule)),
  ].filter(([name, options]) => canonicalize(name, 'inherit', options).status === 'unknown');
  t.deepEqual(unknown, []);
});

test('a dangling reference is rejected', (t) => {
  t.throws(() => compileOne('<b>'), { message: 'a > <b> has no grammar: add a patch for it' });
});

test('a patch extends, replaces or adds', (t) => {
  const patches = [
    { of: 'a', syntax: '| <c>', reason: 'One.' },
    { of: 'a', replace: ['b', 'd'], reason: 'Two.' },
    { of: '<c>', syntax: 'c', reason: 'Three.', link: href },
  ];
  t.is(compileOne('b', patches).get('a').syntax, 'd | <c>');
});

test('a patch that changes nothing is rejected', (t) => {
  for (const patch of [{ syntax: '| b' }, { syntax: 'b | c' }, { replace: ['x', 'y'] }, { longhands: undefined }]) {
    t.throws(() => compileOne('b | c', [{ of: 'a', reason: 'Old.', ...patch }]), { message: /no longer changes/ });
  }
});

test('a new definition needs a link', (t) => {
  t.throws(() => compileOne('b', [{ of: 'c', syntax: 'c', reason: 'New.' }]), { message: /needs a link/ });
});

test('a lenient run passes over the patches that have nothing to change', (t) => {
  const patches = [
    { of: 'a', syntax: '| b', reason: 'Caught up with.' },
    { of: 'gone', syntax: '| b', reason: 'Removed.' },
  ];
  const definitions = compileOne('b | c', patches, { lenient: true });
  t.deepEqual([[...definitions.keys()], definitions.get('a').syntax], [['a'], 'b | c']);
});
