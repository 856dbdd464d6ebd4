/** Names, strings, URLs and hashes. No URL has a host, so a browser has nothing to fetch. */
import { exact, word } from './parts.js';

const texts =
  (common, odd = common) =>
  (random) =>
    exact(random.pick(random.chance(0.15) ? odd : common));

const names = texts(
  ['a', 'b', 'foo', 'Bar', 'my-name', 'x1', '_y'],
  ['\\31 0', 'a\\ b', '\\61 bc', 'a\\.b', 'é', '\\e9 x', '--z', 'constructor', 'a\\;b', '\\3c \\/style', '\\-\\31 x'],
);
const strings = texts(
  ['"a"', "'b'", '"Foo Bar"', '"."', '""', '"serif"'],
  [
    ...['"\\""', `'"'`, `"'"`, '"\\\\"', '"a\\a b"', '"a\\\nb"', '"\\f101"', '"\\201C a"', '"é"', '"😀"', '"\\0"'],
    ...['"\\3c/style>"', '"<\\/style>"', '";}"', '"/* a */"', '"a  b"', '" a"', '"1a"', '"inherit"', '"none"'],
  ],
);
const urls = texts(
  ['url(a.png)', 'url(img/B.svg#c)', 'url(#a)', 'url(data:image/png;base64,AA==)'],
  ['url()', 'url( a.png )', 'URL(a.png)', 'url(a\\ b.png)', 'url(a\\).png)', 'url(\\"a)', 'url(é)', 'url(\\3c/style>)'],
);
const hexDigits = (random) =>
  Array.from({ length: random.pick([3, 3, 4, 6, 6, 8]) }, () => random.pick('0000ffff123456789abcde')).join('');

/** By the name of a primitive type. */
export const primitiveLiterals = new Map([
  ['ident', names],
  ['custom-ident', names],
  ['dashed-ident', texts(['--a', '--b', '--Foo'], ['--a\\ b', '--é', '--1', '---'])],
  ['string', strings],
  ['url-token', urls],
  ['hash-token', texts(['#a', '#Foo'])],
  ['hex-color', (random) => word(`#${hexDigits(random)}`)],
  ['zero', () => word('0')],
  ['unicode-range-token', (random) => word(random.pick(['u+26', 'u+0-7f', 'u+0025-00ff', 'u+4??', 'u+1e3', 'u+a-a']))],
  ['declaration-value', texts(['1px', 'red', 'a b', '"c"'])],
]);

const areas = texts(['"a"', '"a"', '"b"', '"."', '"a b"', '"a a"'], ['"a  ..."', '"c.d"', "' a b '", '"1 é"']);
const tags = texts(['"liga"', '"wght"', "'smcp'", '"ss01"'], ['"LIGA"', '"a b "', '"\\6c iga"']);
const paths = texts(
  ['"M0 0L10 10"', '"M 0,0 H 10 V 10 Z"', "'m1 1 l2 2 3 3z'", '"M0 0C1 1 2 2 3 3S4 4 5 5"'],
  ['"M.5.5-1-1"', '"M0 0a1 1 0 011 1"', '"M1e1 0Q1 1 2 2T3 3"', '"M 0 0 A 5 5 30 1 0 10 10"', '""'],
);
const characters = texts(['"."', '"x"', "','"]);

/** By the key of the definition that holds it: strings that have a syntax of their own. */
export const structuredStrings = new Map([
  ['grid-template-areas', areas],
  ['grid-template', areas],
  ['<opentype-tag>', tags],
  ['font-variation-settings', tags],
  ['@font-face font-variation-settings', tags],
  ['font-language-override', texts(['"TRK"', '"ENG "', "'a'"])],
  ['<path()>', paths],
  ['d', paths],
  ['text-align', characters],
  ['<font-format>', texts(['"woff2"', "'truetype'", '"woff2-variations"', '"embedded-opentype"'])],
  ['<image-set-option>', texts(['"image/png"', '"a.png"'])],
  ['@property syntax', texts(['"*"', '"<length>"', "'<color>#'", '"a | <number>+"'])],
]);
