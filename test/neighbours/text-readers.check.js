/** The tools that docs/pipelines.md says are upset by canonical text: what goes wrong, and the way round. */
import * as angular220 from 'angular-22.0';
import * as angular221 from 'angular-22.1';
import test from 'ava';
import reactNative from 'css-to-react-native';
import cssjanus from 'cssjanus';
import juice from 'juice';
import postcss from 'postcss';
import pxtorem from 'postcss-pxtorem';
import rtlcss from 'rtlcss';
import canonicalValues from '../../dist/index.js';

const run = (plugins, css) => postcss(plugins).process(css, { from: undefined });
const canonical = (css, options) => run([canonicalValues(options)], css).css;

test('rtlcss flips an origin of 0 but not of 0px, so it comes first', (t) => {
  const css = 'a { transform-origin: 0 0 }';
  t.is(run([canonicalValues(), rtlcss()], css).css, 'a { transform-origin: 0px 0px }');
  t.is(run([rtlcss(), canonicalValues()], css).css, 'a { transform-origin: 100% 0px }');
});

test('cssjanus flips no shadow that starts with its colour, so it comes first', (t) => {
  const css = 'a { box-shadow: 2px 3px red }';
  t.is(cssjanus.transform(canonical(css)), 'a { box-shadow: red 2px 3px }');
  t.is(canonical(cssjanus.transform(css)), 'a { box-shadow: red -2px 3px }');
});

test("pxtorem passes over PX, which lengths: 'keep' leaves in capitals", (t) => {
  const css = 'a { border-width: 1PX; width: calc(100% - 1PX); top: 16px }';
  const toRem = pxtorem({ propList: ['*'] });
  t.regex(run([canonicalValues(), toRem], css).css, /border-width: 0\.0625rem/);
  const keeping = canonicalValues({ lengths: 'keep' });
  for (const plugins of [
    [keeping, toRem],
    [toRem, keeping],
  ])
    t.is(run(plugins, css).css, 'a { border-width: 1PX; width: calc(100% - 1PX); top: 1rem }');
});

test('Angular up to 22.0 misses an animation name that ends a minified nested rule', (t) => {
  const css = '@keyframes spin{to{opacity:0}}@media screen{a{top:0;animation:spin 1s}}';
  const isScoped = ({ encapsulateStyle }, text) => /animation:[^;}]*_spin/.test(encapsulateStyle(text, 'c'));
  t.true(isScoped(angular220, css));
  t.false(isScoped(angular220, canonical(css)));
  t.true(isScoped(angular220, canonical(css, { ignoreProperties: ['animation'] })));
  t.true(isScoped(angular221, canonical(css)));
});

test("juice copies a colour to bgcolor, where only hex and names work, so e-mail needs colors: 'keep'", (t) => {
  const css = 'td { background-color: #f00 }';
  const inline = (text) => juice(`<style>${text}</style><table><tr><td></td></tr></table>`);
  t.regex(inline(canonical(css)), /bgcolor="rgb\(255, 0, 0\)"/);
  t.regex(inline(canonical(css, { colors: 'keep' })), /bgcolor="#f00"/);
});

test("React Native's converter reads a subset of CSS, so it needs output: 'source'", (t) => {
  const convert = (css) => reactNative.default(postcss.parse(css).first.nodes.map(({ prop, value }) => [prop, value]));
  t.throws(() => convert(canonical('a { border: none }')));
  t.is(convert(canonical('a { flex: 1 }')).flexBasis, '0%');

  const css = 'a { border: none; flex: 1; elevation: 2; padding-horizontal: 4px; top: red }';
  const options = { output: 'source', ignoreProperties: ['elevation', /-(?:horizontal|vertical)$/] };
  const result = run([canonicalValues(options)], css);
  t.like(convert(result.css), { borderWidth: 0, flexBasis: 0, elevation: 2, paddingHorizontal: 4 });
  t.deepEqual(
    result.warnings().map(({ property }) => property),
    ['top'],
  );
});
