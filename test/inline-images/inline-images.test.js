import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'ava';
import postcss from 'postcss';
import inlineImages from 'postcss-canonical-values/inline-images';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inline-images-')));
const root = join(folder, 'site');
const from = join(root, 'css/main.css');
const awkwardSvg = `<svg><style>/* é */a{fill:#fff;content:"\\'"}</style>100%\n${'M0 0 '.repeat(60)}</svg> `;
const extensions = ['jpg', 'JPEG', 'gif', 'webp', 'avif', 'bmp', 'ico', 'woff2'];
const files = {
  'site-private/a.png': 'secret',
  'site/a.png': 'top',
  'site/..dots/a.png': 'top',
  'site/css/a.png': 'png',
  'site/css/é (1).png': 'png',
  'site/css/folder.png/a.png': 'png',
  'site/css/limit.png': 'x'.repeat(102_400),
  'site/css/large.png': 'x'.repeat(102_401),
  'site/css/plain.svg': '<svg/>',
  'site/css/dense.svg': '<a><b><c></c></b></a>',
  'site/css/awkward.svg': awkwardSvg,
  ...Object.fromEntries(extensions.map((extension) => [`site/css/a.${extension}`, 'png'])),
};
for (const [path, contents] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), contents);
}
symlinkSync('../a.png', join(root, 'css/inside.png'));
symlinkSync('../../site-private/a.png', join(root, 'css/outside.png'));
symlinkSync('../../site-private', join(root, 'css/private'));
symlinkSync('loop.png', join(root, 'css/loop.png'));
symlinkSync('site', join(folder, 'link'));
test.after.always(() => rmSync(folder, { recursive: true }));

const png = '"data:image/png;base64,cG5n"';
const top = '"data:image/png;base64,dG9w"';
const run = (css, options, processOptions = { from }) =>
  postcss([inlineImages({ root, ...options })]).process(css, processOptions);

/** A row is a value, what it becomes, and its warnings. */
const values = test.macro((t, rows) => {
  for (const [input, expected = input, ...warnings] of rows) {
    const result = run(`a{b:${input}}`);
    t.is(result.css, `a{b:${expected}}`);
    t.deepEqual(
      result.warnings().map(({ text }) => text.replaceAll(folder, '')),
      warnings,
    );
  }
});

test('a relative URL becomes a data URL, and the text around it stays', values, [
  ['url(a.png)', `url(${png})`],
  ['url("./a.png")', `url(${png})`],
  ["URL( 'a.png' )", `URL( ${png} )`],
  ['url( a.png )', `url( ${png} )`],
  ['url(../a.png) /* c */ 0  0,url(a.png) !important', `url(${top}) /* c */ 0  0,url(${png}) !important`],
  ['var(--a, url(a.png))', `var(--a, url(${png}))`],
  ['url(../..dots/a.png)', `url(${top})`],
  ['url(inside.png)', `url(${top})`],
]);

test('escapes and percent-encoding are decoded, and a query is dropped', values, [
  ['url("é (1).png")', `url(${png})`],
  ['url(%C3%A9%20%281%29.png)', `url(${png})`],
  ['url(\\e9 \\ \\(1\\).png)', `url(${png})`],
  ['url("\\61.png")', `url(${png})`],
  ['url(a.png?v=2.gif)', `url(${png})`],
]);

test('the strings of image-set() are URLs too', values, [
  ['image-set("a.png" 1x, url(../a.png) 2x)', `image-set(${png} 1x, url(${top}) 2x)`],
  ['-webkit-image-set(url(a.png) 1x, "../a.png" 2x)', `-webkit-image-set(url(${png}) 1x, ${top} 2x)`],
  ['image-set("a.png" type("a.png"))', `image-set(${png} type("a.png"))`],
]);

test('the extension gives the media type', values, [
  ['url(a.jpg)', 'url("data:image/jpeg;base64,cG5n")'],
  ['url(a.JPEG)', 'url("data:image/jpeg;base64,cG5n")'],
  ['url(a.gif)', 'url("data:image/gif;base64,cG5n")'],
  ['url(a.webp)', 'url("data:image/webp;base64,cG5n")'],
  ['url(a.avif)', 'url("data:image/avif;base64,cG5n")'],
  ['url(a.bmp)', 'url("data:image/bmp;base64,cG5n")'],
  ['url(a.ico)', 'url("data:image/x-icon;base64,cG5n")'],
]);

test('an SVG gets the shorter encoding', values, [
  ['url(plain.svg)', 'url("data:image/svg+xml,%3Csvg/%3E")'],
  ['url(dense.svg)', 'url("data:image/svg+xml;base64,PGE+PGI+PGM+PC9jPjwvYj48L2E+")'],
]);

