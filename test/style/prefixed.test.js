import test from 'ava';
import { canonicalize } from '../../dist/index.js';
import { CSSStyleDeclaration } from '../../dist/style.js';

const textOf = (cssText) => Object.assign(new CSSStyleDeclaration(), { cssText }).cssText;

test('a prefixed alias sets the property that it stands for', (t) => {
  t.is(textOf('-webkit-margin-start: 1PX; -moz-tab-size: 2'), 'margin-inline-start: 1px; tab-size: 2;');
});

test('a prefixed property of its own is checked', (t) => {
  t.is(textOf('-webkit-text-security: DISC; -webkit-tap-highlight-color: none'), '-webkit-text-security: disc;');
});

test('outside the style object, prefixed properties are skipped', (t) => {
  for (const property of ['-webkit-text-security', '-moz-tab-size', '-epub-hyphens'])
    t.deepEqual(canonicalize(property, 'NONSENSE'), { status: 'skipped', reason: 'vendor-prefix' });
});

test('a prefixed property has accessors, and is rewritten', (t) => {
  const style = Object.assign(new CSSStyleDeclaration(), { webkitTapHighlightColor: '#0000', MozOrient: 'BLOCK' });
  t.is(style.cssText, '-webkit-tap-highlight-color: rgba(0, 0, 0, 0); -moz-orient: block;');
  t.is(style.WebkitTapHighlightColor, 'rgba(0, 0, 0, 0)');
});
