/** Which stylesheets `--diff` compares: two files, or the like-named files of two folders. */
import { existsSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { css, languageOfFile } from '../../source/languages.js';
import { Refusal } from '../exit/refusal.js';
import { isFolder, STDIN } from '../files/inputs.js';
import type { Input } from '../files/inputs.js';
import { Selection } from '../files/selection.js';

/** A file that only one of two folders has stands alone. */
export interface Pair {
  before?: Input | undefined;
  after?: Input | undefined;
}

function inputOf(operand: string): Input {
  if (operand === STDIN) return { name: '<stdin>', language: css };
  const language = languageOfFile(operand) ?? css;
  if (language.form === 'css' && !language.optionalAs) return { name: operand, path: operand, language };
  throw new Refusal(`--diff compares CSS, and ${operand} is none. Compile it first, and compare the results.`);
}

function filesIn(folder: string, ignore: string[]): Map<string, Input> {
  const { inputs, passedOver } = new Selection({ operands: [folder], ignore, lint: false, syntax: undefined });
  const failed = inputs.find(({ failure }) => failure);
  const hasDialects = passedOver.some((path) => languageOfFile(path)?.form === 'dialect');
  if (failed)
    throw new Refusal(
      `${failed.name}: ${failed.failure ?? ''}${hasDialects ? ' Compile its Sass or Less first.' : ''}`,
    );
  return new Map(inputs.map((input) => [relative(folder, input.name), input]));
}

export function pairsOf(before: string, after: string, ignore: string[]): Pair[] {
  if (isFolder(before) && isFolder(after)) {
    const [old, fresh] = [filesIn(before, ignore), filesIn(after, ignore)];
    return [...new Set([...old.keys(), ...fresh.keys()])]
      .sort()
      .map((name) => ({ before: old.get(name), after: fresh.get(name) }));
  }
  // As for `diff`, a folder beside a file stands for its file of that name.
  const fileOf = (operand: string, other: string): Input => {
    if (!isFolder(operand)) return inputOf(operand);
    if (other === STDIN) throw new Refusal('--diff cannot compare standard input with a folder.');
    if (!existsSync(other)) throw new Refusal(`${other} does not exist.`);
    return inputOf(join(operand, basename(other)));
  };
  return [{ before: fileOf(before, after), after: fileOf(after, before) }];
}