test('an SVG keeps every byte, and can close neither a string nor a <style>', async (t) => {
  const url = run('a{b:url(awkward.svg)}').css.slice('a{b:url("'.length, -'")}'.length);
  t.regex(url, /^data:image\/svg\+xml,[^"'\\<>&#*\n]+$/);
  t.is(await (await fetch(url)).text(), awkwardSvg);
});

test('what is not a relative URL of a small image stays, with no warning', values, [
  ['url(https://example.com/a.png)'],
  ['url(//example.com/a.png)'],
  [`url(file://${root}/a.png)`],
  [`url(${root}/a.png)`],
  ['url(" /a.png")'],
  ['url("\\\\a.png")'],
  [`url(${png})`],
  ['url(plain.svg#icon)'],
  ['url(#a.png)'],
  ['url()'],
  ['url("")'],
  ['url(a.woff2)'],
  ['url(a.constructor)'],
  ['url(large.png)'],
  ['"url(a.png)" "a.png" /* url(a.png) */ my-url(a.png)'],
  ['url(folder.png /a.png)'],
  ['url("a.png" cross-origin(anonymous))'],
]);

const refused = (url, complaint) => [`url(${url})`, `url(${url})`, `Cannot inline "${url}": ${complaint}.`];

test('a file that cannot be read is a warning, and stays', values, [
  refused('missing.png', '/site/css/missing.png does not exist'),
  refused('a.png/a.png', '/site/css/a.png/a.png does not exist'),
  refused('folder.png', '/site/css/folder.png is not a file'),
  refused('loop.png', '/site/css/loop.png cannot be read (ELOOP)'),
  refused('100%.png', 'its percent-encoding does not spell a file name'),
  refused('..%2Fa.png', 'its percent-encoding does not spell a file name'),
]);

test('nothing outside the root is read', values, [
  refused('../../site-private/a.png', '/site-private/a.png leads outside the root folder, /site'),
  refused('%2e%2e/%2e%2e/site-private/a.png', '/site-private/a.png leads outside the root folder, /site'),
  refused('outside.png', '/site/css/outside.png leads outside the root folder, /site'),
  refused('private/a.png', '/site/css/private/a.png leads outside the root folder, /site'),
]);

test('the root is the working folder by default, and may be a symbolic link', (t) => {
  t.true(run('a{b:url(a.png)}', { root: undefined }).warnings()[0].text.endsWith(`${process.cwd()}.`));
  t.is(run('a{b:url(a.png)}', { root: join(folder, 'link') }).css, `a{b:url(${png})}`);
});

test('a warning points at the URL', (t) => {
  t.like(run('a {\n  b: url(no.png) }').warnings(), [{ line: 2, column: 10, endColumn: 16 }]);
});

test('custom properties are inlined', (t) => {
  t.is(run('a{--b: url(a.png) }').css, `a{--b: url(${png}) }`);
});

test('maxSize is the largest size to inline, and 0 turns the plugin off', (t) => {
  t.regex(run('a{b:url(limit.png)}').css, /data:/);
  t.is(run('a{b:url(a.png)}', { maxSize: 3 }).css, `a{b:url(${png})}`);
  t.is(run('a{b:url(a.png)}', { maxSize: 2 }).css, 'a{b:url(a.png)}');
  t.deepEqual(run('a{b:url(a.png) url(missing.png)}', { maxSize: 0 }).messages, []);
});

test("a URL resolves from its declaration's file, or else from the stylesheet, or else from the root", (t) => {
  const stylesheet = postcss.parse('a{}', { from });
  stylesheet.first.append(postcss.parse('b:url(a.png)', { from: join(root, 'imported.css') }).first);
  stylesheet.first.append({ prop: 'c', value: 'url(a.png)' }, { prop: 'd', value: 1 });
  t.is(run(stylesheet).css, `a{b:url(${top});c:url(${png});d:1}`);
  t.is(run('a{b:url(a.png)}', {}, { from: undefined }).css, `a{b:url(${top})}`);
});

test('a missing image is a dependency, so that a watcher sees it arrive', (t) => {
  t.like(run('a{b:url(missing.png)}').messages.at(-1), { type: 'dependency', file: join(root, 'css/missing.png') });
});

test('each file is a dependency once, even one that is too large', (t) => {
  const { messages } = run('a{b:url(a.png) url(./a.png?1) url(large.png) url(inside.png)}');
  t.deepEqual(
    messages.map(({ type, file, parent }) => [type, file, parent]),
    ['css/a.png', 'css/large.png', 'css/inside.png', 'a.png'].map((path) => ['dependency', join(root, path), from]),
  );
});

test('each run reads the file afresh', (t) => {
  const processor = postcss([inlineImages({ root })]);
  for (const [contents, expected] of Object.entries({ png, top })) {
    writeFileSync(join(root, 'css/edited.png'), contents);
    t.is(processor.process('a{b:url(edited.png)}', { from }).css, `a{b:url(${expected})}`);
  }
});

test('a bad option is named', (t) => {
  for (const [options, message] of [
    [{ maxsize: 1 }, /^Unknown option "maxsize". Did you mean "maxSize"\?/],
    [{ maxSize: '1kb' }, 'The option maxSize takes a number of bytes, 0 or more, not "1kb".'],
    [{ maxSize: -1 }, 'The option maxSize takes a number of bytes, 0 or more, not -1.'],
    [{ maxSize: NaN }, 'The option maxSize takes a number of bytes, 0 or more, not NaN.'],
    [{ root: 1 }, 'The option root takes the path of a folder, not 1.'],
    [{ root: join(root, 'a.png') }, /^The option root takes a folder that exists, not ".*a\.png"\.$/],
  ]) {
    t.throws(() => run('', options).css, { instanceOf: TypeError, message });
  }
});

test('require() gives the plugin', (t) => {
  t.is(createRequire(import.meta.url)('postcss-canonical-values/inline-images'), inlineImages);
});
