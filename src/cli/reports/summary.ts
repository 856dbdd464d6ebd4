import type { Counts } from '../../linter/open-file.js';
import { isError, isFailure, NOT_CANONICAL } from './report.js';
import type { FileResult, Report, Sizes } from './report.js';

const number = (amount: number): string => String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
export const count = (amount: number, noun: string): string => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const wordSizes = ({ before, after }: Sizes): string =>
  `${number(before)} -> ${count(after, 'byte')}${before > 0 ? ` (${((100 * after) / before).toFixed(1)}%)` : ''}`;

/** The closing count. */
export class Summary {
  files = 0;
  written = 0;
  failed = 0;
  errors = 0;
  problems = 0;
  removed = 0;
  notCanonical = 0;
  passedOver = 0;
  uncheckedObjects = 0;
  declarations: Counts = { checked: 0, skipped: 0 };
  bytes: Sizes | undefined;

  add({ reports, written, failed, bytes, declarations, uncheckedObjects = 0 }: FileResult): void {
    const notCanonical = reports.filter(({ code }) => code === NOT_CANONICAL).length;
    this.files++;
    this.written += Number(written);
    this.failed += Number(failed);
    this.errors += reports.filter(isError).length;
    this.problems += reports.length - notCanonical - reports.filter(isFailure).length;
    this.removed += failed ? 0 : reports.filter(({ removed }) => removed).length;
    this.uncheckedObjects += uncheckedObjects;
    this.notCanonical += notCanonical;
    this.declarations.checked += declarations?.checked ?? 0;
    this.declarations.skipped += declarations?.skipped ?? 0;
    if (!bytes) return;
    const { before = 0, after = 0 } = this.bytes ?? {};
    this.bytes = { before: before + bytes.before, after: after + bytes.after };
  }

  toString(): string {
    const parts = [
      this.problems > 0 ? count(this.problems, 'problem') : this.failed < this.files && 'no problems',
      this.removed > 0 && `${count(this.removed, 'declaration')} removed`,
      this.notCanonical > 0 && `${count(this.notCanonical, 'value')} to rewrite`,
      this.written > 0 && `${number(this.written)} written`,
      this.failed > 0 && `${number(this.failed)} failed`,
      this.files > 1 && this.bytes && wordSizes(this.bytes),
    ];
    const { checked, skipped } = this.declarations;
    const files = `${count(this.files, 'file')}: ${parts.filter(Boolean).join(', ') || 'nothing to do'}.`;
    const objects =
      this.uncheckedObjects > 0
        ? ` ${count(this.uncheckedObjects, 'style object')} not checked, for want of --objects.`
        : '';
    return `${files} ${count(checked, 'declaration')} checked, ${number(skipped)} skipped.${objects}`;
  }
}

/** Shows a run in one of the formats. */
export interface Reporter {
  file(result: FileResult): void;
  /** Notices are reports on the whole run. */
  close(summary: Summary, notices: Report[]): void;
}
