import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';
import { definitions, subjects } from '../../random/definitions.js';

const literals =
  String.raw`0 0px -0px 0% 0s 0deg 00px 1 -1 .5 -.5 1.5 1001 .0000001 33.333333333333% 0.12345678901234567 1px -.5em 0.5% 200% 1s 100deg 1fr 1x 1pz -px #f008 #12 url("a") inherit
  red transparent currentcolor "" "a" 'liga' "\f101" '\a0' "\100" "\d800" "\fffd" "a'`.split(/\s+/);

/** The words of a grammar, and of those that it refers to. */
function wordsOf(key, depth) {
  const syntax = definitions.get(key)?.syntax ?? '';
  const references =
    depth === 0 ? [] : [...syntax.matchAll(/<'([\w-]+)'>|<[\w-]+>/g)].map(([type, name]) => name ?? type);
  return [...(syntax.match(/[a-z][\w-]*/g) ?? []), ...references.flatMap((name) => wordsOf(name, depth - 1))];
}

test('a lone value gets the same outcome by the short cut as by the long way', (t) => {
  const differences = subjects.flatMap(({ key, property, atRule }) =>
    [...new Set([...literals, ...wordsOf(key, 2)])]
      .filter((value) => {
        const { value: text } = canonicalize(property, value, { atRule });
        // White space is enough to make it take the long way.
        return text !== undefined && text !== canonicalize(property, ` ${value}`, { atRule }).value;
      })
      .map((value) => `${key}: ${value}`),
  );
  t.deepEqual(differences, []);
});
