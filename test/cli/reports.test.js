import test from 'ava';
import { sandbox } from './sandbox.js';

const css = 'a {\n\tmargin: 0 1;\n\ttop: 0;\n}\n';

test('a report shows its line, and a count closes the run', async (t) => {
  const { code, stderr } = await sandbox(t, { 'a.css': css }).run('a.css');
  const [heading, ...rest] = stderr.split('\n');
  t.is(code, 0);
  t.regex(heading, /^a\.css:2:12: warning: Invalid "margin: 0 1"\..* \(missing-unit\)$/);
  t.deepEqual(rest, [
    '  2 | \tmargin: 0 1;',
    '    | \t          ^',
    '',
    '1 file: 1 problem. 2 declarations checked, 0 skipped.',
    '',
  ]);
});

test('a long line is cut to the part around the problem', async (t) => {
  const { stderr } = await sandbox(t).run('', { input: `${'a{}'.repeat(99)}b{top:red}${'a{}'.repeat(99)}` });
  const [, line, marks] = stderr.split('\n');
  t.true(line.length < 120);
  t.is(marks.indexOf('^^^'), line.indexOf('red'));
});

test('colour can be forced, and NO_COLOR wins', async (t) => {
  const hasColor = async (env) => (await sandbox(t).run('', { input: css, env })).stderr.includes('\x1b[');
  t.true(await hasColor({ FORCE_COLOR: '1' }));
  t.false(await hasColor({ FORCE_COLOR: '1', NO_COLOR: '1' }));
});

for (const [args, input, code, stdout, summary] of [
  ['--check', 'a{top:0px}', 0, '', 'no problems'],
  ['--check', 'a{top:0}', 1, '', 'no problems, 1 value to rewrite'],
  ['--check --output source', 'a{top:0}', 0, '', 'no problems'],
  ['--check --strictness remove', 'a{top:red}', 1, '', '1 problem'],
  ['--lint -', 'a{top:0}', 0, '', 'no problems'],
  ['--lint -', 'a{top:red}', 1, '', '1 problem'],
  ['--lint --syntax scss', 'a{top:red} // b', 1, '', '1 problem'],
  ['--strictness error', 'a{top:red;left:red}', 1, '', '2 problems'],
  ['--strictness remove', 'a{top:red}', 0, 'a{}', '1 problem, 1 declaration removed'],
  ['--strictness off', 'a{top:red}', 0, 'a{top:red}', 'no problems'],
]) {
  test(`${args} exits ${code} on ${input}`, async (t) => {
    const result = await sandbox(t).run(args, { input });
    t.like(result, { code, stdout });
    t.true(result.stderr.split('\n').at(-2).startsWith(`1 file: ${summary}. `), result.stderr);
  });
}

test('JSON has every report with its range', async (t) => {
  const { stdout } = await sandbox(t, { 'a.css': css }).run('a.css b.css --check --format json');
  t.like(JSON.parse(stdout), {
    files: [
      {
        file: 'a.css',
        reports: [
          { code: 'missing-unit', line: 2, column: 12, endColumn: 13, property: 'margin', status: 'invalid' },
          { code: 'not-canonical', line: 3, column: 7, endColumn: 8, value: '0', suggestion: '0px' },
        ],
      },
      { file: 'b.css', failed: true, reports: [{ code: 'file-error' }] },
    ],
    summary: { files: 2, failed: 1, problems: 1, notCanonical: 1 },
  });
});

test('JSON leaves standard output to the CSS', async (t) => {
  const { stdout, stderr } = await sandbox(t).run('--format json', { input: 'a{top:0}' });
  t.deepEqual([stdout, JSON.parse(stderr).summary.files], ['a{top:0px}', 1]);
});

test('GitHub annotations are escaped', async (t) => {
  const { stdout } = await sandbox(t, { 'a,b.css': 'a{top:.5%}' }).run('. --check --format github');
  t.is(
    stdout.split('\n')[0],
    '::error file=a%2Cb.css,line=1,endLine=1,col=7,endColumn=9,title=not-canonical::"top: .5%25" should be written "0.5%25".',
  );
});

test('GitHub gets paths from the root of the repository, and the worst first', async (t) => {
  const box = sandbox(t, { '.git/HEAD': '', 'web/a.css': 'a{top:red}', 'web/b.css': 'b{', 'web/0.css': 'a{top:0}' });
  const heads = async (args) =>
    (await box.run(`. --format github ${args}`, { folder: 'web' })).stdout.match(/^::\w+ [^,]+/gm);
  t.deepEqual(await heads('--check'), ['::error file=web/a.css', '::error file=web/b.css', '::error file=web/0.css']);
  t.deepEqual(await heads('--write'), ['::error file=web/b.css', '::warning file=web/a.css']);
});

test('the count tells what was checked from what was skipped', async (t) => {
  const input = 'a { top: 0; left: red; color: var(--a); --b: 1; *zoom: 1 }';
  const { stdout } = await sandbox(t).run('--lint - --format json', { input });
  t.deepEqual(JSON.parse(stdout).summary.declarations, { checked: 2, skipped: 3 });
});

test('--quiet shows only errors, and what was not checked', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:red}', 'more/b.css': '', 'more/c.scss': '' });
  t.like(await box.run('a.css --quiet --minify'), { code: 0, stdout: 'a{top:red}', stderr: '' });
  t.regex((await box.run('a.css -q --lint')).stderr, /^a\.css:1:7: error: [^]*\n1 file: 1 problem\./);
  t.regex((await box.run('more -q')).stderr, /^Passed over 1 other file \(\.scss\)\..*\n$/);
});

test('no control character is printed, and no name starts a command of GitHub Actions', async (t) => {
  const box = sandbox(t, { '::error::a.css': 'a { top: "\x1b[2J" }' });
  for (const args of [
    ['--lint'],
    ['--lint', '--format', 'github'],
    ['explain', 'top: "\x1b[2J"'],
    ['explain', '\x1b[2J'],
  ]) {
    const { stdout, stderr } = await box.run(args);
    t.regex(stdout + stderr, /\[2J/);
    t.notRegex(stdout + stderr, /(?!\n)\p{Cc}|^::error::a/mu);
  }
});

test('JSON has the data of each diagnostic', async (t) => {
  const { stdout } = await sandbox(t, { 'a.css': 'a{top:1;height:1dvh}' }).run([
    '--lint',
    '--targets',
    'safari 15',
    '--format',
    'json',
  ]);
  t.like(JSON.parse(stdout).files[0].reports, [
    { edits: [{ start: 6, end: 7, text: '1px' }] },
    { browsers: ['safari 15'] },
  ]);
});

test('targets with no browser that we know are an error', async (t) => {
  const box = sandbox(t, { 'a.css': '', '.browserslistrc': '[legacy]\nsafari 15' });
  for (const [query, cause] of [
    ['op_mini all', /no data on \(op_mini all\)/],
    ['project', /selects no browser/],
  ]) {
    const { code, stderr } = await box.run(['--lint', '--targets', query]);
    t.is(code, 2);
    t.regex(stderr, cause);
  }
});
