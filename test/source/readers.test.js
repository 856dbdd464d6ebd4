import test from 'ava';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';

/** A row is a file's name, its text, and each diagnostic as the text that it starts at and its code. */
const finds = test.macro((t, rows) => {
  for (const [file, text, ...expected] of rows) {
    const found = createLinter()
      .lint(text, file)
      .diagnostics.map(({ start, end, code }) => `${text.slice(start, end).trim()} ${code}`.trim());
    t.deepEqual(found, expected, text);
  }
});

test('a syntax error costs only its statement', finds, [
  ['a.css', 'a { top: 0\n left: 0; right: 1 } b { top: 2 }', 'syntax-error', '1 missing-unit', '2 missing-unit'],
  [
    'a.css',
    'a { color red; top: 1 } } b { top: 2',
    'color syntax-error',
    '1 missing-unit',
    '} syntax-error',
    'b syntax-error',
    '2 missing-unit',
  ],
  ['a.css', 'a { color: rgb(0; top: 1 } b { top: 2 }', '( syntax-error', '1 missing-unit', '2 missing-unit'],
  ['a.css', 'a { content: "b;\n top: 1 }', '" syntax-error', '1 missing-unit'],
  ['a.css', 'a { top: 1 } /* b { top: 2 }', '1 missing-unit', '/ syntax-error'],
  ['a.scss', '@media (a: b { c { top: 1 } }', '( syntax-error', '1 missing-unit'],
  ['a.less', 'a { b; top: 1 }', 'b syntax-error', '1 missing-unit'],
  ['a.html', '<p style="color red"><p style="top: 1">', 'color syntax-error', '1 missing-unit'],
  ['a.js', 'css`top: 0\n left: 0`; css`top: 1`', 'syntax-error', '1 missing-unit'],
]);

test('what a template fills in may mend a statement, so that is no error', finds, [
  ['a.js', 'css`color: ${a}\n left: 0; top: 1;`', '1 missing-unit'],
  ['a.html', '<p style="top: {% if a %}0;{% else %}1px;{% endif %} left: 1">', '1 missing-unit'],
  ['a.html', '<style>{% if a %} a { {% else %} b { {% endif %} top: 1 }</style>', '1 missing-unit'],
]);

test('a template that holds a value or a selector is no stylesheet', finds, [
  ['a.js', 'css`1px solid`; css`a:hover, b:focus`; css`(min-width: 1px)`; css`top:1`', '1 missing-unit'],
]);

test('a tag that is never closed hides nothing', finds, [
  ['a.html', '<p>{{ <% <? {% </p><style>@media print{a{top:1}}</style>', '1 missing-unit'],
  ['a.scss', 'a{%b{width:100%}}c{top:1}', '1 missing-unit'],
  ['a.css', 'a { content: "{{"; top: 1; content: "}}" }', '1 missing-unit'],
]);

test('Less is read with its calls, scripts and blocks', finds, [
  ['a.less', '.a({ b { top: 1 } }); each(@a, { .b-@{c} { top: 2 } });', '1 missing-unit', '2 missing-unit'],
  ['a.less', '@a: ~`(function () { return "\'"; })()`; b { top: 1 }', '1 missing-unit'],
  ['a.less', `${"// it's\n".repeat(9000)} a { top: 1 }`, '1 missing-unit'],
]);

test('each kind of page is read', finds, [
  [
    'a.svg',
    '<?xml version="1.0"?><svg><style><![CDATA[a &gt; b { top: 1 }]]></style><title/><g style="top: 2"/></svg>',
    '1 missing-unit',
    '2 missing-unit',
  ],
  ['a.php', '<p style="top: 1"><?php echo \'<p style="top: 2">\';', '1 missing-unit'],
  ['a.liquid', '{% style %} a { top: 1; left: {{ b }} } {% endstyle %}', '1 missing-unit'],
  ['a.vue', '<Title><b style="top: 1" /></Title><my-button style="primary" />', '1 missing-unit'],
  ['a.astro', '<style define:vars={{ a: b > c }}>a { top: 1 }</style>', '1 missing-unit'],
  ['a.html', '<!-- postcss-disable --><p style="top: 1"><!-- postcss-enable --><p style="top: 2">', '2 missing-unit'],
]);

test('a script for another renderer is passed over', finds, [
  ['a.js', 'import styled from "styled-components/native"; styled.View`elevation: 2; top: 1;`'],
]);

test('the disable comments of a page or a script hold for the CSS in it', finds, [
  ['a.html', '<!-- canonical-values-disable-next --><p style="top: 1; left: 2">', '2 missing-unit'],
  ['a.js', '/* canonical-values-disable */ css`top: 1;`; /* canonical-values-enable */ css`top: 2;`', '2 missing-unit'],
  ['a.js', 'css`\n// canonical-values-disable-next\ntop: 1; left: 2;`', '2 missing-unit'],
]);

test('a value is left as it is where a rewrite would change what its file means', (t) => {
  for (const [file, text, expected = text] of [
    ['a.less', 'a { width: 0; height: ($width + 1em); top: 0 }', 'a { width: 0; height: ($width + 1em); top: 0px }'],
    ['a.less', '.m { width: 0 } a { height: (.m()[width] + 1em) }'],
    ['a.less', '.m { width: 0 } a { height: (.m[] + 1em) }'],
    ['a.less', 'a { margin: 0 // top\n 0 }'],
    ['a.html', '<p style=top:0;font-family:A\\ B>', '<p style=top:0px;font-family:A\\ B>'],
    ['a.css', 'a { top: 0 } b { left }'],
  ]) {
    t.is(applyEdits(text, createLinter().lint(text, file).edits), expected);
  }
});

test('no rewrite starts a line comment', (t) => {
  for (const [file, text] of [
    ['a.scss', 'a { border-image: url(a.png) 30 / / 2px }'],
    ['a.js', 'css`border-image: url(a.png) 30 / / 2px;`'],
  ]) {
    t.deepEqual(createLinter({ output: 'shortest' }).lint(text, file).edits, []);
  }
});

test('thousands of faults, holes and unclosed tags are each read in linear work', (t) => {
  const count = (text, file) => createLinter().lint(text, file).diagnostics.length;
  t.is(count(`@media print { ${'a { b c; top: 1 }\n'.repeat(5000)} }`, 'a.css'), 10_000);
  t.is(count(`${'{{ <% {% {# <? '.repeat(20_000)} <p style="top: 1">`.replaceAll('<? ', '<?> '), 'a.html'), 1);
  t.is(count(`css\`${'${a}; top: 1;'.repeat(5000)}\``, 'a.js'), 5000);
});
