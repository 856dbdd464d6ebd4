import test from 'ava';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';
import { sandbox } from '../cli/sandbox.js';

const lint = (text, file = 'a.tsx', options = {}) =>
  createLinter({ objects: true, ...options }).lint(text, file).diagnostics;

const rowsOf = (rows) => rows.map((row) => [row].flat());

/** In each row, « and » stand around every range that is reported. `head` goes before each. */
const marks = test.macro((t, rows, { file, head = '', ...options } = {}) => {
  for (const marked of rows) {
    const text = head + marked.replace(/[«»]/g, '');
    const edits = lint(text, file, options).map(({ start, end }) => ({
      start,
      end,
      text: `«${text.slice(start, end)}»`,
    }));
    t.is(applyEdits(text, edits), head + marked);
  }
});

/** A row is a text with one mistake, and that text once it is repaired. Alone, it has no repair. */
const repairs = test.macro((t, rows, file) => {
  for (const [text, repaired = text] of rowsOf(rows)) {
    const diagnostics = lint(text, file);
    t.is(diagnostics.length, 1, text);
    t.is(applyEdits(text, diagnostics[0].edits), repaired);
    if (repaired !== text) t.deepEqual(lint(repaired, file), [], repaired);
  }
});

const inStyle = (body) => `<p style={{ ${body} }} />`;
const emotion = "import { css, keyframes, Global } from '@emotion/react'; import styled from '@emotion/styled'; ";

test(
  'a literal is read through branches and casts, and what is computed is skipped',
  marks,
  [
    "display: a ? '«flx»' : b ? 'grid' : '«hidden»'",
    "top: a && '«1»', left: a || '«2»', right: a ?? '«3»', bottom: '1' && a",
    "top: '«1»' as const, left: ('«2»' satisfies string)!, right: `«3»`",
    "top: `${a}`, left: a + 'pz', right: f('1'), [a]: '1', ['bottom']: '«1»', «colour»: a",
    "top: '', left: null, right: undefined, bottom: false, '--a': 1, width: 'var(--a)'",
    "...(a && { top: '«1»' }), ...b",
  ].map(inStyle),
);

test('an object is followed through constants and functions of the file, and is reported once', marks, [
  "const a = { top: '«1»' }; <p style={a}><b style={{ ...a }} /></p>",
  "const a = { b: { top: '«1»' }, c: { top: '1' } }; <p style={a.b} />",
  "const a = useMemo(() => ({ top: '«1»' }), []); <p style={a} />",
  "function f() { if (a) return { top: '«1»' }; return f(); } <p style={f()} />",
  "<p style={Object.assign({}, a, { top: '«1»' })} />",
  "const a = 200, b = 'flex'; <p style={{ transitionDuration: «a», display: b }} />",
  "let a = { top: '1' }; <p style={a} />",
  'const a = b, b = a; <p style={a} />',
]);

test(
  'an inner name hides a constant or an import',
  marks,
  [
    '({ a }) => <p style={a} />',
    'try {} catch (a) { <p style={a} /> }',
    'for (const a of b) <p style={a} />',
    'for (let a = b; ; ) <p style={a} />',
    'switch (b) { case 1: const a = b; <p style={a} /> }',
    'function f() { if (b) { var a = b } return <p style={a} /> }',
    'namespace N { const a = b; <p style={a} /> }',
    "(css) => css({ top: '1' })",
  ],
  { head: `${emotion}const a = { top: '1' }; ` },
);

test(
  'a type makes a style of an object',
  marks,
  [
    "const a: CSSProperties = { top: '«1»' }",
    "const a = { top: '«1»' } as React.CSSProperties",
    "const a: Record<string, CSSProperties> = { b: { top: '«1»' } }",
    "const a: CSSProperties[] | undefined = [{ top: '«1»' }]",
    "const f = (a: CSSProperties = { top: '«1»' }): CSSProperties => ({ top: '«2»' })",
    "const a: CSSProperties | Shape = { kind: 'round' }",
    "import 'motion/react'; const a: CSSProperties = { originX: 0, top: '«1»' }",
  ],
  { head: "import type { CSSProperties } from 'react'; " },
);

test("the imports tell who reads an element's style", marks, [
  "<p style={{ width: 1, rotate: «1», top: '0« !important»', left: '0«;»' }} />",
  "import 'vue'; <p style={{ width: «1», top: '0 !important' }} />",
  "import 'solid-js'; <p style={{ width: «1», «fontSize»: '1px', 'font-size-adjust': 0.5 }} />",
  '/** @jsxImportSource solid-js */ <p style={{ width: «1» }} />',
  "import 'preact'; <p style={{ width: 1, fontSizeAdjust: 0.5, top: '«1»' }} />",
  "import '@react-email/components'; <p style={{ width: 1, top: '0 !important' }} />",
  "import 'react-native'; <p style={{ top: '1' }} />",
  "require('expo-router'); <p style={{ top: '1' }} />",
]);

test('a file for React Native is passed over', marks, [inStyle("top: '1'")], { file: 'a.native.tsx' });

