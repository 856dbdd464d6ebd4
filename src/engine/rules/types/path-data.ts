/** https://svgwg.org/svg2-draft/paths.html#PathDataBNF */
import { BrokenRule } from '../../model/problem.js';
import type { Text } from '../../model/value.js';
import { printNumber } from '../../print/text.js';

/** Each command's arguments: `n` is a number and `f` a flag. */
const signatures = new Map(
  Object.entries({ m: 'nn', l: 'nn', h: 'n', v: 'n', c: 'nnnnnn', s: 'nnnn', q: 'nnnn', t: 'nn', a: 'nnnffnn', z: '' }),
);

const commandPattern = /[ \t\n\r\f]*([a-z])[ \t\n\r\f]*/iy;
const numberPattern = /([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)[ \t\n\r\f]*,?[ \t\n\r\f]*/iy;
const flagPattern = /([01])[ \t\n\r\f]*,?[ \t\n\r\f]*/y;

/** Every command under its own letter, with single spaces between the numbers. */
export function canonicalPathData({ text, from }: Text): string {
  const words: string[] = [];
  let offset = 0;
  let command = '';

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    const word = pattern.exec(text)?.[1];
    if (word !== undefined) offset = pattern.lastIndex;
    return word;
  }

  const fail = (): BrokenRule => new BrokenRule(`is not valid path data at character ${String(offset + 1)}`, from);
  if (text.trim() === '') return text;
  while (offset < text.length) {
    // More numbers repeat the command before them, and after a move they draw lines.
    command = take(commandPattern) ?? command.replace('m', 'l').replace('M', 'L').replace('Z', '');
    const signature = signatures.get(command.toLowerCase());
    if (signature === undefined || (words.length === 0 && command.toLowerCase() !== 'm')) throw fail();
    if (command === 'z') command = 'Z';
    words.push(command);
    for (const type of signature) {
      const number = Number(take(type === 'f' ? flagPattern : numberPattern));
      if (!Number.isFinite(number)) throw fail();
      words.push(printNumber(number));
    }
  }
  return words.join(' ');
}
