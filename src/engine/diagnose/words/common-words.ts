/** Words that people use where CSS has another. A replacement is offered only where it makes the value valid. */

const overflowWords = { hide: 'hidden', 'none show': 'visible' };
const crossAxisWords = { 'top left': 'flex-start', 'bottom right': 'flex-end' };

/** By a type or property that the grammar has, or `*` for any: each word, and what it may mean, likeliest first. */
const table: Record<string, Record<string, string>> = {
  '<font-weight-absolute>': {
    'thin hairline': '100',
    'extralight ultralight': '200',
    light: '300',
    'regular book plain roman': 'normal',
    medium: '500',
    'semibold demibold': '600',
    strong: 'bold',
    'extrabold ultrabold': '800',
    'black heavy': '900',
  },
  'font-style': { 'regular plain upright roman': 'normal' },
  display: { 'hidden hide invisible': 'none', flexbox: 'flex', inlineflexbox: 'inline-flex' },
  visibility: { 'none hide invisible': 'hidden', 'show shown': 'visible' },
  'backface-visibility': { 'none hide invisible': 'hidden' },
  // `none` may be meant to clip or not to, and `visible` is the reading that hides nothing.
  'overflow-block': overflowWords,
  'overflow-x': overflowWords,
  'overflow-y': overflowWords,
  position: { none: 'static' },
  float: { auto: 'none' },
  'clip-path': { auto: 'none' },
  'text-align': { none: 'start' },
  'vertical-align': { none: 'baseline', 'centre centered centred': 'middle' },
  'text-wrap-mode': { 'none no off': 'nowrap' },
  '<attachment>': { none: 'scroll' },
  'border-collapse': { 'none no': 'separate' },
  '@property inherits': { no: 'false', yes: 'true' },
  cursor: {
    'hand finger click link': 'pointer',
    'disabled forbidden': 'not-allowed',
    'arrow normal': 'default',
    'loading busy': 'wait',
  },
  'flex-direction': { horizontal: 'row', vertical: 'column' },
  'flex-wrap': { reverse: 'wrap-reverse', 'none no off': 'nowrap' },
  'align-items': crossAxisWords,
  'align-self': crossAxisWords,
  '<self-position>': { fill: 'stretch' },
  '<content-position>': { top: 'flex-start', bottom: 'flex-end' },
  '<content-distribution>': { around: 'space-around', between: 'space-between', evenly: 'space-evenly' },
  'text-transform': { allcaps: 'uppercase', titlecase: 'capitalize' },
  'text-decoration-line': { 'strike strikethrough strikeout': 'line-through', normal: 'none' },
  'text-overflow': { dots: 'ellipsis' },
  'list-style-type': { 'bullet dot': 'disc', number: 'decimal' },
  '<line-style>': { 'dot dots': 'dotted', 'dash dashes': 'dashed' },
  '<repeat-style>': { 'none no off': 'no-repeat' },
  'object-fit': { stretch: 'fill', fit: 'contain' },
  '<bg-size>': { fit: 'contain' },
  'animation-iteration-count': { 'forever loop infinity': 'infinite' },
  '<line-width>': { none: '0' },
  '<color>': { current: 'currentcolor' },
  '*': { 'middle centre centered centred': 'center middle', center: 'middle', parent: 'inherit' },
};

/** What a word may stand for in a grammar with these keys. Its hyphens do not count. */
export function meaningsOf(word: string, keys: ReadonlySet<string>): string[] {
  return (index().get(word.replace(/[-_]/g, '')) ?? []).flatMap(([key, meanings]) =>
    key === '*' || keys.has(key) ? meanings : [],
  );
}

let byWord: Map<string, [key: string, meanings: string[]][]> | undefined;

function index(): NonNullable<typeof byWord> {
  if (byWord) return byWord;
  byWord = new Map();
  for (const [key, rows] of Object.entries(table))
    for (const [words, meanings] of Object.entries(rows))
      for (const word of words.split(' ')) byWord.set(word, [...(byWord.get(word) ?? []), [key, meanings.split(' ')]]);
  return byWord;
}

/** Words for "nothing special", of which each property has its own. */
export const neutralWords: ReadonlySet<string> = new Set(['none', 'auto', 'normal', 'default', 'no', 'off', 'false']);

/** The words for no colour at all. */
export const colorlessWords: ReadonlySet<string> = new Set(['none', 'clear']);

/** The properties whose colour only decorates. In any other, `transparent` would hide text, a shape or a control. */
export const decoratingProperties =
  /^(?:background|border|outline|column-rule|text-decoration|stop-color|-webkit-(?:tap-highlight|text-stroke))/;

/** The effects that people switch off with a zero, as they do a border. */
export const switchedOffByZero =
  /(?:shadow|filter|transform|-image|(?:border|outline).*-style|list-style(?:-type)?|text-decoration-line|scrollbar-width)$/;

/** What templates write for a value that is missing. */
export const placeholders: ReadonlySet<string> = new Set(['null', 'undefined', 'nan', 'true', 'false']);

/** The types that the `syntax` of `@property` may name. */
export const syntaxTypes: ReadonlySet<string> = new Set(
  `angle color custom-ident image integer length length-percentage number percentage resolution string time
  transform-function transform-list url`.split(/\s+/),
);

/** Colour models that CSS lacks. Their channels would mean something else in its functions of nearly the same names. */
export const foreignColorModels: ReadonlySet<string> = new Set(['hsb', 'hsba', 'hsv', 'hsva', 'hsi', 'hcl', 'argb']);

/** Gradients once named the side that they start from, and now name the one that they go to. */
export const oppositeSides: ReadonlyMap<string, string> = new Map(
  Object.entries({ top: 'bottom', bottom: 'top', left: 'right', right: 'left' }),
);

/** Parts of property names, and those that they are used for. An empty one is a part too many. */
export const namePartMeanings: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    font: ['text', 'letter'],
    text: ['font', 'letter'],
    bg: ['background'],
    img: ['image'],
    corner: ['border'],
    size: ['sizing', 'width'],
    thickness: ['width', 'weight'],
    space: ['spacing'],
    spacing: ['space', 'height'],
    alignment: ['align'],
    maximum: ['max'],
    minimum: ['min'],
    flex: [''],
  }),
);

/** Whole names, where a rule for the part would go too far: `text-opacity` does not mean `opacity`. */
export const nameMeanings: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'font-color': 'color',
    'text-color': 'color',
    'text-direction': 'direction',
    'border-weight': 'border-width',
    'outline-weight': 'outline-width',
    'stroke-weight': 'stroke-width',
  }),
);

/** The properties that people know, and so mix up. A value is not said to belong to an obscure one that happens to take it. */
export const everydayProperties: readonly string[] = `display position float visibility overflow cursor margin padding
  justify-content align-items align-content flex-direction flex-wrap text-align vertical-align text-decoration
  text-transform text-overflow white-space word-break overflow-wrap font-weight font-style font-variant list-style-type
  background-image background-repeat background-size border border-style box-shadow box-sizing object-fit object-position
  transform transform-origin transform-style transition animation filter`.split(/\s+/);