test("a component's style and a theme's objects may have words of their own", marks, [
  "<A style={{ weight: 2, size: 'small', rotate: 45, top: '«1»' }} />",
  '<pixiText style={{ wordWrapWidth: 1 }} />',
  "<A sx={{ p: 2, color: 'brand', top: '1', float: 'start', textTransform: 'button.textTransform' }} />",
  "<A sx={{ display: { md: '«flx»' }, flexDirection: ['row', null, '«col»'], a: { alignItems: '«top»' } }} />",
  "import '@emotion/react'; import '@chakra-ui/react'; <A css={{ bg: 'brand', alignItems: '«top»' }} />",
]);

test(
  'Emotion has nested rules, arrays and keys of its own',
  marks,
  [
    "css({ label: 'a', top: '0 !important', left: '0;', right: '0; top: 0', height: ['1vh', '«1»'] })",
    "css({ '&:hover': { a: { top: '«1»' } }, [b]: { top: '«2»' }, span: c, content: «''» })",
    "styled.a({ top: '«1»' }, () => ({ top: '«2»' })); styled('a', { target: 'b' })({ top: '«3»' })",
    "keyframes({ from: { top: '«1»' } }); <Global styles={{ a: { top: '«2»' } }} />",
    "<p css={[{ top: '«1»' }, a && { top: '«2»' }]} />",
    "css({ name: 'a', styles: 'top:0' })",
    'css({ margin: `0 // sides\n 0` })',
  ],
  { head: emotion },
);

test('other libraries are known by their imports', marks, [
  "import s from 'styled-components'; s.a.attrs({ href: 'a' })({ top: '«1»' })",
  "import { styled } from '@mui/material'; styled(A)({ variants: [{ props: { size: 1 }, style: { top: '«1»' } }] })",
  "import { style } from '@vanilla-extract/css'; style({ content: '', '@media': { print: { top: '«1»' } } })",
  "import * as v from '@vanilla-extract/css'; v.styleVariants({ a: { top: '«1»' } }, 'b'); v.styleVariants({ a: { b: 1 } }, f)",
  "import * as x from '@stylexjs/stylex'; x.create({ a: { float: 'start', animationDelay: 1, top: { default: '«1»' } } })",
  "import { styleMap } from 'lit/directives/style-map.js'; styleMap({ top: «1», left: '0 !important' })",
  "import { Component } from '@angular/core'; Component({ styles: ['a { top: «1» }'], template: '<p style=\"top: «2»\">' })",
  'html`<p style="top: «1»; left: ${a}px"></p>`',
  "import { css } from './own'; css({ top: '1' })",
]);

test("an element's style is told from other objects' as far as the script shows", marks, [
  "a.style.top = «1»; a.style['left'] = '«2»'; (a.style as any).right = «3»; a.style.bottom += 1",
  "a.style.setProperty('«borderTopLeftRadius»', b); Object.assign(a.style, { top: «1» })",
  "a.style.cssText = 'top: «1»'; a.setAttribute('style', `top: «2»; left: ${b}`)",
  String.raw`a.style.cssText = 'content: \'a;b\';\ntop: «1»'`,
  "a.style.«widht» = b; a.style.lineWidth = 1; a.style.colors = b; a.style.fontColor = 'red'; a.style.fill = 0xff0000",
  'const a = { style: {} }; a.style.top = 1; this.props.style.top = 1',
]);

test(
  'Vue binds styles, and its template sees only the names of <script setup>',
  marks,
  [
    `<p :style="[a, { top: «1», textStroke: '1px red', display: ['flex', '«flx»'] }]" />`,
    `<p :style="{ fontFamily: '&quot;A 2&quot;' }" />`,
    `<p :style="a" /><script setup>const a = computed(() => ({ top: «1» }))</script>`,
    `<p :style="a" /><script>const a = { top: 1 }</script>`,
    `<p v-for="a in c" :style="a" /><A #b="{ b }"><p :style="b" /></A><script setup>const a = { top: 1 }, b = a</script>`,
  ],
  { file: 'a.vue' },
);

test(
  'Svelte has directives',
  marks,
  [
    `<p style:top="«1»" style:left|important={a ? «2» : 0} style:width="{a}px" style:color style:right={«3»}/>`,
    `<script>const a = 1</script>{#each b as a}<p style:top={a} />{/each}`,
  ],
  { file: 'a.svelte' },
);

test(
  'Astro has objects, front matter and scripts',
  marks,
  [
    '{a.map((b) => <p style={{ top: «1» }}/>)}<script>a.style.top = «2»</script>',
    '---\nconst a = { top: «1» }, b = { top: 1 };\n---\n<p style={a} />{c.map((b) => <p style={b} />)}',
  ],
  { file: 'a.astro' },
);

test(
  'targets hold, and a fallback or a library that adds prefixes satisfies them',
  marks,
  [
    inStyle("height: '«1dvh»', «userSelect»: 'none'"),
    `${emotion}css({ height: ['1vh', '1dvh'], userSelect: 'none' })`,
    "a.style.webkitUserSelect = 'none'; a.style.userSelect = 'none'; b.style.«userSelect» = 'none'",
  ],
  { targets: 'safari 15' },
);

