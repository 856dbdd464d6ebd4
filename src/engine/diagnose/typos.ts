/** Slips that spoil the tokens themselves. */
import { faultAt } from '../model/problem.js';
import type { Fault } from '../model/problem.js';
import { isDelimiter, walkComponents } from '../syntax/component-values.js';
import type { ComponentValue, ParsedValue } from '../syntax/component-values.js';

export const findTypo = (parsed: ParsedValue): Fault | undefined =>
  findInvisibleCharacter(parsed) ?? findBrokenToken(parsed) ?? findMissingSemicolon(parsed.components);

export const invisibleCharacters = /[\u00A0\u00AD\u2000-\u200F\u2028-\u202F\u205F\u2060\u3000\uFEFF]/;

function findInvisibleCharacter({ source, components }: ParsedValue): Fault | undefined {
  for (const { kind, start, end, text } of walkComponents(components)) {
    if (kind !== 'ident' && kind !== 'numeric' && kind !== 'hash' && kind !== 'function') continue;
    const found = invisibleCharacters.exec(source.slice(start, kind === 'function' ? start + text.length : end));
    if (!found) continue;
    const code = `U+${found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    const name = code === 'U+00A0' ? 'a no-break space' : 'an invisible character';
    const range = { start: start + found.index, end: start + found.index + 1 };
    return faultAt(
      range,
      'invisible-character',
      `is ${name} (${code}), which CSS reads as a letter`,
      /\s/.test(found[0]) ? ' ' : '',
    );
  }
  return undefined;
}

function findBrokenToken({ components }: ParsedValue): Fault | undefined {
  const broken = [...walkComponents(components)].find(({ kind }) => kind === 'bad');
  if (!broken) return undefined;
  if (/^["']/.test(broken.text)) return faultAt(broken, 'bad-syntax', 'is a string that a line break cuts short');
  if (broken.text.length === 1) return faultAt(broken, 'bad-syntax', 'closes nothing', '');
  const address = /^url\(\s*([^"\\\n]*?)\s*\)$/i.exec(broken.text)?.[1];
  // A quote at either end has lost its partner, and is no part of the address.
  const suggestion = address && !/^'|'$/.test(address) ? `url("${address}")` : undefined;
  return faultAt(broken, 'bad-syntax', 'is a URL that needs quotes', suggestion);
}

function findMissingSemicolon(components: ComponentValue[]): Fault | undefined {
  const property = components.find(
    ({ kind }, index) => index > 0 && kind === 'ident' && isDelimiter(components[index + 1], ':'),
  );
  return (
    property &&
    faultAt(property, 'missing-semicolon', 'starts another declaration, so a semicolon is missing before it')
  );
}
