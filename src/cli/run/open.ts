/** One input, from its bytes to the CSS in it. */
import { extname } from 'node:path';
import type { CssSyntaxError } from 'postcss';
import { OpenFile } from '../../linter/open-file.js';
import type { Project } from '../../linter/project.js';
import type { Acceptance } from '../../linter/suppressions/acceptance.js';
import { Source } from '../../source/file/source.js';
import { mayHoldCss, readSource } from '../../source/languages.js';
import { countObjects } from '../../source/objects/sites.js';
import type { Configuration } from '../../stylesheet/options.js';
import { causeOf, Refusal } from '../exit/refusal.js';
import { decode } from '../files/encoding.js';
import type { Decoded } from '../files/encoding.js';
import { readInput } from '../files/inputs.js';
import type { Input } from '../files/inputs.js';
import { findAnnotation, previousMapOf } from '../maps/previous-map.js';
import type { PreviousMap } from '../maps/previous-map.js';
import type { FileResult } from '../reports/report.js';
import type { RunCommand } from '../usage/command.js';

/** What all the inputs of a run share. */
export interface Run {
  command: RunCommand;
  configuration: Configuration;
  project: Project;
  acceptance: Acceptance | undefined;
}

export interface OpenInput {
  input: Input;
  bytes: Buffer;
  decoded: Decoded;
  file: OpenFile;
  previousMap: PreviousMap;
}

/** Gives nothing for an input that need not be read, and throws for one that cannot be. */
export async function open(input: Input, run: Run, result: FileResult): Promise<OpenInput | undefined> {
  const { path, language } = input;
  const { minify, destination, map, root } = run.command;
  const bytes = await readInput(input);
  if (!language.read) {
    const extension = extname(path ?? '');
    const remedy = `Name one with --syntax, or leave them out with --ignore '*${extension}'.`;
    throw new Refusal(`There is no parser for ${extension || 'such'} files. ${remedy}`);
  }
  if (minify && language.form !== 'css')
    throw new Refusal('--minify takes only CSS. Minify what this file is compiled to.');
  const { objects, variables } = run.configuration;
  // A script with no CSS in it is not ours to refuse for its encoding.
  const ascii = language.form === 'css' ? '' : bytes.toString('latin1').replaceAll('\0', '');
  if (!objects && language.form !== 'dialect') result.uncheckedObjects = countObjects(ascii);
  if (destination.kind === 'nowhere' && !mayHoldCss(ascii, language, objects)) {
    if (variables && ascii.includes('--'))
      new OpenFile(new Source(ascii, { path }), run.configuration, run.project).define();
    return undefined;
  }

  const decoded = decode(bytes, language.form === 'markup');
  result.source = decoded.text;
  const annotation = map && findAnnotation(decoded.text, language);
  const previousMap = previousMapOf(annotation?.url, path, root);
  const source = readSource(
    decoded.text,
    { path, objects, map: language.form === 'css' && { prev: previousMap.prev } },
    language,
  );
  if (previousMap.file) result.dependencies.push(previousMap.file);
  if (previousMap.complaint) {
    const { line, column } = source.lines.positionAt(annotation?.start ?? 0);
    result.reports.push({
      severity: 'warning',
      code: 'map-not-followed',
      message: previousMap.complaint,
      line,
      column,
    });
  }
  return { input, bytes, decoded, previousMap, file: new OpenFile(source, run.configuration, run.project) };
}

export function fail(result: FileResult, error: unknown): void {
  result.failed = true;
  if (error instanceof Error && error.name === 'CssSyntaxError') {
    const { reason, input: { line, column } = error as CssSyntaxError } = error as CssSyntaxError;
    result.reports.push({ severity: 'error', code: 'syntax-error', message: `${reason}.`, line, column });
  } else {
    const message = error instanceof Refusal ? error.message : `Cannot process it: ${causeOf(error)}`;
    result.reports.push({ severity: 'error', code: 'file-error', message });
  }
}