test(
  'atRules holds, and a rule that is not written out lacks nothing',
  marks,
  [
    "css({ '@media (min-width: «1»)': {}, '«@meda» print': {}, [`@media ${a}`]: {} })",
    "css({ '«@font-face»': { fontFamily: 'a' } })",
    "css({ '@font-face': a }, { '@font-face': { ...a } }, { '@layer a, b': '', '@scope': { '& a': { top: 0 } } })",
  ],
  { head: emotion, atRules: true },
);

test(
  'a variable that a script sets is open, and a use in an object is checked',
  marks,
  [
    `<p :style="{ top: '«var(--a)»' }" />`,
    `<p :style="{ '--a': b, top: 'var(--a)' }" />`,
    `<p style="top: var(--a)" /><script>b.style.setProperty('--a', c)</script>`,
  ],
  { file: 'a.vue', head: '<style>:root { --a: 1 }</style>', variables: true },
);

test(
  'ignore options take either spelling of a name, and comments disable',
  marks,
  [
    "alignItems: 'top', fontSize: '1', top: 'huge', left: '«1»'",
    "/* canonical-values-disable-next */ top: a ? '1' : '2', left: '«1»'",
    "top: '1', // canonical-values-disable-line\n left: '«1»'",
  ].map(inStyle),
  { ignoreProperties: ['alignItems', 'font-size'], ignoreValues: ['huge'] },
);

test(
  'a repair is an edit of the script',
  repairs,
  [
    ["top: '1'", "top: '1px'"],
    ["top: ' 1 '", "top: ' 1px '"],
    ['rotate: -45', "rotate: '-45deg'"],
    ["top: '0 !important'", "top: '0'"],
    ["content: 'a'", `content: '"a"'`],
    ['content: "a"', `content: "'a'"`],
    ["backgroundColour: 'red'", "backgroundColor: 'red'"],
    ["'background-colour': 'red'", "'background-color': 'red'"],
    ['colour', 'color: colour'],
    ["color: 'red', colour: 'blue'"],
    [String.raw`content: '"\\a" b'`],
  ].map((row) => row.map(inStyle)),
);

test('a constant that other code may read is not repaired', repairs, [`const a = '1'; ${inStyle('top: a')}`]);

test('an empty content gets its quotes', repairs, [
  [`${emotion}css({ content: '' })`, `${emotion}css({ content: '""' })`],
]);

test(
  'a repair in an attribute does not end it',
  repairs,
  [[`<p :style='{ top: 1 }' />`, `<p :style='{ top: "1px" }' />`], `<p :style="{ content: 'a' }" />`],
  'a.vue',
);

test(
  'a repair of a directive keeps its variable and its bounds',
  repairs,
  [['<p style:colour={a} />', '<p style:color={a} />'], '<p style:colour />', '<p style:content=a />'],
  'a.svelte',
);

test("a message has the author's spelling", (t) => {
  for (const [body, message] of [
    ["marginTop: '1'", `Invalid "marginTop: '1'". "1" needs a unit. Did you mean '1px'?`],
    ['marginTop: "1"', 'Invalid `marginTop: "1"`. "1" needs a unit. Did you mean "1px"?'],
    ['paddingTop: -1', 'Invalid "paddingTop: -1". "-1px" must not be negative. A bare number gets "px" here.'],
    ["content: 'a'", `Invalid "content: 'a'". "a" needs quotes. Did you mean '"a"'?`],
    ["top: '0;'", `Doubtful "top: '0;'". ";" ends a declaration, and spoils a value that a script sets. Remove it.`],
    ["backgroundColour: 'red'", 'Unknown property "backgroundColour". Did you mean "backgroundColor"?'],
  ])
    t.is(lint(inStyle(body))[0].message, message);
});

test('an object is never respelled or removed', (t) => {
  const linter = createLinter({ objects: true, strictness: 'remove' });
  t.deepEqual(linter.lint(inStyle("color: '#F00', top: '1'"), 'a.jsx').edits, []);
});

test('a script is parsed only if it has a sign of a style', (t) => {
  const codesOf = (text, options) => lint(`${text} @ @`, 'a.js', options).map(({ code }) => code);
  t.deepEqual(codesOf("const style = f({ style: 'currency' }); import './style.css';"), []);
  t.deepEqual(codesOf('a.style.top = 0;'), ['not-checked']);
  t.deepEqual(codesOf('a.style.top = 0;', { objects: false }), []);
});

test('a script that is nested too deeply is reported, and does not throw', (t) => {
  t.like(lint(`a.style.top = ${'['.repeat(100_000)}`), [{ code: 'not-checked' }]);
});

test('the closing count tells of the objects that were not checked', async (t) => {
  const { run } = sandbox(t, {
    'a.jsx': `<A sx={{}}>${inStyle('top: 0, left: a')}</A>`,
    'b.vue': '<p :style="{ top: 0 }" />',
  });
  const printed = async (flags) => Object.values(await run(flags)).join('');
  t.regex(await printed('--lint'), /0 declarations checked, 0 skipped\. 3 style objects not checked/);
  t.regex(await printed('--lint --objects'), /2 declarations checked, 1 skipped\.\n/);
});
