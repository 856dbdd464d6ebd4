/** One spelling for all that a formatter may make of a declaration, so that to format a file brings no problem back. */

/** Comments, strings, unquoted URLs, names, numbers, white space, and the signs of more than one character. */
const tokens =
  /\/\*[^]*?(?:\*\/|$)|"[^"]*"|'[^']*'|url\([^\s"'()]+\)|(?:#|--|[a-z_])[\w-]*|\d+(?:\.\d+)?|\.\d+|\s+|[<>]=|[^]/gi;

/** Whether there is a space before and after a sign, whatever was written. A side that is left out stays as it is. */
const spacing = new Map<string, { before?: boolean; after?: boolean }>([
  ...[',', ':', ';'].map((sign) => [sign, { before: false, after: true }] as const),
  ...['(', '['].map((sign) => [sign, { after: false }] as const),
  ...[')', ']'].map((sign) => [sign, { before: false }] as const),
  ...['/', '*', '+', '=', '<', '>', '<=', '>=', '{', '}'].map((sign) => [sign, { before: true, after: true }] as const),
  ['!', { before: true, after: false }],
]);

function plainToken(token: string): string {
  if (/^\.?\d/.test(token)) return token.includes('.') ? String(Number(token)) : token;
  if (/^'[^"]*'$/.test(token)) return `"${token.slice(1, -1)}"`;
  return /^(?:["']|--|url\(.)/i.test(token) ? token : token.toLowerCase();
}

export function plainText(text: string): string {
  let plain = '';
  let previous: string | undefined;
  let wasApart = false;
  for (const [token] of text.matchAll(tokens)) {
    if (/^(?:\s|\/\*)/.test(token)) wasApart = true;
    else {
      const isApart = spacing.get(token)?.before ?? spacing.get(previous ?? '')?.after ?? wasApart;
      plain += (isApart && previous !== undefined ? ' ' : '') + plainToken(token);
      [previous, wasApart] = [token, false];
    }
  }
  return plain;
}
