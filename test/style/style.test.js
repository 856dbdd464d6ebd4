import test from 'ava';
import { CSSStyleDeclaration } from 'postcss-canonical-values/style';

const styleOf = (cssText) => Object.assign(new CSSStyleDeclaration(), { cssText });

const blocks = [
  ['longhands fold into a shorthand', 'top: 0; right: 0; bottom: 0; left: 1px', 'inset: 0px 0px 0px 1px;'],
  ['a later longhand changes its shorthand', 'margin: 0; margin-top: 1px', 'margin: 1px 0px 0px;'],
  ['priorities must agree to fold', 'gap: 0; row-gap: 1px ! IMPORTANT', 'column-gap: 0px; row-gap: 1px !important;'],
  ['an important declaration wins', 'top: 0 !important; top: 1px', 'top: 0px !important;'],
  [
    'a logical property between longhands stops the fold',
    'overflow-x: auto; overflow-block: clip; overflow-y: auto',
    'overflow-x: auto; overflow-block: clip; overflow-y: auto;',
  ],
  ['a shorthand with var() is pending', 'gap: var(--a); row-gap: 0', 'column-gap: ; row-gap: 0px;'],
  [
    'aliases resolve',
    'word-wrap: anywhere; -webkit-order: 1; page-break-after: always',
    'overflow-wrap: anywhere; order: 1; break-after: page;',
  ],
  [
    'numbers have six decimals, and escapes are decoded',
    'line-height: 1.428571429; content: "\\e9"',
    'line-height: 1.428571; content: "é";',
  ],
  ['what is invalid is passed over', 'top: 1; colr: red; left; --a: ); right: 0', 'right: 0px;'],
  ['a semicolon may stand in a string or block', '--A: {a;b}; content: ";"', '--A: {a;b}; content: ";";'],
  [
    'an at-rule ends with its block',
    'top: 0; @media x { a: b; } left: 0; @a; right: 0',
    'top: 0px; left: 0px; right: 0px;',
  ],
  [
    'a zero time folds in any unit',
    'animation: a 1s 0ms; transition: height 0ms',
    'animation: 1s a; transition: height;',
  ],
  ['a broken part of a value that stays as written is invalid', 'animation: auto linear(1); top: 0', 'top: 0px;'],
  ['CSS-wide keywords fold', 'all: unset', 'all: unset;'],
  ['a shorthand that only a draft has is not used', 'width: 0; height: 0', 'width: 0px; height: 0px;'],
];

for (const [title, block, cssText] of blocks) test(title, (t) => t.is(styleOf(block).cssText, cssText));

test('a shorthand sets and resets its longhands', (t) => {
  const style = styleOf('border-image-slice: 5; border: 1px solid; background: top red');
  t.deepEqual(
    [
      style.borderLeftWidth,
      style.borderColor,
      style.borderImageSlice,
      style.backgroundPositionY,
      style.backgroundColor,
    ],
    ['1px', 'currentcolor', '100%', 'top', 'red'],
  );
});

test('a shorthand is empty where it cannot express its longhands', (t) => {
  t.is(styleOf('border: 1px solid; border-top-width: 2px').border, '');
  t.is(styleOf('font: 1px a; font-kerning: none').font, '');
  t.is(styleOf('margin: 0; margin-top: inherit').margin, '');
});

test('names are listed by index, item() and iteration', (t) => {
  const style = styleOf('gap: 0; top: 0');
  t.deepEqual([[...style], style.length, style[2], style.item(3)], [['row-gap', 'column-gap', 'top'], 3, 'top', '']);
  t.is(style.removeProperty('gap'), '0px');
  t.deepEqual([style[0], style[1]], ['top', undefined]);
});

test('setProperty ignores an invalid value or priority, and removes on an empty value', (t) => {
  const style = styleOf('top: 1px; left: 1px');
  style.setProperty('top', '2');
  style.setProperty('top', '2px !important');
  style.setProperty('top', '2px', 'high');
  style.setProperty('LEFT', null);
  style.setProperty('opacity', 0, 'Important');
  t.is(style.cssText, 'top: 1px; opacity: 0 !important;');
  t.is(style.getPropertyPriority('opacity'), 'important');
});

test('a longhand that is set again moves past its logical rival', (t) => {
  const style = styleOf('width: 1px; top: 1px; inline-size: 1px');
  Object.assign(style, { width: '2px', top: '2px' });
  t.is(style.cssText, 'top: 2px; inline-size: 1px; width: 2px;');
});

test('accessors come in every spelling', (t) => {
  const style = Object.assign(new CSSStyleDeclaration(), { cssFloat: 'left', 'z-index': '1', webkitOrder: '2' });
  t.deepEqual([style.float, style.zIndex, style.WebkitOrder, style.order], ['left', '1', '2', '2']);
});

test('the callback hears of each change, and only of changes', (t) => {
  const texts = [];
  const style = new CSSStyleDeclaration((text) => texts.push(text));
  for (const value of ['0', '0px', 'bad', '']) style.top = value;
  t.deepEqual(texts, ['top: 0px;', '']);
});

test('it has the members that a DOM expects, and needs no callback', (t) => {
  const style = new CSSStyleDeclaration(null);
  style.top = '0';
  t.deepEqual([style.parentRule, String(style), Object.keys(style)], [null, '[object CSSStyleDeclaration]', ['0']]);
  const rule = {};
  t.is(Object.assign(style, { parentRule: rule }).parentRule, rule);
  t.throws(() => new CSSStyleDeclaration('top: 0'), { instanceOf: TypeError });
});

test('a longhand keeps the spelling that its shorthand leaves out', (t) => {
  const style = styleOf('transition: a 0ms, b 1s 0ms; offset: ray(0deg) auto 0deg');
  t.deepEqual([style.transition, style.transitionDelay, style.offset], ['a, b 1s', '0s, 0ms', 'ray(0deg)']);
});
