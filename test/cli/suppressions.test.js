import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import test from 'ava';
import { format } from 'prettier';
import { placesIn, sandbox } from './sandbox.js';

const FILE = 'canonical-values-suppressions.json';

/** A project whose problems have all been accepted. */
async function accepted(t, files, flags = '') {
  const box = sandbox(t, { 'package.json': '{}', ...files });
  const { code, stderr } = await box.run(`--suppress-all ${flags}`);
  t.is(code, 0, stderr);
  return box;
}

const reported = async (box, args, options) => placesIn((await box.run(`${args} --format json`, options)).stdout);

/** The stored texts, of all files and codes. */
const stored = (box) =>
  Object.values(JSON.parse(box.text(FILE)).files).flatMap((codes) => Object.values(codes).flatMap(Object.keys));

for (const [title, before, after, ...places] of [
  ['moved lines bring nothing back', 'a{top:1}b{left:2}', '\n\nb{left:2}\ni{top:0}\na{top:1}'],
  ['other line ends bring nothing back', 'a{margin:1\n2}', 'a{margin:1\r\n2}'],
  ['a mended problem makes no room for another', 'a{top:1}', 'a{top:1px;\nleft:1}', 'a.css:2:6 missing-unit'],
  ['a changed value is a new problem', 'a{top:1}', 'a{top:2}', 'a.css:1:7 missing-unit'],
  ['a copy is a new problem', 'a{top:1}', 'a{top:1}\nb{top:1}', 'a.css:2:7 missing-unit'],
  [
    'a variable is known by its letter case',
    ':root{--a:1;--A:1}a{top:var(--a)}',
    ':root{--a:1;--A:1}\na{top:var(--A)}',
    'a.css:2:7 variable-type',
  ],
  ['reordering brings back no second use of one cause', 'a{top:1rpx}b{left:2rpx}', 'b{left:2rpx}a{top:1rpx}'],
  [
    'a new use of an accepted cause is a new problem',
    'a{top:1rpx}',
    'a{top:1rpx}\nb{top:2rpx}',
    'a.css:2:7 unknown-unit',
  ],
]) {
  test(title, async (t) => {
    const box = await accepted(t, { 'a.css': before }, '--variables');
    box.write('a.css', after);
    t.deepEqual(await reported(box, '--lint --variables'), places);
  });
}

test('Prettier brings no problem back, and its spelling of the file is kept', async (t) => {
  const files = {
    'a.css': `a{COLOR:#FFFFF;top:+.50;margin:1.0PX,2E3px;content:'a' b;box-shadow:0 0 rgba(0,0,0,.5) 1;aspect-ratio:1px/2;
      left:calc( 1px*2 + 3 );transition:top 1,left 1}@MEDIA (min-width:768){a{top:0}}@keyframes a{to{top:0!IMPORTANT}}`,
    'b.jsx': `<p style={{colr:'red',top:'1'}}/>;css\`margin:.5,1\``,
    'c.html': `<p style="color:#FFFFF;top:.5"></p>`,
  };
  const box = await accepted(t, files, '--recommended');
  for (const name of [...Object.keys(files), FILE])
    box.write(name, await format(box.text(name), { filepath: name, useTabs: true }));
  const formatted = box.text(FILE);
  t.like(await box.run('--lint --recommended'), { code: 0 });
  t.regex(
    (await box.run('--suppress-all --prune-suppressions --recommended')).stderr,
    /^\S+ has 15 problems\.\n3 files/,
  );
  t.is(box.text(FILE), formatted);
});

test('the file is the same from a subfolder, for a few files, and through a link', async (t) => {
  const box = sandbox(t, { 'package.json': '{}', 'src/a.css': 'a{top:1}', 'src/b.css': 'a{top:2}' });
  await box.run('--suppress-all', { folder: 'src' });
  t.deepEqual(Object.keys(JSON.parse(box.text(FILE)).files), ['src/a.css', 'src/b.css']);
  symlinkSync(box.path('src'), box.path('link'), 'junction');
  for (const [args, folder] of [
    [['a.css'], 'src'],
    [[box.path('src/a.css')], '.'],
    [['link/a.css'], '.'],
  ])
    t.regex((await box.run(['--lint', ...args], { folder })).stderr, /^1 file: no problems, 1 suppressed\./);
});

