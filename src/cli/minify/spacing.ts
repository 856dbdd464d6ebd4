/** Where white space means nothing. Anywhere else, one space stays, so that nothing invalid becomes valid either. */
import type { Gap, Spacing } from './squeeze.js';

function isBesidePunctuation({ before, after }: Gap): boolean {
  // Older engines need the space of an empty value: `var(--x, )`, `(--x: )`.
  if (after === ')') return before !== ',' && before !== ':';
  return (
    (before.endsWith('(') && !before.endsWith('\\(')) ||
    before === '[' ||
    before === ',' ||
    after === ']' ||
    after === ','
  );
}

const combinators = new Set(['>', '+', '~']);

export const selectorSpacing: Spacing = (gap) => {
  const { before, after, open } = gap;
  if (isBesidePunctuation(gap)) return 'drop';
  // In `[a ~ = b]` and `:nth-child(+ n)`, these signs are no combinators.
  const inner = open.at(-1) ?? '';
  if (inner === '[' || inner.startsWith('nth-')) return 'collapse';
  // Older engines read `u+a` as a Unicode range.
  if (after === '+' && before.toLowerCase() === 'u') return 'collapse';
  return combinators.has(before) === combinators.has(after) ? 'collapse' : 'drop';
};

/** `style()` compares a custom property's text, and `expression()` holds a script. */
const holdsText = (opener: string): boolean => opener === 'style(' || opener === 'expression(';

/** `+` and `-` need their spaces in math. */
const operators = new Set(['/', '*']);

export const valueSpacing: Spacing = (gap) => {
  if (gap.open.some(holdsText)) return 'keep';
  return isBesidePunctuation(gap) || operators.has(gap.before) || operators.has(gap.after) ? 'drop' : 'collapse';
};

const conditionSpacing: Spacing = (gap) => {
  const { before, after, open } = gap;
  if (open.some(holdsText)) return 'keep';
  if (isBesidePunctuation(gap)) return 'drop';
  // Inside a function, the colon may be a selector's.
  const isInFeature = open.length > 0 && open.every((opener) => opener === '(');
  return isInFeature && after !== ')' && (before === ':' || after === ':') ? 'drop' : 'collapse';
};

/** By at-rule. The prelude of any other is only trimmed. */
export const preludeSpacings = new Map<string, Spacing>([
  ['media', conditionSpacing],
  ['supports', conditionSpacing],
  ['container', conditionSpacing],
  ['import', conditionSpacing],
  ['layer', conditionSpacing],
  ['scope', selectorSpacing],
]);
