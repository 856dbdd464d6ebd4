/** How often each alternative is drawn, so that most values are ones that engines ship. */

const draftOnly = `
  device-cmyk() hdr-color() ictcp() jzazbz() jzczhz() custom-params custom-color-space src() url-modifier image()
  element() cross-fade() stripes() image-1D leader() target string() content() running() attr() param() fade()
  generic-font-script-specific snap-block() snap-inline() target-contrast`;

const weights = new Map([
  ...draftOnly
    .trim()
    .split(/\s+/)
    .map((name) => [`<${name}>`, 0.02]),
  ['<color-base>', 8],
  ['<color-function>', 2],
  ['<rgb()>', 3],
  ['<hsl()>', 2],
  ['<system-color>', 0.4],
  ['<contrast-color()>', 0.3],
  ['<light-dark-color>', 0.5],
  ['<alpha()>', 0.2],
  ['<anchor-size()>', 0.3],
  ['<calc-size()>', 0.4],
  ['<gradient>', 3],
  ['<box-size>', 4],
]);

/** Deep inside functions, what could nest further becomes rare, so that every draw ends. */
export function weightOf(term, depth) {
  if (term.kind === 'keywords') return Math.min(3, Math.sqrt(term.words.length));
  if (term.kind === 'primitive') return 2;
  const weight = term.kind === 'reference' ? (weights.get(term.name) ?? 1) : 1;
  const nests = term.kind === 'function' || /\(\)|function|gradient|light-dark/.test(term.name ?? '');
  return nests ? weight / (1 + depth ** 3) : weight;
}

/** The chance that an optional term is drawn, or that a repeated one is drawn once more. */
export const chanceOfMore = (term, depth) => Math.min(1, weights.get(term.name) ?? 1) * (depth > 2 ? 0.2 : 0.45);