test("a package reads its repository's file", async (t) => {
  const box = await accepted(t, { '.git/HEAD': '', 'web/package.json': '{}', 'web/a.css': 'a{top:1}' });
  t.like(await box.run('--lint', { folder: 'web' }), { code: 0 });
});

test('a mended problem gives a notice until it is pruned, and --suppress-all only adds', async (t) => {
  const box = await accepted(t, { 'a.css': 'a{top:1;left:1}b{left:1}', 'b.css': 'a{top:2}' });
  box.write('a.css', 'a{left:1}');
  rmSync(box.path('b.css'));
  const { code, stderr } = await box.run('--lint --max-warnings 0');
  t.is(code, 0);
  t.regex(stderr, /^3 suppressed problems no longer occur\. .*--prune-suppressions\.\n/);
  box.write('c.css', 'a{top:3}');
  await box.run('--suppress-all --severity missing-unit=warn');
  t.deepEqual(stored(box), ['left: 1', 'top: 1', 'top: 2', 'top: 3']);
  box.write('d.css', 'a{top:4}');
  t.like(await box.run('--prune-suppressions'), { code: 1 });
  t.deepEqual(JSON.parse(box.text(FILE)).files, {
    'a.css': { 'missing-unit': { 'left: 1': 1 } },
    'c.css': { 'missing-unit': { 'top: 3': 1 } },
  });
});

test('pruning keeps what the run did not look for', async (t) => {
  const all = '--check . b.jsx --recommended --report-unused-disables';
  const box = await accepted(
    t,
    {
      'a.css': `a{top:var(--a-gap);left:var(--a-lost);float:top;-webkit-transition:top 1;right:0;bottom:1}
        @media (min-width:1){a{/* canonical-values-disable-next */top:auto}}`,
      'b.jsx': `<p style={{top:'1'}}/>`,
      'tokens.css': ':root{--a-gap:8}',
    },
    all,
  );
  const before = box.text(FILE);
  t.is(stored(box).length, 9);
  for (const flags of ['', '--recommended a.css', '--recommended tokens.css', '--severity missing-unit=off']) {
    await box.run(`--prune-suppressions ${flags}`);
    t.is(box.text(FILE), before, flags);
  }
  box.write('a.css', 'a{bottom 1}');
  await box.run(`--prune-suppressions ${all} --severity syntax-error=warn`);
  t.is(box.text(FILE), before);
  for (const name of ['a.css', 'b.jsx']) box.write(name, '');
  await box.run(`--prune-suppressions ${all}`);
  t.deepEqual(stored(box), []);
});

test('what was not read is never suppressed', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:1;left 1}', 'b.vue': '<style lang="stylus">a</style>' });
  t.deepEqual(await reported(box, '--suppress-all'), ['a.css:1:9 syntax-error', 'b.vue:1:1 not-checked']);
  t.deepEqual(stored(box), ['top: 1']);
});

test('a check reads the file unasked, and a build only with the option', async (t) => {
  const box = await accepted(t, { 'a.css': 'a{top:1}' });
  for (const [args, code] of [
    ['--check a.css', 0],
    ['--lint --no-suppressions', 1],
    ['a.css --strictness error', 1],
    [`a.css --strictness error --suppressions ${FILE}`, 0],
    ['--lint --suppressions other.json', 2],
    ['--suppress-all --suppressions deep/other.json', 0],
    ['--lint --suppressions deep/other.json', 0],
  ])
    t.is((await box.run(args)).code, code, args);
  t.regex(box.text('deep/other.json'), /"\.\.\/a\.css"/);
  t.like(await box.run(`a.css --strictness remove --suppressions ${FILE}`), { stdout: 'a{top:1}' });
  box.write('canonical-values.config.json', '{ "suppressions": false }');
  t.deepEqual([(await box.run('--lint')).code, (await box.run('--suppress-all')).code], [1, 2]);
});

