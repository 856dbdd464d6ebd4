/** One input, read and parsed. */
import { dirname } from 'node:path';
import type { Document, ProcessOptions, Root } from 'postcss';
import { Refusal } from '../exit/refusal.js';
import { decode } from '../files/encoding.js';
import type { Decoded } from '../files/encoding.js';
import { readInput } from '../files/inputs.js';
import type { Input } from '../files/inputs.js';
import { findAnnotation } from '../maps/annotations.js';
import { previousMapOf } from '../maps/previous-map.js';
import type { PreviousMap } from '../maps/previous-map.js';
import { isFailure, NOT_CHECKED, reportOfFailure } from '../reports/report.js';
import type { FileResult, Report } from '../reports/report.js';
import { languageOfFile } from '../sources/languages.js';
import { Lines } from '../sources/lines.js';
import { mayHoldCss, parseSource } from '../sources/parse.js';
import { Parsing } from '../sources/parsing.js';
import type { RunCommand } from '../usage/command.js';

export interface Source extends Decoded {
  input: Input;
  size: number;
  /** Nothing where the text holds no CSS. */
  tree: Root | Document | undefined;
  options: ProcessOptions;
  previousMap: PreviousMap;
}

/** A result that is yet to be completed. It has no source if nothing more can be done. */
export interface Opened {
  result: FileResult;
  source?: Source;
}

export function fail(result: FileResult, error: unknown): void {
  result.reports.push(reportOfFailure(error));
  result.failed = true;
}

export async function open(input: Input, command: RunCommand): Promise<Opened> {
  const { name: file, path } = input;
  const result: FileResult = { file, path, source: '', reports: [], written: false, failed: false, dependencies: [] };
  try {
    const bytes = await readInput(input);
    if (command.minify && input.language.form !== 'css')
      throw new Refusal('--minify takes only CSS. Minify what this file is compiled to.');
    if (command.destination.kind === 'nowhere' && !mayHoldCss(asciiOf(bytes), input.language)) return { result };
    const decoded = decode(bytes, input.language.form === 'markup');
    result.source = decoded.text;
    return { result, source: { ...decoded, input, size: bytes.length, ...parse(input, result, command) } };
  } catch (error) {
    fail(result, error);
    return { result };
  }
}

/** In any encoding. A script with no CSS in it is not ours to refuse for its other bytes. */
const asciiOf = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\0', '');

function parse(
  { path, language }: Input,
  result: FileResult,
  { map, root, syntax }: RunCommand,
): Pick<Source, 'tree' | 'options' | 'previousMap'> {
  const text = result.source;
  const annotation = map && findAnnotation(text, language);
  const previousMap = previousMapOf(annotation?.url, path, root);
  const report = (severity: Report['severity'], code: string, message: string, offset = 0): void => {
    const { line, column } = new Lines(text).positionAt(offset);
    result.reports.push({ severity, code, message, line, column });
  };
  if (previousMap.complaint) report('warning', 'map-not-followed', previousMap.complaint, annotation?.start);
  if (previousMap.file) result.dependencies.push(previousMap.file);

  // Parsers and checks tell the language by the file's name.
  const isRenamed = language === syntax && language.form !== 'css' && languageOfFile(path ?? '') !== language;
  const from = isRenamed && language.extension ? `${path ?? 'stdin'}.${language.extension}` : path;
  const options = { from, map: language.form === 'css' && { prev: previousMap.prev } };
  const parsing = new Parsing(text, options, dirname(path ?? '.'));
  const tree = parseSource(parsing, language);

  for (const { offset, message, isGuess } of parsing.unread)
    report(isGuess ? 'warning' : 'error', NOT_CHECKED, message, offset);
  if (parsing.missingParsers.size > 0) {
    result.missingParsers = [...parsing.missingParsers];
    result.dependencies.push('package.json');
  }
  result.failed = result.missingParsers !== undefined || result.reports.some(isFailure);
  return { tree, options: parsing.options, previousMap };
}
