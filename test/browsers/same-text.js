const number = /(-?\d*\.?\d+(?:e[+-]?\d+)?)/;

/** Engines hold numbers in 32 bits and print six digits, so numbers need only agree that far. */
const isClose = (a, b) => Math.abs(a - b) <= 5e-6 + 1e-5 * Math.max(Math.abs(a), Math.abs(b));

export function isSameText(a, b) {
  if (a === b) return true;
  const [ours, theirs] = [a.split(number), b.split(number)];
  return (
    ours.length === theirs.length &&
    ours.every((piece, index) => (index % 2 ? isClose(Number(piece), Number(theirs[index])) : piece === theirs[index]))
  );
}

/** We keep an escape that would otherwise bring in a character beyond ASCII, or a `</style>`. Engines do not. */
function withoutKeptEscapes(text) {
  return text.replace(/\\(?:([\da-f]{1,6}) ?|.)/gs, (escape, digits = '0') => {
    const code = parseInt(digits, 16);
    return code > 0x7f || code === 0x3c ? String.fromCodePoint(code) : escape;
  });
}

export const isEnginesText = (ours, theirs) => isSameText(ours, theirs) || isSameText(withoutKeptEscapes(ours), theirs);
