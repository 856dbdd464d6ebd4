import test from 'ava';
import { rewriteAll, sandbox } from './sandbox.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const sheet = (content, zero) => `a {\r\n  content: "${content}";\r\n  top: ${zero};\r\n}\r\n`;

test('a file keeps its encoding, its byte-order mark and its line ends', async (t) => {
  const forms = [
    (zero) => Buffer.from(sheet('é€😀', zero)),
    (zero) => Buffer.from(`\uFEFF${sheet('é€😀', zero)}`),
    (zero) => Buffer.from(`\uFEFF@charset "koi8-r";${sheet('é', zero)}`),
    (zero) => Buffer.from(`@charset "utf-16";${sheet('é', zero)}`),
    (zero) => Buffer.from(`\uFEFF${sheet('é€😀', zero)}`, 'utf16le'),
    (zero) => Buffer.from(`\uFEFF${sheet('é€😀', zero)}`, 'utf16le').swap16(),
    (zero) => bytes(`@charset "iso-8859-1";${sheet('\xe9\x80', zero)}`),
    (zero) => bytes(`@charset "windows-1251";${sheet('\xc4\xe0', zero)}`),
    // The second byte of this character is that of a backslash.
    (zero) => bytes(`@charset "shift_jis";${sheet('\x95\x5c', zero)}`),
    () => Buffer.from('a { top: 0px }\n/*# sourceMappingURL=a.css.map */\n'),
    () => Buffer.from('a { --icon: "<style></style>" } /* <!-- */'),
    () => Buffer.of(),
  ];
  const table = forms.map((form) => [form('0'), form('0px')]);
  t.deepEqual(await rewriteAll(t, '', table), table);
});

test('bytes that cannot be kept are refused by name', async (t) => {
  const table = [
    ['latin.css', bytes(sheet('\xe9', 0)), 'Line 2 has the byte 0xE9, which is not valid UTF-8'],
    ['unmarked.css', Buffer.from(sheet('a', 0), 'utf16le'), 'It has NUL bytes'],
    ['utf32.css', bytes('\xff\xfe\0\0a\0\0\0'), 'It has NUL bytes'],
    ['shifting.css', bytes(`@charset "iso-2022-jp";${sheet('\x1b$B$"\x1b(B', 0)}`), 'Its iso-2022-jp text cannot be'],
  ];
  const box = sandbox(t, Object.fromEntries(table));
  const { code, stderr } = await box.run('. --write');
  t.is(code, 2);
  for (const [name, content, message] of table) {
    t.true(stderr.includes(`${name}: error: ${message}`), stderr);
    t.deepEqual(box.bytes(name), content);
  }
});

test('standard output has one encoding and one byte-order mark', async (t) => {
  const box = sandbox(t, { 'a.css': '\uFEFFa{}', 'b.css': '\uFEFFb{}', 'c.css': '@charset "koi8-r";' });
  const { code, stdout, stderr } = await box.run('.');
  t.deepEqual([code, stdout], [2, '\uFEFFa{}\nb{}']);
  t.regex(stderr, /c\.css: error: It is in koi8-r/);
});
