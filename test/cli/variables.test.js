import test from 'ava';
import { placesIn, sandbox } from './sandbox.js';

const files = {
  'src/a.vue': '<style>a { top: var(--ink); left: var(--gap); right: var(--set) }</style>',
  'src/z.scss': ':root { --ink: red }',
  'tokens.css': ':root { --gap: 1px }',
};

for (const [args, config, codes] of [
  ['', {}, []],
  ['--variables', {}, ['variable-type']],
  ['--variables --ignore z.scss', {}, []],
  ['--variables-files tokens.css', {}, ['variable-type', 'unknown-variable']],
  ['--variables-files tokens.css --variables-ignore=--set,--ink', {}, []],
  ['--variables', { variables: { files: ['tokens.css'] } }, ['variable-type', 'unknown-variable']],
  ['--variables-ignore=/set$/', { variables: { files: ['tokens.css'] } }, ['variable-type']],
]) {
  test(`"${args}" with the config ${JSON.stringify(config)} reports [${codes}]`, async (t) => {
    const box = sandbox(t, { ...files, 'canonical-values.config.json': JSON.stringify(config) });
    const { stdout } = await box.run(`src --lint --format json ${args}`);
    t.deepEqual(
      placesIn(stdout).map((report) => report.replace(/:\S+/, '')),
      codes.map((code) => `src/a.vue ${code}`),
    );
  });
}

test('a missing file of definitions is one error', async (t) => {
  t.like(await sandbox(t, files).run('--lint --variables-files none.css'), {
    code: 2,
    stderr: 'canonical-values: The option variables.files names "none.css", which is not a file.\n',
  });
});
