/** A drawn value is a list of parts. It keeps what is free to vary apart from what is not, so it can be spelled many ways. */

/** A keyword, a quantity or a hex colour: its letter case is free. */
export const word = (text) => ({ kind: 'word', text });

/** A name, a string or a URL: its letter case counts. */
export const exact = (text) => ({ kind: 'exact', text });

/** Punctuation that needs no white space around it. */
export const mark = (text) => ({ kind: 'mark', text });

export const comma = mark(',');

/** A function or a block. `opener` is such as `rgb(` or `[`. */
export const nest = (opener, parts) => ({ kind: 'nest', opener, parts });

/** The members of a `||` or `&&` group, each a list of parts. */
export const unordered = (members, isUnambiguous) => ({ kind: 'unordered', members, isUnambiguous });

export const withCommas = (items) => items.flatMap((item, index) => (index ? [comma, ...item] : item));