test('a damaged or later file is refused, and left as it is', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:1}' });
  for (const [text, message] of [
    ['', /is damaged/],
    ['{\n<<<<<<< HEAD\n', /merge conflict\. Take either side/],
    ['{ "version": 2, "more": 1 }', /version 2, which needs a later release/],
    ['{ "files": {} }', /no "version": 1/],
    ['{ "version": 1, "files": {}, "more": 1 }', /unknown field "more"/],
    ['{ "version": 1, "files": { "a.css": [] } }', /"a\.css" is not an object/],
    ['{ "version": 1, "files": { "a.css": { "a": { "b": 0 } } } }', /"b" of "a\.css" has no count/],
  ]) {
    box.write(FILE, text);
    const { code, stderr } = await box.run('--suppress-all');
    t.deepEqual([code, box.text(FILE)], [2, text]);
    t.regex(stderr, message);
  }
});

test('pruning writes no file where there is none', async (t) => {
  const box = sandbox(t, { 'a.css': '' });
  t.like(await box.run('--prune-suppressions'), { code: 0 });
  t.false(existsSync(box.path(FILE)));
});

test("Git merges two branches' changes to the file", async (t) => {
  const css = (...numbers) => numbers.map((number) => `a{top:${number}}\n\n\n`).join('');
  const box = await accepted(t, { 'a.css': css(1, 2, 3, 4, 5), 'c.css': css(1), 'e.css': css(1) });
  const git = (words) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...words.split(' ')], {
      cwd: box.path('.'),
      stdio: 'pipe',
    });
  async function commit(files) {
    for (const [name, text] of Object.entries(files)) box.write(name, text);
    await box.run('--suppress-all --prune-suppressions');
    git('add .');
    git('commit -m a');
  }
  git('init -b one');
  await commit({});
  git('branch two');
  await commit({ 'a.css': css(2, 3, 4, 5), 'b.css': css(6) });
  git('checkout two');
  await commit({ 'a.css': css(1, 2, 3, 5), 'd.css': css(7) });
  git('merge one --no-edit');
  t.regex((await box.run('--lint')).stderr, /^5 files: no problems, 7 suppressed\./);
});

/** Users have files like this one in their repositories. If this test fails, mend the code: never write the fixture again. */
test('the stored file of version 1 is read whole', async (t) => {
  const fixture = readFileSync(new URL('fixtures/suppressions-v1.json', import.meta.url), 'utf8');
  const box = sandbox(t, {
    [FILE]: fixture,
    'src/a.css': `:root { --own-gap: 8 }
      a { width: 10; COLR: #F00; top: var(--own-gap); left: var(--own-lost); float: top; right: 0; content: 'é' b }
      b { width: 10; /* canonical-values-disable-next */ top: auto }
      @media (min-width:768) { a { margin: .5,1 } }
      @keyframes a { 50 { top: auto !important } }
      @font-face { font-family: a }`,
    'src/deep folder/ü.jsx': `<p style={{ fontSise: '1px', display: 'flx' }} />; css\`display: flx\`;`,
    'constructor.html': '<p style="top: 1">',
  });
  const { code, stderr } = await box.run('--check . *.html src/**/*.jsx --recommended --report-unused-disables');
  t.regex(stderr, /^3 files: no problems, 18 suppressed\./);
  t.is(code, 0);
  t.is(
    fixture.match(/(?<=^ {8}".*": )\d+/gm).reduce((sum, count) => sum + Number(count), 0),
    18,
  );
});

test("a path in the config file counts from that file's folder", async (t) => {
  const config = { 'canonical-values.config.json': '{ "suppressions": "ci/accepted.json" }' };
  const box = await accepted(t, { ...config, 'src/a.css': 'a{top:1}' });
  t.regex(box.text('ci/accepted.json'), /"\.\.\/src\/a\.css"/);
  t.deepEqual(await reported(box, '--lint', { folder: 'src' }), []);
});
