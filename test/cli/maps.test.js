import { readdirSync, symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import test from 'ava';
import { sandbox } from './sandbox.js';

const before = 'a{top:0}';

test('--map writes a map that leads back through an earlier one', async (t) => {
  const box = sandbox(t, { 'src/a.css': 'a {\n  top: 0\n}\n' });
  await box.run('src/a.css --inline-map -o first.css');
  t.regex(box.text('first.css'), /sourceMappingURL=data:/);
  await box.run('first.css --map --minify -o out/a.css');
  t.regex(box.text('out/a.css'), /^a\{top:0\}\s*\/\*# sourceMappingURL=a\.css\.map \*\/$/);
  t.deepEqual(JSON.parse(box.text('out/a.css.map')).sources, ['../src/a.css']);
});

test('a broken source map fails only its own file', async (t) => {
  const box = sandbox(t, { 'a.css': `${before}/*# sourceMappingURL=data:application/json;hex,00 */`, 'b.css': before });
  const { code, stderr } = await box.run('. --map -o out');
  t.deepEqual([code, readdirSync(box.path('out'))], [2, ['b.css', 'b.css.map']]);
  t.regex(stderr, /a\.css: error: .*source map/);
});

const compiled = (url) => `${before}\n/*# sourceMappingURL=${url} */`;
const map = JSON.stringify({ version: 3, sources: ['../sass/a.scss'], names: [], mappings: 'AAAA,EACE' });

test('a map in another folder is followed inside the root', async (t) => {
  const box = sandbox(t, { 'css/a.css': compiled('../my%20maps/a.css.map'), 'my maps/a.css.map': map });
  for (const [args, folder] of [
    ['css/a.css -o out/a.css', '.'],
    ['a.css -o ../out/a.css --root ..', 'css'],
  ]) {
    t.regex((await box.run(`${args} --map`, { folder })).stderr, /^1 file: no problems/);
    t.is(new SourceMap(JSON.parse(box.text('out/a.css.map'))).findEntry(0, 2).originalSource, '../sass/a.scss');
  }
});

for (const [url, cause] of [
  ['../maps/a.css.map', 'it is outside'],
  ['link.map', 'it is outside'],
  ['none.map', 'no such file'],
  ['notes.txt', 'it is no source map'],
  ['https://example.com/a.map', 'it is not a local file'],
]) {
  test(`the map ${url} is not followed, with a warning`, async (t) => {
    const box = sandbox(t, { 'css/a.css': compiled(url), 'css/notes.txt': 'notes', 'maps/a.css.map': map });
    symlinkSync('../maps/a.css.map', box.path('css/link.map'));
    const { code, stderr } = await box.run('a.css --map -o b.css', { folder: 'css' });
    t.is(code, 0);
    t.true(stderr.startsWith(`a.css:2:1: warning: The source map "${url}" is not followed: ${cause}`), stderr);
    t.deepEqual(JSON.parse(box.text('css/b.css.map')).sources, ['a.css']);
  });
}

for (const [name, text, annotation] of [
  ['a.scss', '// b\na { top: 0; left: 0 }\n', '/*# sourceMappingURL=a.scss.map */'],
  ['a.vue', '<style>\na { top: 0; left: 0 }\n</style>\n', '<!--# sourceMappingURL=a.vue.map -->'],
  ['a.js', 'css`\na { top: 0; left: 0 }`;\n', '//# sourceMappingURL=a.js.map'],
]) {
  test(`${name} gets a map, and a comment in its own language`, async (t) => {
    const box = sandbox(t, { [name]: text });
    const expected = `${text.replaceAll(': 0', ': 0px')}${annotation}\n`;
    await box.run(`${name} --map -o one/`);
    await box.run(`one/${name} --map -o two/`);
    for (const folder of ['one', 'two']) {
      t.is(box.text(`${folder}/${name}`), expected);
      const entry = new SourceMap(JSON.parse(box.text(`${folder}/${name}.map`))).findEntry(1, 0);
      t.like(entry, { originalSource: `../${name}`, originalLine: 1, originalColumn: 0 });
    }
    t.like(new SourceMap(JSON.parse(box.text(`one/${name}.map`))).findEntry(1, 20), { originalColumn: 18 });
  });
}
