/** The problems that a project has accepted, and the file that stores them. `docs/gate.md` describes its format. */
import { withName } from '../../engine/diagnose/words/excerpt.js';
import { isRecord } from '../../engine/option-checks.js';
import type { Diagnostic } from '../../stylesheet/nodes/diagnostic.js';

const VERSION = 1;

/** How often each problem occurs, by `keyOf()`. */
export type Tally = Map<string, number>;

type Parts = [file: string, code: string, text: string];

const keyOf = (...parts: Parts): string => JSON.stringify(parts);
export const partsOf = (key: string): Parts => JSON.parse(key) as Parts;

/** Meets the problems of one run in turn. Each of the accepted ones excuses one problem, and no more. */
export class Acceptance {
  readonly found: Tally = new Map();
  /** How many were excused. */
  count = 0;

  /** Without `accepted`, every problem is. `nameOf` gives the name that a path is stored under. */
  constructor(
    private readonly accepted: Tally | undefined,
    private readonly nameOf: (path: string) => string,
  ) {}

  accepts({ code, property = '', value = '' }: Diagnostic, path: string | undefined): boolean {
    if (path === undefined) return false;
    // A formatter may break a line anywhere, or change a file's line ends.
    const key = keyOf(this.nameOf(path), code, withName(property, value).trim().replace(/\s+/g, ' '));
    const occurrence = (this.found.get(key) ?? 0) + 1;
    this.found.set(key, occurrence);
    const isAccepted = !this.accepted || occurrence <= (this.accepted.get(key) ?? 0);
    if (isAccepted) this.count++;
    return isAccepted;
  }
}

/** Throws on a text that this release cannot read whole. */
export function parseSuppressions(text: string, fileName: string): Tally {
  const refusal = (cause: string): Error => new Error(`The suppressions file ${fileName} ${cause}`);
  const damaged = (cause: string): Error => refusal(`is damaged: ${cause}. Mend it, or delete it and write it again.`);
  function entriesOf(value: unknown, place: string): [string, unknown][] {
    if (!isRecord(value)) throw damaged(`${place} is not an object`);
    return Object.entries(value);
  }

  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch (error) {
    throw damaged(/^<{7}/m.test(text) ? 'it has the marks of a merge conflict' : (error as Error).message);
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
        tally.set(keyOf(file, code, declaration), count);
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
