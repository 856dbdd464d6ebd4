/** Writes drawn parts as text. */
const closers = { '(': ')', '[': ']', '{': '}' };
const gaps = [' ', ' ', '  ', '\t', '\n', '\r\n  ', '\f'];

/** https://drafts.csswg.org/css-values-4/#comb-comma */
function elideCommas(parts) {
  const kept = parts.filter((part, index) => part.text !== ',' || (index > 0 && parts[index - 1].text !== ','));
  return kept.at(-1)?.text === ',' ? kept.slice(0, -1) : kept;
}

/**
 * Gives the tokens of a value. With `letterCase`, it varies the case that is free. With `order`, it shuffles the
 * members of groups: `'unambiguous'` only where each can be nothing but itself, and `'any'` everywhere.
 */
export function tokensOf(parts, random, { letterCase, order } = {}) {
  const cased = (text) => {
    if (!letterCase) return text;
    return random.chance(0.5) ? text.toUpperCase() : text.replace(/[a-z]/g, (c) => random.pick([c, c.toUpperCase()]));
  };
  const ordered = (part) => {
    if (part.kind !== 'unordered') return [part];
    const shuffles = order === 'any' || (order === 'unambiguous' && part.isUnambiguous);
    return (shuffles ? random.shuffled(part.members) : part.members).flat().flatMap(ordered);
  };
  const tokens = (list) =>
    elideCommas(list.flatMap(ordered)).flatMap((part) => {
      if (part.kind === 'nest') return [cased(part.opener), ...tokens(part.parts), closers[part.opener.at(-1)]];
      return part.kind === 'word' ? cased(part.text) : part.text;
    });
  return tokens(parts);
}

/** With `whiteSpace`, it varies the white space, and leaves out some that is not needed. */
export function joinTokens(tokens, random, { whiteSpace } = {}) {
  const gap = (before, after) => {
    const isTight = /[([{]$/.test(before) || /^[,)\]}]$/.test(after);
    if (!whiteSpace) return isTight ? '' : ' ';
    // A slash next to an asterisk would open a comment.
    const isOptional = isTight || before === ',' || ([before, after].includes('/') && after !== '*');
    return isOptional && random.chance(0.5) ? '' : random.pick(gaps);
  };
  return tokens.map((token, index) => (index ? gap(tokens[index - 1], token) : '') + token).join('');
}

export const spell = (parts, random, variation) => joinTokens(tokensOf(parts, random, variation), random, variation);
