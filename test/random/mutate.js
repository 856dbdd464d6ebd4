/** Small mistakes in a value's tokens. Brackets stay balanced, so that the value stays one declaration. */

const foreignTokens = `
  0 1 -1 1.5 1px -1px 50% -50% 1s 90deg 1fr 2x 1foo auto none normal inherit default center left top both all span
  red transparent #fff #12 foo --a "a" "" url(a.png) calc(1) calc(1px) calc(1%) calc(1px+2px) [a] [] () , / + *`
  .trim()
  .split(/\s+/);

const isNumeric = (token) => /^[+-]?\.?\d/.test(token);
const isBracket = (token) => /^[)\]}]$|[([{]$/.test(token);
const numberOf = (token) => token.replace(/[a-z%]+$/i, '');

/** Each gives the tokens that replace one. */
const ofAnyToken = [
  () => [],
  (token) => [token, token],
  (token, random) => [token, random.pick(foreignTokens)],
  (token, random) => [random.pick(foreignTokens), token],
  (_, random) => [random.pick(foreignTokens)],
];
const ofNumbers = [
  (token) => [token.startsWith('-') ? token.slice(1) : `-${token.replace('+', '')}`],
  (token) => [numberOf(token)],
  (token, random) => [numberOf(token) + random.pick(['px', '%', 'deg', 's', 'fr'])],
  (token, random) => [random.pick(['0', '0.5', '1000']) + token.slice(numberOf(token).length)],
  (token) => ['calc(', token, ')'],
];
const ofWords = [
  (token) => [`"${token}"`],
  (token) => [`\\${token.charCodeAt(0).toString(16)} ${token.slice(1)}`],
  (token) => [`${token}s`],
];

export function mutate(tokens, random) {
  const places = [...tokens.keys()].filter((index) => !isBracket(tokens[index]));
  if (places.length === 0 || random.chance(0.1)) return [...tokens, ...random.pick([[], [',']]), ...tokens];
  const at = random.pick(places);
  const token = tokens[at];
  if (places.length > 1 && random.chance(0.15)) {
    const other = random.pick(places.filter((index) => index !== at));
    return tokens.with(at, tokens[other]).with(other, token);
  }
  const own = isNumeric(token) ? ofNumbers : /^[a-z][\w-]*$/i.test(token) ? ofWords : [];
  return tokens.toSpliced(at, 1, ...random.pick([...ofAnyToken, ...own])(token, random));
}
