/** The math reader and the colour patches are written by hand. These draw from the unpatched grammars, to find what they lack. */
import { createRequire } from 'node:module';
import test from 'ava';
import { parse } from 'css-tree/definition-syntax';
import { canonicalize } from 'postcss-canonical-values';
import { Random } from '../../random/random.js';

const { functions, types } = createRequire(import.meta.url)('@webref/css/css.json');
const syntaxes = new Map([...types, ...functions].map(({ name, syntax }) => [name, syntax]));

const literals = {
  number: '1',
  integer: '1',
  percentage: '50%',
  angle: '30deg',
  dimension: '1px',
  string: '"a"',
  'hex-color': '#036',
  'dashed-ident': '--a',
  'random-ua-ident': 'ua-a',
  'size-keyword': 'min-content',
  'easing-function': 'ease',
};

/** `own` has the text of types, and `depth` counts the colours around. */
function draw(node, random, own, depth = 0) {
  const child = (term) => draw(term, random, own, depth);
  switch (node.type) {
    case 'Group': {
      if (node.combinator === '|') return child(random.pick(node.terms));
      const terms = node.combinator === ' ' ? node.terms : random.shuffled(node.terms);
      const count = node.combinator === '||' ? random.integer(1, terms.length) : terms.length;
      return terms.slice(0, count).map(child).join(' ');
    }
    case 'Multiplier': {
      const length = random.integer(node.min, node.max || node.min + 2);
      return Array.from({ length }, () => child(node.term)).join(node.comma ? ' , ' : ' ');
    }
    case 'Type': {
      const isColor = node.name === 'color';
      const text = isColor && depth > 1 ? 'red' : (own[node.name] ?? literals[node.name]);
      return text ?? draw(parse(syntaxes.get(node.name)), random, own, depth + Number(isColor));
    }
    case 'Property':
      return 'auto';
    case 'Function':
      return `${node.name}(`;
    case 'Comma':
      return ',';
    default:
      return node.name ?? node.value.replaceAll("'", '');
  }
}

/** https://drafts.csswg.org/css-values-4/#comb-comma */
const withoutIdleCommas = (text) => text.replace(/(?<=\()[\s,]*|,\s*(?=[,)])/g, '');

const drawType = (name, seed, own = {}) => withoutIdleCommas(draw({ type: 'Type', name }, new Random(seed), own));
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const isKept = ([property, value]) => ['valid', 'unknown'].includes(canonicalize(property, value).status);

test('every form of every math function is valid or in doubt, for some type of argument', (t) => {
  const names = functions.filter(({ syntax }) => syntax?.includes('<calc-sum>')).map(({ name }) => name);
  t.true(names.length > 20);
  for (const name of names) {
    for (const seed of seeds(40)) {
      const [ofNumbers, ofLengths] = ['1', '1px'].map((sum) => drawType(name, seed, { 'calc-sum': sum }));
      const uses = [
        ['opacity', ofNumbers],
        ['rotate', ofNumbers],
        ['width', ofLengths],
      ];
      t.true(uses.some(isKept), ofLengths);
    }
  }
});

test('every colour of the grammars is valid or in doubt, unless it breaks a rule in prose', (t) => {
  for (const seed of seeds(3000)) {
    const value = drawType('color', seed);
    const { status, problem } = canonicalize('color', value);
    t.true(status !== 'invalid' || problem.code === 'broken-rule', value);
  }
});
