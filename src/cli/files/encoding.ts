/** Bytes to text, and back in the same form. https://drafts.csswg.org/css-syntax-3/#input-byte-stream */
import { isUtf8 } from 'node:buffer';
import { Refusal } from '../exit/refusal.js';

export interface Decoded {
  text: string;
  encoding: string;
  /** The byte-order mark, or no bytes. */
  mark: Buffer;
  encode: (text: string) => Buffer;
}

const utf8 = (text: string): Buffer => Buffer.from(text);
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

const markedForms = [
  { encoding: 'utf-8', mark: Buffer.of(0xef, 0xbb, 0xbf), encode: utf8 },
  { encoding: 'utf-16le', mark: Buffer.of(0xff, 0xfe), encode: utf16 },
  { encoding: 'utf-16be', mark: Buffer.of(0xfe, 0xff), encode: (text: string) => utf16(text).swap16() },
];

const declarations = {
  /** As in a browser, only this exact spelling counts. */
  charsetRule: /^@charset "([^"]*)";/,
  metaElement: /<meta\s[^>]*?charset\s*=\s*["']?([\w-]+)/i,
};

export function decode(bytes: Buffer, isMarkup = false): Decoded {
  const marked = markedForms.find(({ mark }) => mark.equals(bytes.subarray(0, mark.length)));
  const encoding = marked?.encoding ?? declaredEncoding(bytes, isMarkup) ?? 'utf-8';
  const start =
    encoding === 'utf-8' ? bytes.toString('latin1', 0, 8) : new TextDecoder(encoding).decode(bytes.subarray(0, 8));
  if (start.includes('\0'))
    throw new Refusal('It has NUL bytes, as in UTF-32 or in UTF-16 with no byte-order mark. Save it as UTF-8.');
  if (marked) return { ...marked, text: decodeStrictly(bytes, encoding) };
  const text = decodeStrictly(bytes, encoding);
  return { text, encoding, mark: Buffer.of(), encode: encoding === 'utf-8' ? utf8 : codePageEncoder(bytes, encoding) };
}

/** An unknown label, or one for UTF-16, is passed over. */
function declaredEncoding(bytes: Buffer, isMarkup: boolean): string | undefined {
  const declaration = isMarkup ? declarations.metaElement : declarations.charsetRule;
  const [, label] = declaration.exec(bytes.toString('latin1', 0, 1024)) ?? [];
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith('utf-16') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Refuses bytes that the encoding lacks, which a lenient decoder would replace for good. */
function decodeStrictly(bytes: Buffer, encoding: string): string {
  // A decoder costs more to set up than most files cost to decode.
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, '');
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Outside streaming, some releases of Node read windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const { line, byte } = firstBadSequence(bytes, encoding);
    throw new Refusal(
      `Line ${String(line)} has the byte 0x${byte.toString(16).toUpperCase()}, which is not valid ${encoding.toUpperCase()} there. ` +
        'Save the file as UTF-8, or name its encoding at the top, with @charset "windows-1252"; or <meta charset>.',
    );
  }
}

function firstBadSequence(bytes: Buffer, encoding: string): { line: number; byte: number } {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let line = 1;
  let start = 0;
  try {
    for (let end = 1; end <= bytes.length; end++) {
      const text = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
      if (text === '\n') line++;
      if (text !== '') start = end;
    }
  } catch {
    // The sequence that failed begins at `start`, as does one that the end of the file cuts short.
  }
  return { line, byte: bytes[start] ?? 0 };
}

/**
 * Node decodes legacy code pages but cannot encode them. The output has no characters but ASCII and those of the
 * input, so the input itself shows how each is spelled.
 */
function codePageEncoder(bytes: Buffer, encoding: string): (text: string) => Buffer {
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
