/** Plain words for types, and for the grammars that are too rich to be put in words by rule. */

/** By key: the singular, with its article, and the plural. */
export const nouns: ReadonlyMap<string, [one: string, many: string][]> = new Map(
  Object.entries({
    '<length>': ['length'],
    '<percentage>': ['percentage'],
    '<length-percentage>': ['length', 'percentage'],
    '<calc-sum>': ['calculation'],
    '<number>': ['number'],
    '<integer>': ['whole number'],
    '<angle>': ['angle'],
    '<angle-percentage>': ['angle', 'percentage'],
    '<time>': ['time'],
    '<frequency>': ['frequency'],
    '<resolution>': ['resolution'],
    '<flex>': ['fraction'],
    '<string>': ['quoted string'],
    '<url>': ['URL'],
    '<ident>': ['name'],
    '<custom-ident>': ['name'],
    '<dashed-ident>': ['dashed name'],
    '<unicode-range-token>': ['Unicode range'],
    '<color>': ['colour'],
    '<image>': ['image'],
    '<position>': ['position'],
    '<bg-position>': ['position'],
    '<ratio>': ['ratio'],
    '<basic-shape>': ['shape'],
    '<easing-function>': ['timing function'],
    '<counter-style>': ['counter style'],
    '<font-family-name>': ['family name'],
  }).map(([key, words]) => [
    key,
    words.map((word) => [`${/^[aeiou]/.test(word) ? 'an' : 'a'} ${word}`, `${word.replace(/y$/, 'ie')}s`]),
  ]),
);

const stops = 'then colours with optional positions, separated by commas';
const tracks = '"none", or track sizes such as "1fr", "auto" and "repeat(3, 10em)", separated by spaces';

/** By property or function: what follows "takes". */
export const phrases: ReadonlyMap<string, string> = new Map(
  Object.entries({
    font: 'a size and then a family, as in "bold 1rem/1.5 serif"',
    'text-align': '"left", "right", "center", "justify", "start" or "end"',
    'font-style': '"normal", "italic" or "oblique"',
    'text-overflow': '"clip" or "ellipsis"',
    'font-family': 'family names, separated by commas',
    'box-shadow': 'two lengths as its offset, then an optional blur, spread and colour',
    'text-shadow drop-shadow()': 'two lengths as its offset, then an optional blur and colour',
    transform: '"none", or functions such as translate(), rotate() and scale()',
    'filter backdrop-filter': '"none", or functions such as blur() and brightness()',
    content: '"none", quoted strings, images or counters',
    'grid-template-columns grid-template-rows': tracks,
    'grid-area grid-row grid-column': 'lines such as "2", "span 3" or a name, separated by slashes',
    'border-radius': 'one to four lengths or percentages',
    'repeat()': 'a count, a comma and track sizes',
    'minmax()': 'a minimum and a maximum size, and only the maximum may be in "fr"',
    'rgb() rgba()': 'three channels of one kind and an optional opacity, as in rgb(0 128 255 / 50%)',
    'hsl() hsla()': 'three values, a hue and two percentages, and an optional opacity',
    'hwb() lab() lch() oklab() oklch()': 'three channels with no commas, and an optional opacity after a slash',
    'color()': 'a colour space such as "display-p3", and three channels with no commas',
    'color-mix()': 'a colour space such as "in oklab", and two colours with optional percentages',
    'linear-gradient() repeating-linear-gradient()': `an optional direction such as "to right", ${stops}`,
    'radial-gradient() repeating-radial-gradient()': `an optional shape and place such as "circle at top", ${stops}`,
    'conic-gradient() repeating-conic-gradient()': `an optional start such as "from 90deg", ${stops}`,
    'steps()': 'a whole number, and an optional position such as "jump-start" after a comma',
    'calc-size()': 'a size such as "auto", a comma and a calculation',
    'url()': 'one address',
  }).flatMap(([names, phrase]) => names.split(' ').map((name) => [name, phrase])),
);

/** For a noun that is all that a grammar takes. */
export const examples: ReadonlyMap<string, string> = new Map([
  ['a colour', '"navy", "#036" or rgb(0 51 102)'],
  ['a position', '"center", "top left" or "50% 1em"'],
  ['a timing function', '"ease", "linear" or cubic-bezier()'],
  ['a time', '"1s" or "300ms"'],
  ['an angle', '"45deg"'],
]);

/** `a, b or c` */
export const listed = (items: string[], conjunction = 'or'): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}` : items.join('');
