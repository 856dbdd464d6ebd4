import { isUtf8 } from 'node:buffer';
import { Refusal } from '../exit/refusal.js';

/** Refuses bytes that the encoding lacks, which a lenient decoder would replace for good. */
export function decodeStrictly(bytes: Buffer, encoding: string): string {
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
