import test from 'ava';
import fc from 'fast-check';
import postcss from 'postcss';
import { canonicalize } from 'postcss-canonical-values';
import html from 'postcss-html';
import * as styled from 'postcss-styled-syntax';
import { parse as parseHtml } from 'parse5';
import ts from 'typescript';
import { checkRows, run } from './run.js';

const inHtml = { from: 'a.html', syntax: html };
const inScript = { from: 'a.js', syntax: styled };

test('style elements and attributes are checked', checkRows, inHtml, [
  ['<style>p { padding: auto; margin: 0 }</style>', '<style>p { margin: 0px }</style>', 'padding: auto'],
  ['<p style="width: 10; top: 0"><b style="top: 1">', '<p style="top: 0px"><b style="">', 'width: 10', 'top: 1'],
]);

test('an attribute gets strings in the other quote, or stays', checkRows, inHtml, [
  [`<p style="font: 0 'A B'; mask: url(a.png)">`, `<p style="font: 0px 'A B'; mask: url('a.png')">`],
  [`<p style='mask: url(a.png)'>`, `<p style='mask: url("a.png")'>`],
  String.raw`<p style='content: "it\27s"'><p style="content: '\22'; quotes: '\26 lt' '\7b\7b'">`,
]);

test("a template's interpolation is left alone", checkRows, inHtml, [
  `<p style="background: url('{{ hero }}'); width: {w}px; content: '<?= $a ?>'">`,
  `<style>p { content: '{{ a }}'; mask: url('<%= b %>') }</style>`,
]);

const component = (css) => `const A = styled.a\`${css}\`;`;

test('a JavaScript escape is not a CSS escape', checkRows, inScript, [
  [component(String.raw`content: '\u2014'; top: 0;`), component(String.raw`content: '\u2014'; top: 0px;`)],
  component(String.raw`content: '\\f101'; margin: 0\u0020auto; font-feature-settings: '\x6ciga';`),
  [component(String.raw`content: '\u2014' huge;`), component(''), String.raw`content: '\u2014' huge`],
]);

test('a removal loses no interpolation', checkRows, inScript, [
  [component('${a}; top: 1; left: 0px;'), undefined, 'top: 1'],
  [component('top: 1; ${a}; left: 0px;'), component(' ${a}; left: 0px;'), 'top: 1'],
  [component('top: 1; b { top: ${y}px }'), component('b { top: ${y}px }'), 'top: 1'],
]);

test('a report in a component has the line and column in its file', async (t) => {
  const { warnings } = await run('<p style="top: 1">\n<style>\n  p { margin: 0 red }\n</style>', inHtml);
  t.like(warnings, [
    { line: 1, column: 16, endColumn: 17 },
    { line: 3, column: 17, endColumn: 20 },
  ]);
  t.like((await run(`1;\n${component('\n margin: 0 red;')}`, inScript)).warnings, [{ line: 3, column: 12 }]);
});

test("strictness 'error' lists the problems of every block", async (t) => {
  const failing = run('<p style="top: 1"><style>p { top: 2 }</style>', { ...inHtml, options: { strictness: 'error' } });
  await t.throwsAsync(failing, { message: /2 problems/ });
});

test('a root keeps its host through JSON', async (t) => {
  const root = postcss.fromJSON(html.parse('<p style="mask: url(a.png)">').first.toJSON());
  t.is((await run(root)).result.root.first.value, "url('a.png')");
});

/** What the host's own parser reads: its structure, and the CSS that a browser gets. */
function readMarkup(source) {
  const css = [];
  const outline = ({ nodeName, attrs = [], childNodes = [], value }) => {
    css.push(...attrs.filter(({ name }) => name === 'style').map((style) => style.value));
    if (nodeName === 'style') css.push(childNodes[0].value);
    return [nodeName, attrs.map(({ name }) => name), value, nodeName === 'style' ? [] : childNodes.map(outline)];
  };
  return { structure: outline(parseHtml(source)), css };
}

function readScript(source) {
  const [structure, css] = [[], []];
  const visit = (node) => {
    structure.push(node.kind);
    if (ts.isNoSubstitutionTemplateLiteral(node)) css.push(node.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('a.js', source, ts.ScriptTarget.Latest));
  return { structure, css };
}

const pieces = [...'"\'`\\&<>{}$;()/ a', '</style>', '<!--', '${', '{{', '&quot;', '/*', '\n', 'é'];
const hexEscaped = (text) => text.replace(/[^]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

const hosts = {
  'a style element': [inHtml, readMarkup, /<\/style|<!--/, (css) => `<style>a{${css}}</style><p>`],
  'a style element in SVG': [inHtml, readMarkup, /[<&]/, (css) => `<svg><style>a{${css}}</style><g/></svg>`],
  'a double-quoted attribute': [inHtml, readMarkup, /["&{}]/, (css) => `<p style="${css}" id=a>`],
  'a single-quoted attribute': [inHtml, readMarkup, /['&{}]/, (css) => `<p style='${css}' id=a>`],
  'a template': [inScript, readScript, /\0/, (css) => `${component(css.replace(/[\\`$]/g, '\\$&'))} next();`],
};

function meaningOf(css) {
  const values = [];
  postcss
    .parse(css)
    .walkDecls(({ prop, value }) => void values.push(canonicalize(prop, value.replaceAll('$', '\\24 ')).value));
  const decoded = (_, hex, other) => other ?? String.fromCodePoint(parseInt(hex, 16));
  return values.map((value) => value.replace(/\\(?:([\da-f]{1,6}) ?|([^]))/g, decoded));
}

for (const [name, [setup, read, forbidden, embed]] of Object.entries(hosts)) {
  test(`in ${name}, no string changes what the host's own parser reads`, async (t) => {
    const quotes = ['"', "'"].filter((quote) => !forbidden.test(quote));
    const parts = fc.array(fc.tuple(fc.constantFrom(...pieces), fc.boolean()), { maxLength: 4 });
    const shapes = fc.constantFrom('content: @', 'mask-image: url(@)', 'font-family: @, serif');
    let rewritten = 0;
    const law = fc.asyncProperty(parts, fc.constantFrom(...quotes), shapes, async (drawn, quote, shape) => {
      const mustEscape = (piece) => forbidden.test(piece) || [quote, '\\', '\n'].includes(piece);
      const text = drawn.map(([piece, escapes]) => (escapes || mustEscape(piece) ? hexEscaped(piece) : piece)).join('');
      const source = embed(`${shape.replace('@', () => quote + text + quote)}; top: 0;`);
      const { css, reported } = await run(source, setup);
      const [before, after] = [source, css].map(read);
      rewritten += Number(css !== source.replace('top: 0', 'top: 0px'));
      t.deepEqual(
        [reported, after.structure, after.css.map(meaningOf)],
        [[], before.structure, before.css.map(meaningOf)],
        source,
      );
    });
    await fc.assert(law, { seed: 1, numRuns: 300 });
    t.true(rewritten > 10);
  });
}
