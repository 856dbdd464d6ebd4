/**
 * Small random stylesheets, edits of them, and documents for them to style. Every part comes from a family of
 * spellings that mean the same or nearly so, which is where a comparison can go wrong.
 */

const rows = (text) => text.split('\n').map((row) => row.trim().split(/ +\| +/));

/** A capital letter stands for a compound selector. */
const selectorFamilies = rows(`A | :is(A) | :where(A) | *:is(A) | :not(:not(A))
  A B | :is(A B) | :is(A) B | A :is(B) | A>B | A > B | :where(A) B
  A B C | :is(A B) C | A :is(B C) | :is(A B C)
  A, B | B, A | :is(A, B) | :is(B, A) | A, B, :nonsense | :is(A, B, :nonsense) | A, B, A
  A C, B C | :is(A, B) C | B C, A C | :where(A, B) C
  :has(A B) | :has(:is(A B)) | :has(:is(A) B) | :has(> A B)
  :not(A, B) | :not(B, A) | :not(A):not(B) | :not(:is(A, B))
  A::before | A:before | A::BEFORE | A::before, B | :is(A)::before
  A:first-child | A:nth-child(1) | A:nth-child(0n+1) | A:nth-child(odd) | A:nth-child(2n+1) | A:first-of-type
  A + B | A+B | A ~ B | :is(A + B)
  :scope A | A | :is(:scope, A) | :scope, A`);

const nestedFamilies = rows(`A | & A | :is(&) A | > A | & > A
  A & | :is(A &) | A > &
  & | :is(&) | && | :where(&)
  A:has(&) | A:has(> &)
  A B | & A B | :is(A B) | & :is(A B)
  &::before | &:before | ::before`);

const compounds = 'div p * .a .a .b .b .c .a.b .b.a p.a #x #y [data-t=u] [data-t="u"] [data-t=v] :not(.a)'.split(' ');

const atRuleFamilies =
  rows(`@media (min-width:400px) | @media (width >= 400px) | @media (width > 400px) | @media all and (400px <= width)
  @media (max-width:400px) | @media (width <= 400px) | @media (width < 400px) | @media not (min-width:400px)
  @media screen | @media only screen | @media not print | @media print | @media print, screen | @media all
  @media (orientation:portrait) | @media (orientation: landscape) | @media (ORIENTATION:PORTRAIT)
  @supports (display:grid) | @supports (display: grid) | @supports (display:nonsense)
  @container (min-width:400px) | @container (width >= 400px) | @container (width < 400px)
  @container style(--read:#00F) | @container style( --read: #00F ) | @container style(--read:#00f)
  @layer m | @layer  m | @layer n | @layer m.n | @layer
  @layer n | @layer m
  @scope (.a) | @scope ( .a ) | @scope (.a) to (.b) | @scope (.b)`);

/** Only a script sees the text of `--read` and `--read-first`, so each spelling comes with a declaration that reads it. */
const [blues] = rows(
  '#00F | #00f | #0000ff | rgb(0 0 255) | #00e | var(--read-first);--read-first:#00F | var(--read-first);--read-first:#00f',
);
const readBy = (reader) => blues.map((blue) => `--read:${blue};color:${reader}`).join(' | ');

const declarationFamilies = [
  'color:red | color:#f00 | color:rgb(255 0 0) | color:#ff0001 | color:blue | color:nonsense | color:inherit',
  'color:var(--v) | color:var( --v ) | color:var(--v,red) | --v:blue | --v: blue | --v:green | --v:initial',
  readBy('color-mix(in srgb,var(--read),red)'),
  readBy('if(style(--read:#00F):red)'),
  'color:revert-layer | color:revert | color:unset | all:unset | all:revert-layer | color:initial',
  'margin:1px 2px | margin:1px 2px 1px 2px | margin-block:1px;margin-inline:2px | margin:2px 1px | margin:0',
  'margin-left:3px | margin-inline-start:3px | margin-right:3px | margin-inline-start:4px | margin-left:calc(1px + 2px)',
  'margin:0 | margin:0px 0em | margin:initial | margin-top:0;margin-right:0;margin-bottom:0;margin-left:0',
  'border:solid | border:3px solid currentcolor | border-style:solid | border-top:medium solid | border-image:none',
  'border-color:red | border-top-color:red | border-block-start-color:blue | border-image-slice:2',
  'font-weight:bold | font-weight:700 | font:bold 16px serif | font:700 16px/normal serif | font-kerning:none',
  'transition:color 0s .5s | transition:color 0s 500ms ease | transition-delay:.5s | transition-property:color',
  'flex:1 | flex:1 1 0% | flex:1 1 0px | flex-grow:1 | -webkit-flex:1 | -webkit-flex-grow:2 | flex:none | flex:0 0 auto',
  'background:red | background-color:red | background:red none | background-repeat:round | background:var(--v)',
  'overflow-wrap:anywhere | word-wrap:anywhere | word-wrap:break-word | white-space:pre | text-wrap-mode:wrap',
].flatMap(rows);

