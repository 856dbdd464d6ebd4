/** `font`, `font-variant` and `font-synthesis`. https://drafts.csswg.org/css-fonts-4/ */
import { has, join, orKeyword, without } from '../../canonical/lists.js';
import { takes } from '../../match/grammar.js';
import { isOnly, keyword, slash } from '../../model/value.js';
import { printCanonical } from '../../print/canonical.js';
import type { Family } from './family.js';

const normal = [keyword('normal')];

export const font: Family = {
  expand(production) {
    const size = production.slot('font-size');
    if (!size) return undefined;
    const optional = ['font-style', '<font-variant-css2>', 'font-weight', '<font-width-css3>'].map(
      (name) => production.slot(name) ?? normal,
    );
    return [...optional, size, production.slot('line-height') ?? normal, production.slot('<font-family-list>') ?? []];
  },
  contract([style = [], variant = [], weight = [], width = [], size = [], lineHeight = [], family = []]) {
    return join([
      without([...style, ...variant, ...weight, ...width], 'normal'),
      size,
      isOnly(lineHeight, 'normal') ? [] : [slash, ...lineHeight],
      family,
    ]);
  },
};

/** Each keyword or function belongs to the one longhand that takes it. */
export const fontVariant: Family = {
  expand({ values }, { longhands }) {
    return longhands.map((name) =>
      orKeyword(
        values.filter((value) => takes(name, printCanonical([value]))),
        'normal',
      ),
    );
  },
  contract: (longhands) => orKeyword(without(join(longhands), 'normal'), 'normal'),
};

const synthesized = (longhand: string): string => longhand.replace('font-synthesis-', '');

export const fontSynthesis: Family = {
  // Only Firefox has these two.
  expand: ({ values }, { longhands }) =>
    has(values, 'position') || has(values, 'oblique-only')
      ? undefined
      : longhands.map((name) => [keyword(has(values, synthesized(name)) ? 'auto' : 'none')]),
  contract: (values, { longhands }) =>
    orKeyword(
      longhands
        .filter((_, index) => isOnly(values[index], 'auto'))
        .map(synthesized)
        .map(keyword),
      'none',
    ),
};
