/** Walks MDN's data, so that an update which brings a name that the grammar lacks does not pass unseen. */
import { createRequire } from 'node:module';
import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';
import { definitions } from '../random/definitions.js';
import { importSource } from '../bundle.js';
import { table } from '../table.js';

const { css } = createRequire(import.meta.url)('@mdn/browser-compat-data');
const { Vocabulary } = await importSource('grammar/support/compiler/vocabulary.ts');
const vocabulary = new Vocabulary(definitions);

const childrenOf = (node) => Object.entries(node).filter(([name]) => name !== '__compat');

/** The spellings under which the current release of some browser has a feature. */
function shippedNames(name, { __compat }) {
  const statements = Object.entries(__compat?.support ?? {}).flatMap(([browser, each]) =>
    browser === 'ie' ? [] : each,
  );
  const current = statements.filter(
    ({ version_added, version_removed, flags }) =>
      version_added && version_added !== 'preview' && !version_removed && !flags,
  );
  return [...new Set(current.map(({ alternative_name, prefix = '' }) => alternative_name ?? prefix + name))];
}

/** Beside its descriptors, the data lists a rule's font formats and inner at-rules. */
const isDescriptor = (atRule, name) =>
  /^[a-z-]+$/.test(name) && (atRule !== 'font-feature-values' || name === 'font-display');

const descriptorRules = [
  'counter-style',
  'font-face',
  'font-feature-values',
  'font-palette-values',
  'page',
  'property',
  'view-transition',
];

const subjects = [
  ...childrenOf(css.properties).flatMap(([name, node]) => (name === 'custom-property' ? [] : { name, node })),
  ...descriptorRules.flatMap((atRule) =>
    childrenOf(css['at-rules'][atRule]).flatMap(([name, node]) =>
      isDescriptor(atRule, name) ? { name, node, atRule } : [],
    ),
  ),
];

for (const targets of [false, 'any']) {
  test(`no shipped property or descriptor is unknown, ${targets ? 'with' : 'without'} targets`, (t) => {
    const unknown = subjects.flatMap(({ name, node, atRule }) =>
      shippedNames(name, node).filter(
        (spelling) => canonicalize(spelling, 'inherit', { atRule, targets }).problem?.code === 'unknown-property',
      ),
    );
    t.deepEqual(unknown, []);
  });
}

/** The data lists these under `mask-clip`, with a note that only `-webkit-mask-clip` takes them. */
const prefixedOnly = ['mask-clip: border', 'mask-clip: content', 'mask-clip: padding', 'mask-clip: text'];

/** The data gives a description to a feature that is more than its name, such as a type or a form. */
function keywordsOf(node) {
  return childrenOf(node).flatMap(([name, child]) => {
    if (/^context_|_context$/.test(name)) return keywordsOf(child);
    const { description = `<code>${name}</code>` } = child.__compat ?? {};
    return description === `<code>${name}</code>` && !name.includes('_') ? shippedNames(name, child) : [];
  });
}

test('no shipped keyword is invalid', (t) => {
  const invalid = subjects.flatMap(({ name, node, atRule }) => {
    const words = vocabulary.wordsOf(atRule ? `@${atRule} ${name}` : name);
    // A word that the grammar has may be invalid alone, as the `per-line` of `text-fit: grow per-line` is.
    return keywordsOf(node)
      .filter((word) => !words?.has(word.toLowerCase()) && !words?.has(`${word.toLowerCase()}()`))
      .filter((word) => canonicalize(name, word, { atRule }).status === 'invalid')
      .map((word) => `${name}: ${word}`);
  });
  t.deepEqual(invalid, prefixedOnly);
});

table(
  'a name or a form that one engine ships is valid',
  `
    flow-tolerance: 1EM                                -> 1em
    flow-tolerance: red                                -> invalid(unexpected-value)
    background-image: cross-fade(url(a), url(b), 50%)  -> cross-fade(url("a"), url("b"), 50%)
`,
);