/** A part of a stylesheet is one spelling of a family. It has `children` unless it is a declaration. */
function drawPart(random, families, children) {
  const chosen = { A: random.pick(compounds), B: random.pick(compounds), C: random.pick(compounds) };
  const isSelector = families === selectorFamilies || families === nestedFamilies;
  const family = random
    .pick(families)
    .map((text) => (isSelector ? text.replace(/\b[ABC]\b/g, (letter) => chosen[letter]) : text));
  return { family, text: random.pick(family), children };
}

/** `palette` holds the few families of declarations that one stylesheet uses, so that its rules compete. */
function drawBlock(random, palette, depth, isInRule) {
  const inner = (isRule) => drawBlock(random, palette, depth + 1, isRule);
  return Array.from({ length: depth === 0 ? random.integer(2, 5) : random.integer(1, 3) }, () => {
    if (isInRule && (depth > 2 || random.chance(0.8)))
      return { ...drawPart(random, palette), isImportant: random.chance(0.1) };
    if (depth < 2 && random.chance(0.3)) return drawPart(random, atRuleFamilies, inner(isInRule));
    const rule = drawPart(random, isInRule ? nestedFamilies : selectorFamilies);
    // Chromium crashes on some rules that are nested in a pseudo-element's, and Firefox on a scope in a `:has()` rule.
    return {
      ...rule,
      children: /before|:has/i.test(rule.text) ? drawBlock(random, palette, Infinity, true) : inner(true),
    };
  });
}

export function drawStylesheet(random) {
  const palette = [random.pick(declarationFamilies), random.pick(declarationFamilies)];
  return drawBlock(random, palette, 0, false);
}

const isStyleRule = (part) => part.children !== undefined && !part.text.startsWith('@');

/** Each edit changes the block at one index. */
const edits = {
  respell: (block, at, random) => (block[at].text = random.pick(block[at].family)),
  move: (block, at, random) => block.splice(random.integer(0, block.length - 1), 0, ...block.splice(at, 1)),
  shuffle: (block, _at, random) => block.splice(0, block.length, ...random.shuffled(block)),
  remove: (block, at) => block.splice(at, 1),
  repeat: (block, at, random) => block.splice(random.integer(0, block.length), 0, structuredClone(block[at])),
  stress: (block, at) => (block[at].isImportant = !block[at].isImportant),
  split(block, at) {
    const part = block[at];
    if (part.children) block.splice(at, 1, ...part.children.map((child) => ({ ...part, children: [child] })));
  },
  splitList(block, at) {
    const part = block[at];
    if (!isStyleRule(part) || part.text.includes('(')) return;
    block.splice(at, 1, ...part.text.split(', ').map((text) => ({ ...structuredClone(part), text })));
  },
  /** With a nested rule written out as a preprocessor would, or with its parent in `:is()` as a browser reads it. */
  flatten(block, at, random) {
    const part = block[at];
    if (!isStyleRule(part)) return;
    const parent = random.chance(0.5) ? part.text : `:is(${part.text})`;
    const flattened = part.children.map((child) => {
      if (!child.children) return { ...part, children: [child] };
      if (!isStyleRule(child)) return { ...child, children: [{ ...part, children: child.children }] };
      const text = child.text.includes('&') ? child.text.replaceAll('&', parent) : `${parent} ${child.text}`;
      return { ...child, text, family: [text] };
    });
    block.splice(at, 1, ...flattened);
  },
};

const tickets = [...Object.keys(edits), 'respell', 'respell', 'respell', 'move', 'move'];

const blocksOf = (block) => [block, ...block.flatMap(({ children }) => (children ? blocksOf(children) : []))];

/** A copy with one or two edits. */
export function editStylesheet(random, sheet) {
  const copy = structuredClone(sheet);
  for (let left = random.integer(1, 2); left > 0; left--) {
    const block = random.weighted(blocksOf(copy), ({ length }) => length);
    if (block.length > 0) edits[random.pick(tickets)](block, random.integer(0, block.length - 1), random);
  }
  return copy;
}

export const printStylesheet = (block) =>
  block
    .map(({ text, children, isImportant }) =>
      children
        ? `${text}{${printStylesheet(children)}}`
        : `${text};`.replaceAll(';', isImportant ? '!important;' : ';'),
    )
    .join('');

/** Nested elements as `[name, attributes, ...children]`. An ID may repeat, which selectors do not mind. */
export function drawElements(random, depth = 0) {
  return Array.from({ length: depth < 4 ? random.integer(depth < 2 ? 2 : 1, 2) : 0 }, () => [
    random.pick(['div', 'p']),
    {
      class: ['a', 'b', 'c'].filter(() => random.chance(0.5)).join(' '),
      id: random.pick(['x', 'y', '']),
      'data-t': random.pick(['u', 'v', '']),
      dir: random.pick(['ltr', 'rtl']),
    },
    ...drawElements(random, depth + 1),
  ]);
}
