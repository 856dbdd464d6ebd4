/** Bytes to text, and back in the same form. https://drafts.csswg.org/css-syntax-3/#input-byte-stream */
import { Refusal } from '../exit/refusal.js';
import { codePageEncoder } from './code-page.js';
import { decodeStrictly } from './strict-decoding.js';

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
