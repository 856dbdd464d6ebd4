/** `--diff`. Its exit codes are those of `diff`: 0 for equal, 1 for different, and 2 for trouble. */
import type { CssSyntaxError } from 'postcss';
import { compare } from '../../diff/compare.js';
import type { Place } from '../../diff/comparing/difference.js';
import { parseStylesheet } from '../../diff/reading/parse.js';
import { causeOf, exitCodes } from '../exit/refusal.js';
import { decode } from '../files/encoding.js';
import { readInput } from '../files/inputs.js';
import type { Input } from '../files/inputs.js';
import { commandOf, nameForGitHub } from '../reports/github.js';
import type { Report } from '../reports/report.js';
import { count } from '../reports/summary.js';
import { paintFor, printable, printableName } from '../reports/terminal.js';
import type { DiffCommand } from '../usage/command.js';
import { pairsOf } from './pairs.js';
import type { Pair } from './pairs.js';
import { linesOf, review } from './review.js';
import type { FileDifference } from './review.js';

type Failure = Report & { file: string };

const kinds = ['changed', 'added', 'removed', 'reordered'] as const;

const wholeFile: Place = { conditions: [], selector: '', value: '', line: 1, column: 1, endLine: 1, endColumn: 1 };

async function differencesIn(
  { before, after }: Pair,
  precision: number | undefined,
  failures: Failure[],
): Promise<FileDifference[]> {
  const inFile = (place: Place | undefined, input: Input | undefined) =>
    place && input && { file: input.name, ...place };
  if (!before || !after)
    return [
      {
        kind: after ? 'added' : 'removed',
        conditions: [],
        selector: '',
        before: inFile(wholeFile, before),
        after: inFile(wholeFile, after),
      },
    ];
  let current = before;
  try {
    const old = parseStylesheet(decode(await readInput(before)).text, before.name);
    const fresh = parseStylesheet(decode(await readInput((current = after))).text, after.name);
    return compare(old, fresh, precision).map((difference) => ({
      ...difference,
      before: inFile(difference.before, before),
      after: inFile(difference.after, after),
      past: inFile(difference.past, after),
    }));
  } catch (error) {
    const { name, file = current.name, reason, line, column } = error as CssSyntaxError;
    const fault =
      name === 'CssSyntaxError'
        ? { code: 'syntax-error', message: `${reason}.`, line, column }
        : { code: 'file-error', message: causeOf(error) };
    failures.push({ file, severity: 'error', ...fault });
    return [];
  }
}

export async function diff({ before, after, ignore, precision, format, quiet }: DiffCommand): Promise<number> {
  const pairs = pairsOf(before, after, ignore);
  const failures: Failure[] = [];
  const results: { pair: Pair; found: FileDifference[] }[] = [];
  for (const pair of pairs) results.push({ pair, found: await differencesIn(pair, precision, failures) });
  const differences = results.flatMap(({ found }) => found);
  const counts = kinds.map((kind) => [kind, differences.filter((each) => each.kind === kind).length] as const);
  const summary = {
    files: pairs.length,
    failed: failures.length,
    differences: differences.length,
    ...Object.fromEntries(counts),
  };

  const byKind = counts.flatMap(([kind, amount]) => (amount > 0 ? `${String(amount)} ${kind}` : [])).join(', ');
  const verdict =
    differences.length > 0
      ? `${count(differences.length, 'difference')} (${byKind})`
      : failures.length === 0 && 'no differences';
  const parts = [verdict, failures.length > 0 && `${String(failures.length)} not compared`].filter(Boolean).join(', ');
  const closing = `${count(pairs.length, 'pair')} of stylesheets: ${parts}.`;

  const { stdout } = process;
  if (format === 'json')
    stdout.write(
      `${JSON.stringify({ differences, summary, ...(failures.length > 0 && { reports: failures }) }, undefined, 2)}\n`,
    );
  else if (format === 'github') {
    const annotations = results.flatMap(({ pair, found }) => found.map((each) => annotationOf(each, pair)));
    const commands = [...failures, ...annotations].map((each) =>
      commandOf({ ...each, file: nameForGitHub(each.file) }),
    );
    stdout.write(`${commands.join('')}${closing}\n`);
  } else {
    const paint = paintFor(stdout);
    if (!quiet) stdout.write(differences.map((each) => review(each, paint)).join(''));
    for (const { file, line, column, message } of failures)
      console.error(`${[printableName(file), line, column].filter(Boolean).join(':')}: error: ${printable(message)}`);
    if (!quiet || differences.length > 0) stdout.write(`${paint('bold', closing)}\n`);
  }
  return failures.length > 0 ? exitCodes.trouble : differences.length > 0 ? exitCodes.problems : exitCodes.success;
}

/** What was removed has no line in the second file, so it is said of that whole file. */
function annotationOf(difference: FileDifference, pair: Pair): Failure {
  const { line, column, endLine, endColumn } = difference.after ?? {};
  const message = linesOf(difference)
    .map(([sign, text]) => `${sign} ${text}`.trim())
    .join('\n');
  const file = (pair.after ?? pair.before)?.name ?? '';
  return { file, severity: 'error', code: difference.kind, message, line, column, endLine, endColumn };
}
