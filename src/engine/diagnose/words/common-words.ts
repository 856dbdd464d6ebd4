/** Words that people use where CSS has another. A replacement is offered only where it makes the value valid. */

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
  'overflow-x': { 'none hide': 'hidden', show: 'visible' },
  'overflow-y': { 'none hide': 'hidden', show: 'visible' },
  cursor: {
    'hand finger click link': 'pointer',
    'disabled forbidden': 'not-allowed',
    'arrow normal': 'default',
    'loading busy': 'wait',
    drag: 'grab',
  },
  'flex-direction': { horizontal: 'row', vertical: 'column' },
  'flex-wrap': { reverse: 'wrap-reverse' },
  '<self-position>': { 'top left': 'flex-start', 'bottom right': 'flex-end', fill: 'stretch' },
  '<content-position>': { top: 'flex-start', bottom: 'flex-end' },
  '<content-distribution>': { around: 'space-around', between: 'space-between', evenly: 'space-evenly' },
  'box-sizing': { border: 'border-box', content: 'content-box' },
  'text-transform': { 'caps allcaps': 'uppercase', 'titlecase capital': 'capitalize' },
  'text-decoration-line': { 'strike strikethrough strikeout': 'line-through' },
  'text-overflow': { dots: 'ellipsis' },
  'list-style-type': { 'bullet dot': 'disc', number: 'decimal' },
  '<line-style>': { 'dot dots': 'dotted', 'dash dashes': 'dashed' },
  '<repeat-style>': { none: 'no-repeat' },
  'object-fit': { stretch: 'fill', fit: 'contain' },
  '<bg-size>': { fit: 'contain' },
  'animation-iteration-count': { 'forever loop infinity': 'infinite' },
  '<line-width>': { none: '0' },
  '<color>': { 'none clear': 'transparent', current: 'currentcolor' },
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

/** Gradients once named the side that they start from, and now name the one that they go to. */
export const oppositeSides: ReadonlyMap<string, string> = new Map(
  Object.entries({ top: 'bottom', bottom: 'top', left: 'right', right: 'left' }),
);

/** Parts of property names, and those that they are used for. An empty one is a part too many. */
export const namePartMeanings: ReadonlyMap<string, string[]> = new Map(
  Object.entries({
    font: ['text', 'letter', ''],
    text: ['font', 'letter', ''],
    bg: ['background'],
    img: ['image'],
    corner: ['border'],
    size: ['sizing', 'width'],
    thickness: ['width'],
    space: ['spacing'],
    spacing: ['space', 'height'],
    alignment: ['align'],
    maximum: ['max'],
    minimum: ['min'],
    flex: [''],
  }),
);

/** The properties that people know, and so mix up. A value is not said to belong to an obscure one that happens to take it. */
export const everydayProperties: readonly string[] = `display position float visibility overflow cursor margin padding
  justify-content align-items align-content flex-direction flex-wrap text-align vertical-align text-decoration
  text-transform text-overflow white-space word-break overflow-wrap font-weight font-style font-variant list-style-type
  background-image background-repeat background-size border border-style box-shadow box-sizing object-fit object-position
  transform transform-origin transform-style transition animation filter`.split(/\s+/);
