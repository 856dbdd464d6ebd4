import { readFileSync } from 'node:fs';
import test from 'ava';
import plugin from 'postcss-canonical-values/stylelint';
import stylelint from 'stylelint';
import { sandbox } from '../cli/sandbox.js';

const [, documented] = /export default ([^]*?);\n```/.exec(
  readFileSync(new URL('../../docs/stylelint.md', import.meta.url), 'utf8'),
);
const { rules } = new Function(`return ${documented}`)();

const files = {
  'tokens.css':
    ':root { --gap: 8px; --ink: red } @property --turn { syntax: "<angle>"; inherits: true; initial-value: 0deg }',
  'more.scss': '// A comment.\n$size: 1px;\n:root { --size: #{$size}; --wait: 1s }',
  'page.html': '<style>:root { --first: 1px }</style><style>:root { --second: 1px }</style>',
};

async function messages(box, code, config = { rules }, codeFilename = undefined) {
  const referenceFiles = [
    'tokens.css',
    { files: 'more.scss', customSyntax: await import('postcss-scss') },
    { files: 'page.html', customSyntax: (await import('postcss-html')).default },
  ];
  const cwd = box.path('.');
  const linted = await stylelint.lint({
    code,
    codeFilename,
    cwd,
    configBasedir: cwd,
    config: { plugins: [plugin], referenceFiles, ...config },
  });
  return linted.results[0].warnings.map(({ text }) => text);
}

test('the documented configuration follows var() into referenceFiles', async (t) => {
  const box = sandbox(t, files);
  for (const [declarations, count] of [
    ['--own: 1px; color: var(--own)', 1],
    ['color: var(--gap)', 1],
    ['color: var(--wait)', 1],
    ['color: var(--first); background-color: var(--second)', 2],
    ['top: var(--turn)', 1],
    ['--turn: red', 1],
    ['top: var(--gap); color: var(--ink); rotate: var(--turn); --turn: 1rad', 0],
    ['color: var(--size)', 0],
    // An undefined name is for no-unknown-custom-properties.
    ['color: var(--nowhere)', 0],
  ])
    t.is((await messages(box, `a { ${declarations} }`)).length, count, declarations);
});

test('a reference file is read again once it changes, and its text in an editor wins', async (t) => {
  const box = sandbox(t, files);
  t.regex((await messages(box, 'a { color: var(--gap) }'))[0], /"--gap" holds "8px" \(.*tokens\.css:1\)/);
  t.deepEqual(await messages(box, ':root { --ink: 0px } a { top: var(--ink) }', { rules }, box.path('tokens.css')), []);
  box.write('tokens.css', ':root { --gap: blue }');
  t.deepEqual(await messages(box, 'a { color: var(--gap) }'), []);
});

test('without variables, referenceFiles brings no report', async (t) => {
  const config = { rules: { 'canonical-values/check': true } };
  t.deepEqual(await messages(sandbox(t, files), 'a { color: var(--gap); --turn: red }', config), []);
});
