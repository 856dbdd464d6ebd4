/** Drops white space and comments from between tokens, and never changes a token. */
import * as tokenizer from 'css-tree/tokenizer';

/** The white space and comments between two tokens. */
export interface Gap {
  before: string;
  after: string;
  /** What is open here, outermost first and in lower case: `(`, `[`, `calc(`. */
  open: readonly string[];
}

/** Whether a gap can go, must stay as written, or means what one space does. */
export type Spacing = (gap: Gap) => 'drop' | 'keep' | 'collapse';

const openers = new Set([tokenizer.Function, tokenizer.LeftParenthesis, tokenizer.LeftSquareBracket]);
const closers = new Set([tokenizer.RightParenthesis, tokenizer.RightSquareBracket]);

export function squeeze(text: string, spacing: Spacing): string {
  if (!/[\s/]/.test(text)) return text;
  const open: string[] = [];
  let squeezed = '';
  let before = '';
  let gap: string[] = [];

  tokenizer.tokenize(text, (type, start, end) => {
    const token = text.slice(start, end);
    if (type === tokenizer.WhiteSpace || type === tokenizer.Comment) {
      gap.push(token);
      return;
    }
    if (gap.length > 0) squeezed += shrink(gap, { before, after: token, open }, spacing);
    squeezed += token;
    before = token;
    gap = [];
    if (openers.has(type)) open.push(token.toLowerCase());
    else if (closers.has(type)) open.pop();
  });
  return gap.length > 0 ? squeezed + shrink(gap, { before, after: '', open }, spacing) : squeezed;
}

function shrink(pieces: string[], gap: Gap, spacing: Spacing): string {
  const { before, after } = gap;
  const written = pieces.join('');
  // A backslash that escapes nothing does so because of the line end after it.
  if (before === '\\' || pieces.some((piece) => piece.startsWith('/*!'))) return written;
  if (before === '' || after === '') return '';
  const verdict = spacing(gap);
  if (verdict === 'keep') return written;
  if (verdict === 'drop' && staysApart(before, after)) return '';
  const shortest = pieces.every((piece) => piece.startsWith('/*')) ? '/**/' : ' ';
  return shortest === written || staysApart(before, shortest) ? shortest : written;
}

/** Whether the first token still ends where it did: `/` and `*` would start a comment, and `\31` would take a space. */
function staysApart(token: string, next: string): boolean {
  let firstEnd: number | undefined;
  tokenizer.tokenize(token + next, (_type, _start, end) => (firstEnd ??= end));
  return firstEnd === token.length;
}

/** Drops the white space at both ends, and nothing else. */
export function trim(text: string): string {
  let from: number | undefined;
  let to = 0;
  tokenizer.tokenize(text, (type, start, end) => {
    if (type === tokenizer.WhiteSpace) return;
    from ??= start;
    to = text.slice(start, end) === '\\' ? end + 1 : end;
  });
  return text.slice(from, to);
}
