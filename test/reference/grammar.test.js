import test from 'ava';
import { grammarOf, parseSyntax } from 'postcss-canonical-values/grammar';
import { definitions } from '../random/definitions.js';

const keyword = (name) => ({ kind: 'keyword', name });
const literal = (text) => ({ kind: 'literal', text });
const type = (name, range) => ({ kind: 'type', name, ...range });
const group = (combinator, ...children) => ({ kind: 'group', combinator, children });
const times = (body, counts) => ({ kind: 'multiplier', commas: false, ...counts, body });
const [a, b, c] = ['a', 'b', 'c'].map(keyword);

const trees = test.macro((t, rows) => {
  for (const [syntax, tree] of rows) t.deepEqual(parseSyntax(syntax), { syntax, tree });
});

test('a tree keeps the order and spelling of its text', trees, [
  ['currentColor', keyword('currentColor')],
  ['a | <color> | b', group('|', a, type('<color>'), b)],
  ["<'margin-top'> <rgb()>", group(' ', { kind: 'property', name: 'margin-top' }, type('<rgb()>'))],
  ["a , b / '+' @c", group(' ', a, literal(','), b, literal('/'), literal('+'), literal('@c'))],
]);

test('combinators nest by precedence, and square brackets only group', trees, [
  ['a b && c || a | b', group('|', group('||', group('&&', group(' ', a, b), c), a), b)],
  ['a [ b | c ]', group(' ', a, group('|', b, c))],
  ['[ [ a ] ]', a],
]);

test('a multiplier has counts, and no max when it is infinite', trees, [
  ['a?', times(a, { min: 0, max: 1 })],
  ['a*', times(a, { min: 0 })],
  ['a{2,}', times(a, { min: 2 })],
  ['a#{1,4}', times(a, { min: 1, max: 4, commas: true })],
  ['a+#', times(times(a, { min: 1 }), { min: 1, commas: true })],
  ['[ a b ]!', { kind: 'non-empty', body: group(' ', a, b) }],
]);

test('a range has its units, and no infinite bound', trees, [
  ['<length [0,∞]>', type('<length>', { min: { value: 0, unit: '' } })],
  ['<length [-∞,2em]>', type('<length>', { max: { value: 2, unit: 'em' } })],
  ['<angle [-90deg,90deg]>', type('<angle>', { min: { value: -90, unit: 'deg' }, max: { value: 90, unit: 'deg' } })],
]);

test('functions and blocks hold their contents', trees, [
  ['f( a | b )', { kind: 'function', name: 'f', body: group('|', a, b) }],
  ['f()', { kind: 'function', name: 'f', body: group(' ') }],
  ['f( a )+', times({ kind: 'function', name: 'f', body: a }, { min: 1 })],
  ["'[' a ']' ( b )", group(' ', { kind: 'block', opener: '[', body: a }, { kind: 'block', opener: '(', body: b })],
  ['<boolean-expr[ a ]>', { kind: 'boolean-expression', body: a }],
]);

test('a bad syntax is a SyntaxError that names the cause', (t) => {
  for (const [syntax, message] of [
    [' ', 'Bad syntax of " ": it is empty'],
    ['a | | b', 'Bad syntax near character 4 of "a | | b": Unexpected combinator'],
    ['<length', 'Bad syntax near character 8 of "<length": Expect `>`'],
    ["'[' a", `Bad syntax of "'[' a": "]" is missing`],
    ['a{3,1}', 'Bad syntax of "a{3,1}": {3,1} has its bounds the wrong way round'],
  ]) {
    t.throws(() => parseSyntax(syntax), { instanceOf: SyntaxError, message });
  }
});

test('a property, type, function or descriptor is found by name, in any case', (t) => {
  for (const [asked, name, syntax] of [
    ['margin', 'margin', "<'margin-top'>{1,4}"],
    ["<'MARGIN'>", 'margin', "<'margin-top'>{1,4}"],
    ['word-wrap', 'word-wrap', 'normal | break-word | anywhere'],
    ['<ratio>', '<ratio>', '<number [0,∞]> [ / <number [0,∞]> ]?'],
    ['calc()', '<calc()>', 'calc( <calc-sum> )'],
    ['<translatez()>', '<translateZ()>', 'translateZ( <length> )'],
    ['@property inherits', '@property inherits', 'true | false'],
    ['<id-selector>', '<id-selector>', '<hash-token>'],
  ]) {
    const { link, ...definition } = grammarOf(asked);
    t.deepEqual(definition, { name, ...parseSyntax(syntax) });
    t.regex(link, /^https:/);
  }
});

test('a type that only prose defines has a link, but no syntax', (t) => {
  t.deepEqual(grammarOf('<length>'), { name: '<length>', link: 'https://drafts.csswg.org/css-values-4/#length-value' });
});

test('an unknown name gives undefined', (t) => {
  for (const name of ['colour', '<margin>', 'nope()', '@font-face color', '--a', 'constructor', ''])
    t.is(grammarOf(name, { resolve: true }), undefined);
});

test('resolve lists what a grammar leads to, nearest first and each once', (t) => {
  for (const [syntax, names] of [
    ['a', []],
    ['<ratio> <length> <ratio>', ['<ratio>', '<length>', '<number>']],
    ["<'z-index'> | <nope>", ['z-index', '<integer>', '<number-token>']],
  ]) {
    t.deepEqual([...parseSyntax(syntax, { resolve: true }).references.keys()], names);
  }
});

test('a grammar that leads back to itself resolves to plain, finite data', (t) => {
  const { references } = grammarOf('<color>', { resolve: true });
  t.deepEqual(references.get('<color>'), grammarOf('<color>'));
  t.true(JSON.stringify([...grammarOf('background', { resolve: true }).references]).length < 200_000);
});

test('a name with two meanings resolves to the one that applies', (t) => {
  const { tree, references } = grammarOf('clip', { resolve: true });
  t.deepEqual(tree.children[0], type('<rect() for clip>'));
  t.deepEqual(references.get('<rect() for clip>'), grammarOf('<rect() for clip>'));
  t.false(references.has('<rect()>'));
});

test('every syntax in the tables has a tree', (t) => {
  const unread = [...definitions].filter(([name, { syntax }]) => syntax && !grammarOf(name).tree);
  t.deepEqual(unread, []);
});

test('a result is the caller’s to change', (t) => {
  grammarOf('margin').tree.max = 9;
  t.is(grammarOf('margin').tree.max, 4);
});

test('a bad argument is named', (t) => {
  for (const [call, message] of [
    [() => grammarOf(), 'grammarOf() takes a name, as a string.'],
    [() => parseSyntax(1), 'parseSyntax() takes a syntax, as a string.'],
    [() => grammarOf('top', { resolve: 1 }), 'The option resolve takes true or false, not 1.'],
    [() => parseSyntax('a', { resolved: true }), /^Unknown option "resolved". Did you mean "resolve"\?/],
  ]) {
    t.throws(call, { instanceOf: TypeError, message });
  }
});
