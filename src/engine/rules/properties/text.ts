/** Text shorthands whose keywords stand for pairs of longhands. */
import { join, without } from '../../canonical/lists.js';
import { isOnly, keyword, wordOf } from '../../model/value.js';
import type { Family } from './family.js';

const whiteSpaceKeywords = new Map([
  ['normal', ['collapse', 'wrap']],
  ['pre', ['preserve', 'nowrap']],
  ['pre-wrap', ['preserve', 'wrap']],
  ['pre-line', ['preserve-breaks', 'wrap']],
]);

export const whiteSpace: Family = {
  expand(production) {
    if (production.find('white-space-trim')) return undefined;
    const pair = whiteSpaceKeywords.get(wordOf(production.leaves[0]));
    if (pair) return pair.map((word) => [keyword(word)]);
    return [
      production.slot('white-space-collapse') ?? [keyword('collapse')],
      production.slot('text-wrap-mode') ?? [keyword('wrap')],
    ];
  },
  contract(longhands) {
    const [name] =
      [...whiteSpaceKeywords].find(([, pair]) => pair.every((word, index) => isOnly(longhands[index], word))) ?? [];
    return name ? [keyword(name)] : without(join(longhands), 'collapse', 'wrap');
  },
};

/** A missing trim is `trim-both`, not its initial `none`. */
export const textBox: Family = {
  expand: (production) => [
    production.slot('text-box-trim') ?? [keyword(isOnly(production.leaves, 'normal') ? 'none' : 'trim-both')],
    production.slot('text-box-edge') ?? [keyword('auto')],
  ],
  contract([trim = [], edge = []]) {
    if (isOnly(edge, 'auto')) return isOnly(trim, 'none') ? [keyword('normal')] : trim;
    return [...without(trim, 'trim-both'), ...edge];
  },
};

/** `page-break-before: always` is `break-before: page`. */
export const pageBreak: Family = {
  expand: ({ values }) => [isOnly(values, 'always') ? [keyword('page')] : values],
  contract: ([values = []]) => (isOnly(values, 'page') ? [keyword('always')] : values),
};
