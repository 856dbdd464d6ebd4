import { join } from 'node:path';
import test from 'ava';
import { examplesFolder, run } from './project.js';

const folder = join(examplesFolder, 'typescript');

// The build fails on a type error.
test.before(() => run('npm run build', folder));

test('an ES module in TypeScript runs the plugin and canonicalize()', async (t) => {
  const [css, warning, ...outcomes] = (await run('npm start --silent', folder)).trimEnd().split('\n');
  t.is(css, 'a { color: rgb(0, 128, 128); width: 10 }');
  t.regex(warning, /^1:25 .*\(missing-unit\)$/);
  t.deepEqual(outcomes, ['1 1 0%', 'invalid: try flex', 'skipped: substitution']);
});

test('a CommonJS module in TypeScript runs the plugin and canonicalize()', async (t) => {
  t.is(await run('node dist/from-commonjs.cjs', folder), 'a { margin: 96px }\nrgba(255, 0, 0, 0.533)\n');
});
