import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import fc from 'fast-check';
import { importSource } from '../../bundle.js';

const { parsePlain } = await importSource('src/engine/syntax/parse-plain.ts');
const { parseAny } = await importSource('src/engine/syntax/parse.ts');

const pieces = [
  ...'aeE_-+*/,.%#()"\'\\ \n0159é',
  '--',
  'px',
  'url(',
  'f(',
  '") ',
  '"a"',
  '1.5',
  '123456789',
  ' - ',
  '/*',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 7, size: 'max' }).map((parts) => parts.join(''));

test('the short cut reads what the full tokenizer reads, or gives up', (t) => {
  const read = fc.sample(text, { seed: 1, numRuns: 60_000 }).filter((source) => parsePlain(source));
  t.true(read.length > 3000);
  t.deepEqual(
    read.filter((source) => !isDeepStrictEqual(structuredClone(parsePlain(source)), structuredClone(parseAny(source)))),
    [],
  );
});
