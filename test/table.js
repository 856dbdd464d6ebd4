/** Tests as tables: a declaration, an arrow, and what becomes of it. */
import test from 'ava';
import { canonicalize } from 'postcss-canonical-values';

/** The text of a valid value, or else the status with its code or reason: `invalid(out-of-range)`. */
export function outcomeText(declaration, options) {
  const colon = declaration.indexOf(':');
  const outcome = canonicalize(declaration.slice(0, colon), declaration.slice(colon + 1).trim(), options);
  return outcome.value ?? `${outcome.status}(${outcome.problem?.code ?? outcome.reason})`;
}

/** A row with no arrow stays as it is. Backslashes are read as written if the table is `String.raw`. */
export function table(title, rows, options) {
  test(title, (t) => {
    for (const row of rows.trim().split('\n')) {
      const [declaration, expected = declaration.slice(declaration.indexOf(':') + 1).trim()] = row
        .trim()
        .split(/ +-> /);
      t.is(outcomeText(declaration, options), expected, declaration);
    }
  });
}
