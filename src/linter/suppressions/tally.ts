/** The problems that a project has accepted, and the file that stores them. `docs/gate.md` describes its format. */
import { isRecord } from '../../engine/option-checks.js';
import { plainText } from './plain-text.js';

const VERSION = 1;

/** How often each problem occurs, by `keyOf()`. */
export type Tally = Map<string, number>;

type Parts = [file: string, code: string, text: string];

export const keyOf = (...[file, code, text]: Parts): string => JSON.stringify([file, code, plainText(text)]);
export const partsOf = (key: string): Parts => JSON.parse(key) as Parts;

/** Throws on a text that this release cannot read whole. */
export function parseSuppressions(text: string, fileName: string): Tally {
  const refusal = (cause: string): Error => new Error(`The suppressions file ${fileName} ${cause}`);
  const damaged = (cause: string): Error => refusal(`is damaged: ${cause}. Mend it, or take it from version control.`);
  function entriesOf(value: unknown, place: string): [string, unknown][] {
    if (!isRecord(value)) throw damaged(`${place} is not an object`);
    return Object.entries(value);
  }

  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    if (!/^<{7}/m.test(text)) throw damaged((error as Error).message);
    throw refusal('has the marks of a merge conflict. Take either side, and then run with --prune-suppressions.');
  }
  const { version, files, ...others } = Object.fromEntries(entriesOf(stored, 'its content'));
  if (typeof version === 'number' && version > VERSION)
    throw refusal(`has version ${String(version)}, which needs a later release of postcss-canonical-values.`);
  if (version !== VERSION) throw damaged(`it has no "version": ${String(VERSION)}`);
  for (const name of Object.keys(others)) throw damaged(`it has the unknown field "${name}"`);

  const tally: Tally = new Map();
  for (const [file, codes] of entriesOf(files, '"files"'))
    for (const [code, texts] of entriesOf(codes, `"${file}"`))
      for (const [declaration, count] of entriesOf(texts, `"${code}" of "${file}"`)) {
        if (typeof count !== 'number' || !Number.isInteger(count) || count < 1)
          throw damaged(`"${declaration}" of "${file}" has no count`);
        const key = keyOf(file, code, declaration);
        tally.set(key, (tally.get(key) ?? 0) + count);
      }
  return tally;
}

/** Sorted, and with a line for each problem, so that two branches' changes merge. */
export function printSuppressions(tally: Tally): string {
  type Table<Value> = Record<string, Value>;
  // A file may be named `constructor`, so a table has no prototype.
  const table = <Value>(): Table<Value> => Object.create(null) as Table<Value>;
  const files = table<Table<Table<number>>>();
  for (const key of [...tally.keys()].sort()) {
    const [file, code, text] = partsOf(key);
    ((files[file] ??= table())[code] ??= table())[text] = tally.get(key) ?? 0;
  }
  return `${JSON.stringify({ version: VERSION, files }, undefined, 2)}\n`;
}
