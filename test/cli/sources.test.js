import test from 'ava';
import { mistakesIn, project, rewritten } from './project.js';
import { placesIn, rewriteAll, sandbox } from './sandbox.js';

const forms = {
  'as typed': (text) => text,
  'with a byte-order mark and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
};

for (const [title, form] of Object.entries(forms)) {
  const files = Object.fromEntries(Object.entries(project).map(([name, text]) => [name, form(text)]));

  test(`--lint finds each mistake once, at its place, ${title}`, async (t) => {
    const { code, stdout } = await sandbox(t, files).run('--lint --format json');
    t.is(code, 1);
    t.deepEqual(
      placesIn(stdout)
        .map((report) => report.split(' ')[0])
        .sort(),
      mistakesIn(files),
    );
  });

  test(`--write changes values and no other byte, ${title}`, async (t) => {
    const box = sandbox(t, files);
    t.is((await box.run('**/*.* --write')).code, 0);
    for (const [name, text] of Object.entries(files)) t.is(box.text(name), rewritten(text));
  });
}

for (const [extension, table] of Object.entries({
  scss: [
    ['a {\n  // b\n  top: red; left: 0px\n}', 'a {\n  // b\n  left: 0px\n}'],
    ['a {\r\n  top: red !important ;\r\n  left: 0px;\r\n}', 'a {\r\n  left: 0px;\r\n}'],
    ['a { /*rtl:ignore*/ left: red; right: 0px; top: red }', 'a { right: 0px; }'],
  ],
  less: [['a { top: red ! important; .b(); left: red }', 'a { .b(); }']],
  html: [['<p style="top: red"><style>a{top:red;left:red}</style>', '<p style=""><style>a{}</style>']],
  js: [['css`top: red; ${a}; b { left: red }`', 'css`${a}; b { }`']],
})) {
  test(`a removal takes nothing else out of a .${extension} file`, async (t) => {
    t.deepEqual(await rewriteAll(t, '--strictness remove', table, extension), table);
  });
}

test('a page keeps the encoding that it declares', async (t) => {
  const page = (zero) => Buffer.from(`<meta charset="windows-1252"><p style="top: ${zero}">\xe9\x80`, 'latin1');
  const table = [[page('0'), page('0px')]];
  t.deepEqual(await rewriteAll(t, '', table, 'html'), table);
});

test('--check points at a value to rewrite in a component', async (t) => {
  const { stdout } = await sandbox(t, { 'a.vue': '<p>\n<b style="top: 0">' }).run('a.vue --check --format json');
  t.like(JSON.parse(stdout).files[0].reports, [{ code: 'not-canonical', line: 2, column: 16, endColumn: 17 }]);
});

test('--inline-images works in a component, and --minify refuses one', async (t) => {
  const box = sandbox(t, { 'a.vue': '<style>a{background:url(a.png)}</style>', 'a.png': 'abc' });
  t.regex(
    (await box.run('a.vue --inline-images')).stdout,
    /^<style>a\{background:url\("data:image.*YWJj"\)\}<\/style>$/,
  );
  const { code, stdout, stderr } = await box.run('a.vue --minify');
  t.deepEqual([code, stdout], [2, '']);
  t.regex(stderr, /a\.vue: error: --minify takes only CSS/);
});

for (const [syntax, input] of [
  ['scss', '// a\na { top: 1px * 2; left: 0 }'],
  ['postcss-less', 'a { .b(); top: 1px * 2; left: 0 }'],
  ['svelte', '<p style={a > b}></p><style>a { left: 0 }</style>'],
  ['jsx', '<p>{css`left: 0`}</p>'],
  ['sugarss', 'a\n  left: 0\n'],
]) {
  test(`--syntax ${syntax} reads standard input, and a file of any name`, async (t) => {
    const box = sandbox(t, { 'a.txt': input });
    for (const operand of ['-', 'a.txt']) {
      const { stdout, stderr } = await box.run(`${operand} --syntax ${syntax}`, { input });
      t.is(stdout, rewritten(input));
      t.regex(stderr, /^1 file: no problems/);
    }
  });
}

for (const [name, text, code, reports] of [
  ['a.sass', 'a\n  top: red', 2, ['a.sass file-error']],
  ['a.styl', 'a\n  top red', 2, ['a.styl file-error']],
  [
    'a.vue',
    '<style lang="stylus">\na\n  top red\n</style>\n<style>a{top:1}</style>',
    2,
    ['a.vue:1:1 not-checked', 'a.vue:5:14 missing-unit'],
  ],
  ['b.vue', '<!-- postcss-ignore --><style lang="stylus">a</style><style lang="sass" src="a"></style>', 0, []],
  ['c.vue', '<style lang="pcss">a{top:1}</style>', 1, ['c.vue:1:26 missing-unit']],
  ['d.vue', '<p>\n<style lang="scss">\n a{</style>', 2, ['d.vue:3:2 syntax-error']],
  ['a.less', "a { }\n// it's\nb { content: '' }\nc {", 2, ['a.less:4:1 syntax-error']],
  ['a.html', '<p style=top:red>', 1, ['a.html:1:14 unexpected-value']],
  ['a.js', 'const = css`top: red`', 2, ['a.js:1:7 not-checked']],
  ['b.js', '// Uses no css`` or styled.div\n', 0, []],
  ['video.ts', Buffer.of(0x47, 0, 0xff, 0xfe), 0, []],
]) {
  test(`${name} passes only if it was checked`, async (t) => {
    const result = await sandbox(t, { [name]: text }).run('--lint --format json');
    t.deepEqual([result.code, placesIn(result.stdout)], [code, reports]);
  });
}

test('a file with a syntax error is checked, and is not written', async (t) => {
  const vue = '<style lang="scss">a{top}</style><style>a{top:1;left:0}</style>';
  const box = sandbox(t, { 'a.vue': vue });
  const { code, stdout } = await box.run('a.vue --write --format json');
  t.deepEqual(
    [code, placesIn(stdout), box.text('a.vue')],
    [2, ['a.vue:1:22 syntax-error', 'a.vue:1:47 missing-unit'], vue],
  );
});

test('the files of template languages are checked when named, and counted in a folder', async (t) => {
  const box = sandbox(t, { 'a.css': '', 'a.twig': '<p style="top: 1">', 'b.svg': '' });
  for (const args of ['--lint', '--lint *'])
    t.regex((await box.run(args)).stderr, /^Passed over 2 other files \(\.svg, \.twig\)/);
  t.deepEqual(placesIn((await box.run('--lint *.twig --format json')).stdout), ['a.twig:1:16 missing-unit']);
});

test('each parser is loaded only for a file that shows signs of CSS', async (t) => {
  const box = sandbox(t, {
    'loaded.cjs':
      'process.on("exit", () => console.log(Object.keys(require.cache).join().match(/parsers.\\w+|postcss-scss(?=.lib.scss-syntax)/g)))',
    'a.ts': 'import "./a.css"; const name = `${a}.css`; // Not styled',
    'a.html': '<p>',
    'a.css': 'a{}',
    'b.ts': 'const a = [...css`top: 0`];',
  });
  const loadedFor = async (glob) =>
    (await box.run(`--lint ${glob}`, { env: { NODE_OPTIONS: '-r ./loaded.cjs' } })).stdout;
  t.is(await loadedFor('a.*'), 'null\n');
  t.regex(await loadedFor('b.ts'), /^\[ 'parsers.script' \]/);
});
