/** https://drafts.csswg.org/css-syntax-3/#urange-syntax */
import type { Verbatim } from '../model/value.js';
import { withoutComments } from '../syntax/parse.js';

const hex = (code: number): string => code.toString(16).toUpperCase();

/** It is read from the source text, because its tokens may look like numbers with exponents. */
export function readUnicodeRange(source: string): Verbatim | undefined {
  const [, digits, wildcards = '', last] =
    /^u\+([\da-f]*)(?:(\?*)|-([\da-f]{1,6}))$/i.exec(withoutComments(source)) ?? [];
  if (digits === undefined || digits.length + wildcards.length > 6) return undefined;
  const start = parseInt(digits + '0'.repeat(wildcards.length), 16);
  const end = parseInt(last ?? digits + 'f'.repeat(wildcards.length), 16);
  if (!(start <= end && end <= 0x10ffff)) return undefined;
  return { kind: 'verbatim', text: start === end ? `U+${hex(start)}` : `U+${hex(start)}-${hex(end)}` };
}
