/** What a run does about the suppressions file once all is checked: add to it, prune it, or say that it could be pruned. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { SuppressionsFile } from '../../linter/suppressions/file.js';
import { Acceptance, partsOf, printSuppressions } from '../../linter/suppressions/tally.js';
import type { Tally } from '../../linter/suppressions/tally.js';
import { shownPath } from '../../platform/files.js';
import { writeFile } from '../files/write-file.js';
import type { FileResult, Report } from '../reports/report.js';
import { count } from '../reports/summary.js';
import type { RunCommand } from '../usage/command.js';

const total = (tally: Tally): number => [...tally.values()].reduce((a, b) => a + b, 0);

export class Suppressing {
  readonly acceptance: Acceptance;
  /** The files whose every problem has been met. */
  readonly #checked = new Set<string>();
  readonly #bytes: Buffer | undefined;

  constructor(
    private readonly file: SuppressionsFile,
    private readonly command: Pick<RunCommand, 'suppressAll' | 'prune'>,
  ) {
    this.acceptance = new Acceptance(command.suppressAll ? undefined : file.accepted, file.nameOf);
    this.#bytes = file.text === undefined ? undefined : readFileSync(file.path);
  }

  note({ path, failed }: FileResult): void {
    if (path !== undefined && !failed) this.#checked.add(this.file.nameOf(resolve(path)));
  }

  /** Writes the file if that was asked for, and gives what there is to say. */
  async finish(): Promise<Report[]> {
    const { file } = this;
    const { suppressAll, prune } = this.command;
    const remaining = this.#remaining();
    const mended = total(file.accepted) - total(remaining);
    const tally = new Map(prune ? remaining : file.accepted);
    if (suppressAll)
      for (const [key, found] of this.acceptance.found) tally.set(key, Math.max(found, tally.get(key) ?? 0));
    const isWritten = suppressAll || (prune && mended > 0);
    if (isWritten) await writeFile(file.path, Buffer.from(printSuppressions(tally)), this.#bytes);

    const gone = `${count(mended, 'suppressed problem')} no longer ${mended === 1 ? 'occurs' : 'occur'}`;
    const messages = [
      mended > 0 && (prune ? `${gone}.` : `${gone}. To forget what was mended, run with --prune-suppressions.`),
      isWritten && `${shownPath(file.path)} has ${count(total(tally), 'problem')}.`,
    ];
    return messages.flatMap((message) => (message ? { severity: 'warning', code: 'suppressions', message } : []));
  }

  /** The accepted problems that still occur, or may, in a file that this run did not check. */
  #remaining(): Tally {
    const { accepted, path } = this.file;
    const isThere = new Map<string, boolean>();
    const remaining: Tally = new Map();
    for (const [key, stored] of accepted) {
      const [name] = partsOf(key);
      if (!isThere.has(name)) isThere.set(name, existsSync(resolve(dirname(path), name)));
      const found = this.#checked.has(name) ? (this.acceptance.found.get(key) ?? 0) : isThere.get(name) ? stored : 0;
      if (found > 0) remaining.set(key, Math.min(stored, found));
    }
    return remaining;
  }
}
