import { readFileSync } from 'node:fs';
import test from 'ava';
import { placesIn, sandbox } from './sandbox.js';

for (const [args, message] of [
  ['--chek', 'Unknown flag --chek. Did you mean --check?'],
  ['--strictness loud', 'one of "report", "remove", "error", "off", not "loud"'],
  ['--output b.css', 'To name a file, use -o b.css.'],
  ['--precision two', '--precision takes a whole number, not "two".'],
  ['--units rpx', '--units takes the form length=rpx,upx'],
  ['--format xml', '--format takes one of text, json, github'],
  ['--check --write', '--check and --write cannot be used together.'],
  ['--write', '--write needs files.'],
  ['--max-size 1', '--max-size needs --inline-images.'],
  ['--root .', '--root needs --inline-images, --map or --inline-map.'],
  ['--lint --write', '--lint and --write cannot be used together.'],
  ['--watch', '--watch needs files'],
  ['--syntax scs', 'or an installed parser, not "scs"'],
  ['--lint --ignore !a.css', 'no leading "!"'],
  ['!a.css', 'Name a file, a folder or a glob'],
  ['a.css b.css -o c.css', '-o must name a folder'],
  ['--config none.json', 'The config file none.json does not exist.'],
  ['--config typo.json', 'typo.json: Unknown option "colours". Did you mean "colors"?'],
  ['explain colr', 'Did you mean "color"?'],
]) {
  test(`"${args}" is wrong usage`, async (t) => {
    const { code, stdout, stderr } = await sandbox(t, { 'typo.json': '{ "colours": "rgb" }' }).run(args);
    t.deepEqual([code, stdout], [2, '']);
    t.true(stderr.includes(message), stderr);
  });
}

test('each option of the plugin is a flag', async (t) => {
  const flags = [
    '--colors=rgb --lengths=px --math=keep --precision=1 --ignore-properties=left,right --ignore-values=/^odd/',
    '--properties-syntax=float=|up --types-syntax=line-style=|wavy --units=length=rpx',
    '--descriptors-syntax=font-face.font-display=|eager',
  ];
  const kept =
    'left:0;right:0;bottom:oddly;float:up;border-top-style:wavy;width:1rpx;order:calc(1 + 1)}@font-face{font-display:eager}';
  t.like(await sandbox(t).run(flags.join(' '), { input: `a{color:red;top:1in;opacity:.26;${kept}` }), {
    stdout: `a{color:rgb(255, 0, 0);top:96px;opacity:0.3;${kept}`,
    stderr: '1 file: no problems. 8 declarations checked, 3 skipped.\n',
  });
});

test('--targets takes a query, the browsers of the project, or any', async (t) => {
  const box = sandbox(t, { '.browserslistrc': 'chrome 80', 'a.css': 'a { inset: 0 }' });
  const codeOf = async (query) => (await box.run(['--lint', '--targets', query])).code;
  t.deepEqual(await Promise.all(['chrome 80', 'chrome 120', 'project', 'any', 'crome 1'].map(codeOf)), [1, 0, 1, 0, 2]);
});

test('--targets judges the output, or the source where there is none', async (t) => {
  const block = 'a{display:inline flex;margin:0 0 0 1DVH}';
  const box = sandbox(t, { 'a.css': block, 'b.vue': `<p/>\n<style>${block}</style>` });
  const placesFor = async (flags) =>
    placesIn((await box.run(['a.css', 'b.vue', ...flags, '--targets', 'chrome 100', '--format', 'json'])).stdout)
      .filter((place) => place.endsWith('unsupported'))
      .map((place) => place.split(' ')[0]);
  t.deepEqual(await placesFor(['-o', 'out']), ['a.css:1:36', 'b.vue:2:43']);
  for (const flag of ['--check', '--lint'])
    t.deepEqual(await placesFor([flag]), ['a.css:1:11', 'a.css:1:36', 'b.vue:2:18', 'b.vue:2:43']);
});

test('a repeated --targets adds its browsers', async (t) => {
  const args = ['--lint', '--targets', 'chrome 80', '--targets', 'firefox 60'];
  t.regex((await sandbox(t, { 'a.css': 'a { inset: 0 }' }).run(args)).stderr, /not in chrome 80 .*, firefox 60/);
});

test("the project's config file applies, and flags win over it", async (t) => {
  const box = sandbox(t, {
    'package.json': '{}',
    'canonical-values.config.mjs': "export default { colors: 'rgb', lengths: 'px' };",
    'src/a.css': 'a{color:red;top:1in}',
  });
  const output = async (args) => (await box.run(`a.css ${args}`, { folder: 'src' })).stdout;
  t.is(await output('--colors keep'), 'a{color:red;top:96px}');
  t.is(await output('--no-config'), 'a{color:red;top:1in}');
});

test('--version is that of the package, and the docs have every flag of --help', async (t) => {
  const read = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');
  const { run } = sandbox(t);
  t.is((await run('--version')).stdout, `${JSON.parse(read('package.json')).version}\n`);
  for (const flag of (await run('--help')).stdout.match(/--[a-z-]+/g)) t.true(read('docs/cli.md').includes(flag), flag);
});

for (const [subject, code, expected] of [
  [
    'border',
    0,
    /Grammar +<line-width> \|\| <line-style> \|\| <color>\n +Initial .*\n +Longhands +border-[^]*Link +https:/,
  ],
  ['flex: 1;', 0, /Matched +1 +<'flex-grow'> > <number>\n +Result +flex: 1 1 0%/],
  ['rotate: 1turn !important', 0, /Matched +1turn +<angle>/],
  ['@font-face font-display: SWAP', 0, /Result +font-display: swap/],
  ['top: var(--a)', 0, /Skipped +substitution/],
  ['height: 100dvh', 0, /Browsers +chrome 108, edge 108, firefox 101, safari 15.4, ios_saf 15.4\n/],
  ['float: top', 0, /Browsers +not in chrome, edge, firefox, safari, ios_saf\n/],
  ['top: red', 1, /Problem +Invalid "top: red"/],
]) {
  test(`explain '${subject}' shows how it is read`, async (t) => {
    const result = await sandbox(t).run(['explain', subject]);
    t.is(result.code, code);
    t.regex(result.stdout, expected);
  });
}
