import { Refusal } from '../exit/refusal.js';

/**
 * Node decodes legacy code pages but cannot encode them. The output has no characters but ASCII and those of the
 * input, so the input itself shows how each is spelled.
 */
export function codePageEncoder(bytes: Buffer, encoding: string): (text: string) => Buffer {
  const decoder = new TextDecoder(encoding);
  const spellings = new Map<string, string>();
  let original = '';
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (character === '') continue;
    spellings.set(character, bytes.toString('latin1', start, end));
    original += character;
    start = end;
  }

  const spell = (character: string): string =>
    spellings.get(character) ?? `\\${(character.codePointAt(0) ?? 0).toString(16)} `;
  const encode = (text: string): Buffer => Buffer.from(text.replace(/[^\0-\x7f]/gu, spell), 'latin1');
  if (!encode(original).equals(bytes))
    throw new Refusal(`Its ${encoding} text cannot be written back byte for byte. Save it as UTF-8.`);
  return encode;
}
