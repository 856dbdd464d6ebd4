import { execFileSync } from 'node:child_process';
import test from 'ava';
import { sandbox } from './sandbox.js';

const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));

async function chosen(box, args, options) {
  const { code, stdout, stderr } = await box.run(`${args} --format json`, options);
  return { code, stderr, files: JSON.parse(stdout).files.map(({ file }) => file) };
}

const tree = {
  ...empty('a.css src/a.css src/a.min.css src/b.scss src/c.png lib/b.css lib/deep/c.css lib/node_modules/d.css'),
  ...empty('dist/a.css .cache/a.css'),
  '.gitignore': 'dist\n',
};

for (const [args, files] of [
  ['--check {src/a,lib/b}.css', 'lib/b.css src/a.css'],
  ['--check {src/*,lib/**/*}.css', 'lib/b.css lib/deep/c.css src/a.css src/a.min.css'],
  ['--check {src/{a,b},lib/deep/c}.{css,scss}', 'lib/deep/c.css src/a.css src/b.scss'],
  ['--check **/a.css !a.css', 'dist/a.css src/a.css'],
  ['--check . !{lib/deep,src}/** !dist/', 'a.css lib/b.css'],
  ['--check src lib --ignore *.min.css --ignore deep', 'src/a.css lib/b.css'],
  ['--check a.css src/a.css --ignore ./src', 'a.css'],
  ['--check src --ignore src', ''],
  ['--check src/!(*.min).css', 'src/a.css'],
  ['--lint', 'a.css lib/b.css lib/deep/c.css src/a.css src/a.min.css src/b.scss'],
  ['--lint !src !lib', 'a.css'],
  ['--lint src/*', 'src/a.css src/a.min.css src/b.scss'],
  ['--lint */a.css', 'src/a.css'],
  ['--lint dist', 'dist/a.css'],
  ['--lint dist/a.css', 'dist/a.css'],
]) {
  test(`"${args}" chooses ${files || 'nothing'}`, async (t) => {
    t.deepEqual(await chosen(sandbox(t, tree), args), { code: 0, stderr: '', files: files.match(/\S+/g) ?? [] });
  });
}

for (const [args, files] of [
  ['app/(shop)/*.css', 'app/(shop)/a.css'],
  ['app/(shop)/[id]/*.css', 'app/(shop)/[id]/a.css'],
  ['**/(shop)/**/*.css', 'app/(shop)/[id]/a.css app/(shop)/a.css'],
  ['app --ignore (shop)', 'app/shop/a.css'],
  ['app !app/(shop)', 'app/shop/a.css'],
  ['app/(shop|blog)/*.css', 'app/shop/a.css'],
]) {
  test(`among a router's folders, "${args}" chooses ${files}`, async (t) => {
    const box = sandbox(t, empty('app/(shop)/a.css app/(shop)/[id]/a.css app/shop/a.css'));
    t.deepEqual(await chosen(box, `--lint ${args}`), { code: 0, stderr: '', files: files.split(' ') });
  });
}

test('braces that lead out of the working folder do not lead out of the output folder', async (t) => {
  const box = sandbox(t, { 'a/one.css': 'a{}', 'b/two.css': 'b{}' });
  await box.run('{one,../b/two}.css -o ../out', { folder: 'a' });
  t.deepEqual([box.text('out/a/one.css'), box.text('out/b/two.css')], ['a{}', 'b{}']);
});

test('--lint leaves out what Git does, from any folder', async (t) => {
  const names = 'a.css a.gen.css keep.gen.css top.css build/a.css x/top.css x/build/a.css x/y/a.css Build/b.css';
  const folders = ['', 'web/', 'web/[id]/'];
  const box = sandbox(t, {
    ...empty(folders.flatMap((folder) => names.split(' ').map((name) => folder + name)).join(' ')),
    '.gitignore': '\uFEFF*.gen.css\r\n# a.css\r\nbuild/\r\n/top.css  \r\n',
    'web/.gitignore': '!keep.gen.css\n!/build/\nx/y\n',
    'web/[id]/.gitignore': 'top.css\n**/y/*\n!build\n',
  });
  const git = (args, folder = '.') => execFileSync('git', args.split(' '), { cwd: box.path(folder), encoding: 'utf8' });
  git('init -q');
  for (const folder of folders) {
    const tracked = git('-c core.ignorecase=false ls-files -o --exclude-per-directory=.gitignore *.css', folder);
    t.deepEqual((await chosen(box, '--lint', { folder })).files, tracked.trim().split('\n').sort());
  }
});

test('a folder says how many other sources it has', async (t) => {
  const box = sandbox(t, empty('a.css b.scss c.vue d.vue e.png'));
  t.regex((await box.run('. --check')).stderr, /^Passed over 3 other files \(\.scss, \.vue\)\..*--lint/);
  t.like(JSON.parse((await box.run('. *.vue --check --format json')).stdout), {
    reports: [{ code: 'passed-over' }],
    summary: { files: 3, passedOver: 1 },
  });
});

test("a check leaves out the config file's ignoreFiles, and output keeps them", async (t) => {
  const config = { 'canonical-values.config.json': '{ "ignoreFiles": ["vendor"] }' };
  const box = sandbox(t, { ...config, 'a.css': 'a{top:0}', 'vendor/b.css': 'b{top:0}', 'vendor/c.styl': '' });
  t.like(await chosen(box, '--lint'), { code: 0, files: ['a.css'] });
  t.is((await box.run('.')).stdout, 'a{top:0px}\nb{top:0}');
});

test('--lint takes what Git tracks, and leaves out its own excludes and the repositories inside', async (t) => {
  const box = sandbox(t, {
    ...empty('a.css mine.css dist/kept.css dist/a.css inner/a.css inner/mine.css'),
    '.gitignore': 'dist',
  });
  const git = (args, folder = '.') => execFileSync('git', args.split(' '), { cwd: box.path(folder) });
  for (const folder of ['.', 'inner']) git('init -q', folder);
  git('add -f dist/kept.css');
  box.write('.git/info/exclude', 'mine.css');
  t.deepEqual((await chosen(box, '--lint')).files, ['a.css', 'dist/kept.css']);
  t.regex((await box.run('--lint')).stderr, /^Passed over what is in another repository: inner\./);
  t.deepEqual((await chosen(box, '--lint inner')).files, ['inner/a.css', 'inner/mine.css']);
});
