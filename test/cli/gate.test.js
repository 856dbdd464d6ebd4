/** `--recommended`, `--severity`, `--max-warnings` and the quiet targets, from flags and from the config file. */
import test from 'ava';
import { sandbox } from './sandbox.js';

/** Each report as `severity code`, after the exit code. */
async function outcome(t, files, args, config = {}) {
  const box = sandbox(t, { ...files, 'canonical-values.config.json': JSON.stringify(config) });
  const { code, stdout } = await box.run(`--lint --format json ${args}`);
  const reports = JSON.parse(stdout).files.flatMap((file) => file.reports);
  return [code, ...reports.map((report) => `${report.severity} ${report.code}`)];
}

const typo = { 'a.css': 'a{colr:red;top:1}' };
const modern = { 'a.css': 'a{user-select:none;text-wrap:balance;height:1dvh}' };
const everyCheck = {
  'a.css': ':root{--a-gap:8}a{top:var(--a-gap);left:var(--a-lost);float:top}@meida print{}',
  'b.jsx': `<p style={{ display: 'flx' }} />`,
  'c.twig': '<p style="top:1">',
  'd.svg': '<svg style="top:1"/>',
};
const unsupported = (count) => [1, ...Array(count).fill('error unsupported')];
const unused = { 'a.css': 'a{top:0;/* canonical-values-disable-line */}' };

for (const [files, args, config, expected] of [
  [
    everyCheck,
    '--recommended',
    { recommended: true },
    [
      1,
      ...['error variable-type', 'warning unknown-variable', 'error unsupported', 'error unknown-at-rule'],
      ...['error unknown-keyword', 'error missing-unit'],
    ],
  ],
  [
    typo,
    '--severity unknown-property=warn,missing-unit=off',
    { severity: { 'unknown-property': 'warn', 'missing-unit': 'off' } },
    [0, 'warning unknown-property'],
  ],
  [
    { 'a.css': 'a{top:1}' },
    '--severity missing-unit=warn --max-warnings 0',
    { severity: { 'missing-unit': 'warn' }, maxWarnings: 0 },
    [1, 'warning missing-unit'],
  ],
  [
    { 'a.css': 'a{top 1}' },
    '--severity syntax-error=warn --max-warnings 1',
    { severity: { 'syntax-error': 'warn' }, maxWarnings: 1 },
    [0, 'warning syntax-error'],
  ],
  [modern, '--targets safari>=15 --prefixes-later', { targets: 'safari 15', prefixesLater: true }, unsupported(2)],
  [
    modern,
    '--targets safari>=15 --ignore-unsupported enhancements,dvh',
    { targets: 'safari 15', ignoreUnsupported: ['enhancements', 'dvh'] },
    unsupported(1),
  ],
  [modern, '--targets safari>=15 --recommended', { targets: 'safari 15', recommended: true }, unsupported(1)],
  [unused, '--report-unused-disables', { reportUnusedDisables: true }, [1, 'error unused-disable']],
  [
    { 'a.css': '@import ".tokens/a";a{top:var(--a)}', '.tokens/a.css': ':root{--a:red}' },
    '--variables-imports',
    { variables: { imports: true } },
    [1, 'error variable-type'],
  ],
]) {
  test(`${args} does as the config file does`, async (t) => {
    t.deepEqual(await outcome(t, files, args), expected);
    t.deepEqual(await outcome(t, files, '', config), expected);
  });
}

test('recommended only changes defaults', async (t) => {
  const off = { recommended: true, variables: false, targets: false, atRules: false, objects: false };
  t.deepEqual(await outcome(t, everyCheck, '', off), [1, 'error missing-unit']);
  const strict = { recommended: true, targets: 'safari 15', prefixesLater: false, ignoreUnsupported: false };
  t.deepEqual(await outcome(t, modern, '', strict), unsupported(3));
});

test("a flag's severity is added to the config file's", async (t) => {
  const config = { severity: { 'unknown-property': 'warn', 'missing-unit': 'warn' } };
  t.deepEqual(await outcome(t, typo, '--severity missing-unit=error', config), [
    1,
    'warning unknown-property',
    'error missing-unit',
  ]);
});

test('a file with a syntax error is not written, even if that is only a warning', async (t) => {
  const box = sandbox(t, { 'a.css': 'a{top:0;left 1}' });
  t.like(await box.run('a.css --write --severity syntax-error=warn'), { code: 2 });
  t.is(box.text('a.css'), 'a{top:0;left 1}');
});

test('a comment that only holds back a rewrite is used under --check, and unused under --lint', async (t) => {
  const box = sandbox(t, unused);
  t.like(await box.run('--check . --report-unused-disables'), { code: 0 });
  t.like(await box.run('--lint --report-unused-disables'), { code: 1 });
});
