/** Tests as tables: two stylesheets on a row, with `=` between those that mean the same and `!=` between others. */
import test from 'ava';
import { diffStylesheets } from 'postcss-canonical-values/diff';

/** A side with no braces and no at-rule is a block of declarations. */
const sheetOf = (text) => (/[{@]/.test(text) ? text : `a{${text}}`);

export function pairs(title, rows, options) {
  test(title, (t) => {
    for (const row of rows.trim().split('\n')) {
      const [before, sign, after] = row.trim().split(/ {2,}(!?=) {2,}/);
      const [old, fresh] = [before, after].map(sheetOf);
      t.is(diffStylesheets(old, fresh, options).length === 0, sign === '=', row);
      t.is(diffStylesheets(fresh, old, options).length === 0, sign === '=', `reversed: ${row}`);
    }
  });
}
