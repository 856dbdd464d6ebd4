/** What a run does about the suppressions file once all is checked: add to it, prune it, or say that it could be pruned. */
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { SuppressionsFile } from '../../linter/suppressions/file.js';
import { Acceptance } from '../../linter/suppressions/acceptance.js';
import { couldFind } from '../../linter/suppressions/coverage.js';
import { partsOf, printSuppressions } from '../../linter/suppressions/tally.js';
import type { Tally } from '../../linter/suppressions/tally.js';
import { shownPath } from '../../platform/files.js';
import { holds, realPathOf } from '../../platform/folders.js';
import { isFolder } from '../files/inputs.js';
import type { Selection } from '../files/selection.js';
import { writeFile } from '../files/write-file.js';
import { isUnread } from '../reports/report.js';
import type { FileResult, Report } from '../reports/report.js';
import { count } from '../reports/summary.js';
import type { Run } from './open.js';

const total = (tally: Tally): number => [...tally.values()].reduce((a, b) => a + b, 0);

export class Suppressing {
  readonly acceptance: Acceptance;
  /** The files whose every problem has been met. */
  readonly #checked = new Set<string>();
  readonly #bytes: Buffer | undefined;

  constructor(
    private readonly file: SuppressionsFile,
    private readonly run: Run,
  ) {
    this.acceptance = new Acceptance(run.command.suppressAll ? undefined : file.accepted, file.nameOf);
    this.#bytes = file.text === undefined ? undefined : readFileSync(file.path);
  }

  note({ path, failed, reports }: FileResult): void {
    if (path !== undefined && !failed && !reports.some(isUnread)) this.#checked.add(this.file.nameOf(resolve(path)));
  }

  /** Writes the file if that was asked for, and gives what there is to say. */
  async finish({ passedOver }: Selection): Promise<Report[]> {
    const { file } = this;
    const { suppressAll, prune, operands, lint } = this.run.command;
    const hasFolder = operands.some((operand) => isFolder(operand) && holds(realPathOf(operand), file.folder));
    const remaining = this.#remaining(hasFolder && (lint || passedOver.length === 0));
    const mended = total(file.accepted) - total(remaining);
    const tally = new Map(prune ? remaining : file.accepted);
    if (suppressAll)
      for (const [key, found] of this.acceptance.found) tally.set(key, Math.max(found, tally.get(key) ?? 0));
    // A file that says the same is left as it is, since a formatter may have been over it.
    const isWritten = !isDeepStrictEqual(tally, file.accepted) || (suppressAll && file.text === undefined);
    if (isWritten) await writeFile(file.path, Buffer.from(printSuppressions(tally)), this.#bytes);

    const gone = `${count(mended, 'suppressed problem')} no longer ${mended === 1 ? 'occurs' : 'occur'}`;
    const messages = [
      mended > 0 && (prune ? `${gone}.` : `${gone}. To forget what was mended, run with --prune-suppressions.`),
      (isWritten || suppressAll) && `${shownPath(file.path)} has ${count(total(tally), 'problem')}.`,
    ];
    return messages.flatMap((message) => (message ? { severity: 'warning', code: 'suppressions', message } : []));
  }

  /** The accepted problems that still occur, or may, since this run did not look for them. */
  #remaining(isWhole: boolean): Tally {
    const { accepted, folder } = this.file;
    const { configuration } = this.run;
    const isThere = new Map<string, boolean>();
    const remaining: Tally = new Map();
    for (const [key, stored] of accepted) {
      const [name, code, text] = partsOf(key);
      if (!isThere.has(name)) isThere.set(name, existsSync(resolve(folder, name)));
      if (!isThere.get(name)) continue;
      const wasSought = this.#checked.has(name) && couldFind(code, text, configuration, isWhole);
      const left = wasSought ? Math.min(stored, this.acceptance.found.get(key) ?? 0) : stored;
      if (left > 0) remaining.set(key, left);
    }
    return remaining;
  }
}
