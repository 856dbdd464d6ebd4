/** What is done to an open input: a check alone, or all that leads to its output. */
import { resolve } from 'node:path';
import { withName } from '../../engine/diagnose/words/excerpt.js';
import type { Diagnostic, OpenFile } from '../../linter/open-file.js';
import type { Policy } from '../../stylesheet/checks/index.js';
import { rangeInFile } from '../../stylesheet/nodes/written-text.js';
import { Refusal } from '../exit/refusal.js';
import { writeFile } from '../files/write-file.js';
import { isError, NOT_CANONICAL, quote } from '../reports/report.js';
import type { FileResult } from '../reports/report.js';
import type { OpenInput, Run } from './open.js';
import { print, wholeTreeOf } from './print.js';
import type { StandardOutput } from './print.js';

/** `--lint` and `--check`. Browsers get the source, so it is judged before anything in it is respelled. */
export function checkOnly({ file }: OpenInput, { command, acceptance }: Run, result: FileResult): void {
  const policy: Policy = { severity: 'error', acceptance };
  result.declarations = file.count();
  const diagnostics = file.diagnose(policy);
  if (!command.lint) file.respell();
  const respellings = respellingsIn(file).filter((each) => !acceptance?.accepts(each, file.stylesheet.path));
  result.reports = [...result.reports, ...diagnostics, ...respellings, ...file.unusedDisables(policy)];
}

function respellingsIn(file: OpenFile): Diagnostic[] {
  const { configuration, rewrites } = file.stylesheet;
  const severity = configuration.severityOf(NOT_CANONICAL, 'error');
  if (!severity) return [];
  return [...rewrites.values()].map((rewrite) => {
    const { name: property, before: value, after: suggestion } = rewrite;
    const message = `${quote(withName(property, value))} should be written ${quote(suggestion)}.`;
    const edit = file.editOf(rewrite);
    const { start, end } = edit;
    return file.place({
      severity,
      code: NOT_CANONICAL,
      message,
      start,
      end,
      edits: [edit],
      property,
      value,
      suggestion,
    });
  });
}

export async function transform(
  opened: OpenInput,
  { command, configuration, acceptance }: Run,
  result: FileResult,
  to: { target: string | undefined; stdout: StandardOutput | undefined },
): Promise<void> {
  const { input, bytes, decoded, file } = opened;
  const isWhole = file.source.unread.length === 0;
  const minifier = command.minify && isWhole ? await import('../minify/minify.js') : undefined;
  const root = minifier && wholeTreeOf(opened);
  if (minifier && !root) throw new Refusal('--minify takes only CSS, and this file has front matter or template tags.');
  if (root) minifier.prepareToMinify(root);

  result.declarations = file.count();
  file.respell();
  const policy: Policy = { severity: configuration.strictness === 'error' ? 'error' : 'warning', acceptance };
  result.reports = result.reports.concat(file.diagnose(policy), file.unusedDisables(policy));
  // However mild its report, a file with no output has failed.
  result.failed = !isWhole;
  if (command.images) await inlineImages(file, command.images, result);
  if (!isWhole || result.reports.some(isError)) return;
  if (root) minifier.minifyBlock(root);

  const { target, stdout } = to;
  const printed = print(opened, target, command);
  const output = Buffer.concat([decoded.mark, decoded.encode(printed.text)]);
  stdout?.write(printed.text, decoded);
  if (target !== undefined) {
    const isInPlace = input.path !== undefined && resolve(target) === resolve(input.path);
    result.written = await writeFile(target, output, isInPlace ? bytes : undefined);
    if (result.written) result.output = output;
    if (printed.map !== undefined) await writeFile(`${target}.map`, Buffer.from(printed.map));
  }
  if (minifier) result.bytes = { before: bytes.length, after: output.length };
}

async function inlineImages(
  file: OpenFile,
  options: NonNullable<Run['command']['images']>,
  result: FileResult,
): Promise<void> {
  const { Inliner, readOptions } = await import('../../inline-images/inliner.js');
  const settings = readOptions(options);
  if (settings.maxSize === 0) return;
  const inliner = new Inliner(settings);
  const { stylesheet } = file;
  for (const node of stylesheet.nodes().declarations) {
    const { text, complaints } = inliner.inline(node, stylesheet.around(node).host, stylesheet.path);
    for (const { message } of complaints)
      result.reports.push(
        file.place({ severity: 'warning', code: 'not-inlined', message, ...rangeInFile(node), edits: [] }),
      );
    if (text !== undefined) file.rewrite(node, text);
  }
  result.dependencies.push(...inliner.dependencies);
}
