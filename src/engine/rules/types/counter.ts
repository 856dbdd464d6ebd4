/** https://drafts.csswg.org/css-lists-3/#auto-numbering */
import { has, without } from '../../canonical/lists.js';
import type { Rule } from '../../canonical/production.js';
import { forEach, rewriting } from '../../canonical/rule.js';
import type { Rules } from '../../canonical/rule.js';
import { BrokenRule } from '../../model/problem.js';
import { implied, isQuantity, numeric } from '../../model/value.js';
import type { Value } from '../../model/value.js';

/** These are lower-cased as they are read. https://drafts.csswg.org/css-counter-styles-3/#predefined-counters */
const predefinedStyles = new Set(
  `decimal decimal-leading-zero arabic-indic armenian upper-armenian lower-armenian bengali cambodian khmer cjk-decimal
  devanagari georgian gujarati gurmukhi hebrew kannada lao malayalam mongolian myanmar oriya persian lower-roman
  upper-roman tamil telugu thai tibetan lower-alpha lower-latin upper-alpha upper-latin lower-greek hiragana
  hiragana-iroha katakana katakana-iroha disc circle square disclosure-open disclosure-closed cjk-earthly-branch
  cjk-heavenly-stem japanese-informal japanese-formal korean-hangul-formal korean-hanja-informal korean-hanja-formal
  simp-chinese-informal simp-chinese-formal trad-chinese-informal trad-chinese-formal cjk-ideographic ethiopic-numeric`.split(
    /\s+/,
  ),
);

function styleName(value: Value): Value {
  const name = value.kind === 'identifier' ? value.name.toLowerCase() : '';
  return predefinedStyles.has(name) ? { kind: 'identifier', name, from: value.from } : value;
}

/** Each counter is written with its number. */
const countersWith = (defaultNumber: number): Rule =>
  rewriting((values) =>
    values.flatMap((value, index) => {
      const [previous, next] = [values[index - 1], values[index + 1]];
      if (previous?.kind === 'identifier' && isQuantity(value, defaultNumber)) return implied([value]);
      const lacksNumber =
        value.kind === 'identifier' && (!next || next.kind === 'identifier' || next.kind === 'function');
      return lacksNumber ? [value, ...implied([numeric(defaultNumber)])] : [value];
    }),
  );

function withoutDecimal(values: Value[]): Value[] {
  const style = values.at(-1);
  return values.length > 1 && style?.kind === 'identifier' && style.name === 'decimal' ? values.slice(0, -2) : values;
}

function symbols(values: Value[]): Value[] {
  if (values.length < 3 && (has(values, 'alphabetic') || has(values, 'numeric')))
    throw new BrokenRule('needs at least two symbols', values[0]?.from);
  return without(values, 'symbolic');
}

export const counterRules: Rules = {
  '<counter-style-name>': rewriting((values) => values.map(styleName)),
  'counter-increment': countersWith(1),
  ...forEach(['counter-reset', 'counter-set'], countersWith(0)),
  ...forEach(['counter()', 'counters()'], rewriting(withoutDecimal)),
  'symbols()': rewriting(symbols),
};
