/** `--fix`: applies the suggestions that are sure, and changes no other byte. */
import { applyEdits } from '../../linter/edits.js';
import { OpenFile } from '../../linter/open-file.js';
import type { Diagnostic } from '../../linter/open-file.js';
import { readSource } from '../../source/languages.js';
import { writeFile } from '../files/write-file.js';
import { quote } from '../reports/report.js';
import type { FileResult, Report } from '../reports/report.js';
import type { OpenInput, Run } from './open.js';

/** A value has one report at a time, so one with several mistakes takes several passes. */
const MAX_PASSES = 10;

/** Of the repairs that touch each other, the first. */
function withoutOverlaps(diagnostics: Diagnostic[]): Diagnostic[] {
  let done = -1;
  return diagnostics.filter(({ edits }) => {
    if (edits.some(({ start }) => start <= done)) return false;
    done = Math.max(...edits.map(({ end }) => end));
    return true;
  });
}

function reportOfFix(diagnostic: Diagnostic, text: string): Report {
  const changes = diagnostic.edits.map(({ start, end, text: after }) => {
    const before = quote(text.slice(start, end));
    return start === end
      ? `${quote(after)} is added`
      : after
        ? `${before} is now ${quote(after)}`
        : `${before} is gone`;
  });
  const { property, code } = diagnostic;
  const place = property && !/^unknown-(?:property|at-rule)$/.test(code) ? ` in ${quote(property)}` : '';
  return { ...diagnostic, message: `${changes.join(', ')}${place}.` };
}

/** Gives the input as it is afterwards. A file that could not be read whole is not written. */
export async function fix(opened: OpenInput, { configuration, project }: Run, result: FileResult): Promise<OpenInput> {
  const { input, bytes, decoded } = opened;
  const fixes: Report[] = [];
  let { file } = opened;
  for (let pass = 0; pass < MAX_PASSES && file.source.unread.length === 0; pass++) {
    const { text, reading } = file.source;
    const repairs = withoutOverlaps(file.repairs());
    if (repairs.length === 0) break;
    const edits = repairs.flatMap((repair) => repair.edits);
    const mended = readSource(applyEdits(text, edits), reading, input.language);
    if (mended.unread.length > 0) break;
    for (const repair of repairs) fixes.push(reportOfFix(repair, text));
    file = new OpenFile(mended, configuration, project);
  }
  if (fixes.length === 0 || input.path === undefined) return opened;
  const output = Buffer.concat([decoded.mark, decoded.encode(file.source.text)]);
  result.written = await writeFile(input.path, output, bytes);
  Object.assign(result, { fixes, source: file.source.text });
  return { ...opened, file };
}
