import test from 'ava';
import drafts from '#drafts';
import { importSource } from '../bundle.js';

const { compile } = await importSource('grammar/compiler/compile.ts');
const { compileSupport } = await importSource('grammar/support/compiler/compile.ts');

const grammar = compile(
  { properties: [{ name: 'a', syntax: 'b | c', href: 'https://example.com/' }], types: [], functions: [], atrules: [] },
  [],
);
const since = (version) => ({ __compat: { support: { chrome: { version_added: version } } } });
const release = { status: 'current', engine: 'Blink', engine_version: '100' };
const data = {
  browsers: new Proxy({}, { get: () => ({ releases: { 100: release } }) }),
  css: { properties: { a: { ...since('10'), b: since('20') } } },
};
const compileWith = (patch) => compileSupport(data, grammar, [{ reason: 'Why.', link: '', ...patch }]);

for (const [fault, patch, message] of [
  ['names an unknown scope', { of: 'z', since: { chrome: 1 } }, /names z, which the grammar lacks/],
  ['names an unknown word', { of: 'a', words: 'z', since: { chrome: 1 } }, /names a z, which the grammar lacks/],
  ['has a form that dangles', { of: 'a', holds: '<z>', since: { chrome: 1 } }, /<z> is not defined/],
  [
    'follows an unknown feature',
    { of: 'a', words: 'c', like: 'properties.z' },
    /css.properties.z, which the data lacks/,
  ],
  ['changes nothing', { of: 'a', words: 'b', like: 'properties.a.b' }, /no longer changes a b: Why/],
]) {
  test(`a support patch that ${fault} is rejected`, (t) => {
    t.throws(() => compileWith(patch), { message });
  });
}

test('a word that no engine takes is listed as a draft', (t) => {
  const { drafts } = compileWith({ of: 'a', words: 'c', since: { chrome: false, firefox: false, safari: false } });
  t.deepEqual(Object.values(drafts.words).flat(), ['c']);
});

test('the list of drafts has what no browser ships, and nothing common', (t) => {
  const { properties, words } = drafts;
  t.deepEqual([properties.includes('border-left-radius'), properties.includes('float')], [true, false]);
  t.deepEqual([words.float.includes('top'), words.float.includes('left')], [true, false]);
});
