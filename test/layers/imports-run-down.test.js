import test from 'ava';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import rule from './imports-run-down.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { own: { rules: { rule } } },
  rules: { 'own/rule': 'error' },
};

const messagesOf = (file, source) =>
  new Linter()
    .verify(source, config, `${process.cwd()}/src/${file}`)
    .map(({ message }) => message)
    .join();

test('an import that runs down passes', (t) => {
  t.is(messagesOf('engine/match/run.ts', "import { keyword } from '../model/value.js';"), '');
});

test('an import that runs up or in a circle fails, be it of a type or lazy', (t) => {
  for (const [file, source, expected] of [
    ['engine/model/value.ts', "import type { Run } from '../match/run.js';", /match\/ is above/],
    ['engine/judge.ts', "await import('../stylesheet/options.js');", /stylesheet\/ is above/],
    ['source/languages.ts', "import '../linter/project.js';", /linter\/ is above/],
    ['engine/match/run.ts', "import type { Matcher } from './matcher.js';", /circle: .*matcher.ts > .*run.ts/],
    ['cli/files/new.ts', "import { help } from '../usage/help.js';", /circle: src\/cli\/usage > src\/cli\/files/],
    ['engine/judge.ts', "import 'node:fs';", /may not know node:fs/],
  ]) {
    t.regex(messagesOf(file, source), expected);
  }
});
