/** Comments, tags and interpolations are scattered through each language, around planted mistakes and spellings. */
import test from 'ava';
import fc from 'fast-check';
import { applyEdits, createLinter } from 'postcss-canonical-values/lint';

// These mark where a mistake and a value to rewrite stand, and are replaced before a text is checked.
const [MISTAKE, SPELLING] = ['\u0001', '\u0002'];

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (part.generate ? part : fc.constant(part)))).map((texts) => texts.join(''));
const several = (part, maxLength = 4) => fc.array(part, { maxLength }).map((texts) => texts.join(''));

/** Text that looks like code, for the inside of comments. */
const traps = [
  'top: 1;',
  'left: 0;',
  "it's",
  '"',
  '(',
  '{',
  '}',
  'src/*.less',
  'url(',
  '//',
  '** note',
  '\\',
  ' ',
  '😀',
];
const remark = several(oneOf(...traps), 3);
const blockComment = joined('/* ', remark, ' */');
const lineComment = joined(' // ', remark, ' \n');

function block({ between, untouched, selectors }) {
  const gap = several(fc.oneof(oneOf(' ', '\n', '\r\n'), ...between), 2);
  const statement = oneOf(`top: ${MISTAKE};`, `left: ${SPELLING};`, ...untouched);
  const statements = joined(several(joined(gap, statement)), gap);
  const rule = (inner) => joined(gap, oneOf('a', '.b > c', ...selectors), ' {', inner, '}');
  return { statements, rules: several(rule(joined(statements, several(rule(statements), 1))), 3) };
}

const strings = ['content: "// a /* b";', 'content: "}";', 'mask-image: url("//a.test/b;c.png");'];
const css = block({ between: [blockComment], untouched: strings, selectors: ['[a="{"]'] });
const sass = block({
  between: [blockComment, lineComment],
  untouched: [
    ...strings,
    'right: #{$a}px;',
    '$a: (b: 0, c: 1);',
    '@include a(0);',
    'content: "#{f("//")}";',
    'margin: 0 // a\n 0;',
  ],
  selectors: ['#{$a} b', '&-#{$a}', '%a'],
});
const less = block({
  between: [blockComment, lineComment],
  untouched: [
    ...strings,
    'right: @a;',
    '@a: 0;',
    '.a(0; 1);',
    '#a > .b;',
    '@{a}-b: 0;',
    'right: ~"0";',
    '@a: { b: 0 };',
    'margin: 0 // a\n 0;',
  ],
  selectors: ['.@{a}', 'b when (@a > 0)', '&:extend(.a)'],
});
const styled = block({
  between: [blockComment, lineComment, oneOf('${a};', '\n${(p) => p.a && "top: 1;"}\n', '${a} ', '${`${"}"}`};')],
  untouched: [
    ...strings,
    'right: ${a}px;',
    '${a}: 0;',
    'margin-${a}: 0;',
    'margin: 0 ${(p) => { return p.a; }};',
    "content: '${a}';",
  ],
  selectors: ['${A}:hover &', '&& ${B}'],
});

const tags = oneOf(
  '{% if a == "}" %}',
  '{% endif %}',
  '<% if (a > b) { %>',
  '<% } %>',
  '<?php if ($a): ?>',
  '{{#if a}}',
  '{{ a }};',
  "{# it's #}",
);
const filled = ['right: {{ a | b: "c" }}px;', 'margin: 0 <%= a %>;', 'right: <?= $a["b"] ?>;', '{{ a }}: 0;'];
const templated = block({ between: [blockComment, tags], untouched: filled, selectors: ['.{{ a }}'] });
const attribute = block({ between: [tags], untouched: [...filled, 'content: &quot;a&quot;;'], selectors: [] });
const plainAttribute = block({ between: [oneOf('/* a */')], untouched: ['right: {a}px;'], selectors: [] });

const decoy = '<p style="top: 1; left: 0">';
const page = (style, inline, ...others) =>
  several(
    fc.oneof(
      joined('<style>', style.rules, '</style>'),
      joined('<p id=a style="', inline.statements, '">'),
      oneOf(`<!-- ${decoy} -->`, `<textarea>${decoy}</textarea>`, `<script>a = '${decoy}'</script>`, "it's 1 < 2\n"),
      ...others,
    ),
  );
const frontMatter = oneOf('', `---\ntitle: '${decoy}'\n---\n`);
const inDialect = (lang, { rules }) => joined(`<style lang="${lang}">`, rules, '</style>');
const script = several(
  fc.oneof(
    joined(oneOf('css`', 'styled.a`', 'styled(A).attrs({})`', 'styled.a(() => `'), styled.statements, styled.rules).map(
      (text) => `a = ${text}${text.startsWith('styled.a(') ? '`)' : '`'};\n`,
    ),
    oneOf('// css`top: 1;`\n', 'a = "css`top: 1;`";', 'a = /`/;', 'a = sql`top: 1;`;', "a = <p>it's</p>;"),
  ),
);

const languages = {
  'a.css': joined(frontMatter, css.rules),
  'a.scss': joined(frontMatter, sass.rules),
  'a.less': less.rules,
  'a.css.liquid': templated.rules,
  'a.html': joined(frontMatter, page(templated, attribute, tags, oneOf(`{{ '${decoy}' }}`))),
  'a.vue': page(
    css,
    plainAttribute,
    inDialect('scss', sass),
    inDialect('less', less),
    oneOf('{{ a < b }}', '<Textarea />'),
  ),
  'a.svelte': page(css, plainAttribute, oneOf('{#if a < b}', `{'${decoy}'}`, '<b on:a={() => a > "}"}>')),
  'a.astro': joined(
    frontMatter,
    page(css, plainAttribute, oneOf(`{a.map(() => <b style="top: ${MISTAKE}">it's</b>)}`, `{\`${decoy}\`}`)),
  ),
  'a.jsx': script,
  'a.tsx': script,
};

for (const [file, texts] of Object.entries(languages)) {
  test(`in ${file}, no planted mistake is lost, and no edit falls outside a value`, (t) => {
    const linter = createLinter();
    let planted = 0;
    const law = fc.property(oneOf('', '\uFEFF'), texts, (mark, drawn) => {
      const marked = mark + drawn;
      const spelled = (zero) => marked.replaceAll(MISTAKE, '1').replaceAll(SPELLING, zero);
      const places = [...marked.matchAll(new RegExp(MISTAKE, 'g'))].map(({ index }) => `${index} missing-unit`);
      const { diagnostics, edits } = linter.lint(spelled('0'), file);
      planted += places.length;
      const found = diagnostics.map(({ start, code }) => `${start} ${code}`);
      return found.join() === places.join() && applyEdits(spelled('0'), edits) === spelled('0px');
    });
    fc.assert(law, { seed: 1, numRuns: 400 });
    t.true(planted > 50);
  });
}
