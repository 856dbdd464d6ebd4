/** The unit that a bare number was meant in. */
import type { ComponentValue } from '../../syntax/component-values.js';
import { doubtful, oneOf } from './edit.js';
import type { Edit } from './edit.js';
import { textOf } from './site.js';
import type { Site } from './site.js';
import type { Trials } from './trials.js';

/** Lengths that people give in pixels or in font sizes, and hardly ever as a share. */
const spacing = /^(?:margin|padding|text-indent|(?:grid-)?(?:row-|column-)?gap)/;

/** The units of a length that are as likely as each other. */
function lengthUnits(site: Site, { number, isInteger }: ComponentValue): string[] {
  const { siblings, entry, vocabulary, fault } = site;
  const { key } = entry;
  const size = Math.abs(number);
  if (vocabulary.keys.has('<flex>') && isInteger && size > 0 && size <= 12) return ['fr'];
  // The terms of a calculation tend to differ in their units, and the parts of a list to share them.
  const neighbours = fault ? [] : siblings.flatMap(({ kind, name }) => (kind === 'numeric' ? [name] : []));
  const isRound = size === 50 || size === 100;
  const shared = neighbours.find(
    (unit) => unit === 'px' || (unit === '%' && isRound) || (/^r?em$/.test(unit) && size < 5),
  );
  if (shared) return [shared];
  if (size < 5 && (key === 'font-size' || (!isInteger && spacing.test(key)))) return ['rem'];
  if (key.endsWith('-spacing')) return [size < 0.2 ? 'em' : 'px'];
  // Where there are no percentages, as in a border or a shadow, even a fraction is one of a pixel.
  if (!isInteger && size < 5 && vocabulary.keys.has('<length-percentage>')) return ['px', 'rem'];
  // A whole number is pixels, as quirks mode reads it. But see `calc(100 - 20px)` and `translate(-50, -50)`.
  return (isRound && (fault || /^trans(?:form|late)$/.test(key))) || !isInteger ? ['px', '%'] : ['px'];
}

/** Groups of equally likely units, one for each type that the place may take. */
function likelyUnits(site: Site, bare: ComponentValue): string[][] {
  const size = Math.abs(bare.number);
  const angles = !bare.isInteger && size < 7 ? ['deg', size <= 1 ? 'turn' : 'rad'] : ['deg'];
  if (site.parent?.name.endsWith('-gradient')) return [['%', ...angles]];
  const times = size < 10 ? ['s'] : size < 50 ? ['s', 'ms'] : ['ms'];
  return [lengthUnits(site, bare), ['px'], times, angles, ['%']];
}

/** Whether the number more likely stands for something other than an amount of this unit. */
function isMisread({ entry, parsed, parent, source }: Site, { number }: ComponentValue, unit: string): boolean {
  // A number up to one is a share of one, and a greater one than a hundred is a channel.
  if (unit === '%') return (number > 0 && number <= 1) || number > 100;
  // `grid-template-columns: 3` asks for three columns.
  if (unit === 'fr') return parsed.components.length === 1 && !parent && number > 1;
  // A basis of one is a flex factor in the wrong place.
  if (entry.key.startsWith('flex')) return number === 1;
  // With no image to place, a number in a background is a colour or an opacity.
  return entry.key === 'background' && !/(?:url|gradient|image-set|var)\(/i.test(source);
}

export function* missingUnit(site: Site, trials: Trials): Generator<Edit> {
  const { culprit, fault, previous, siblings } = site;
  const isBare = (part: ComponentValue | undefined): part is ComponentValue =>
    part?.kind === 'numeric' && part.name === '';
  // In a sum, the term that is blamed may be the one that has its unit.
  const bare =
    fault?.code === 'math-type' && !isBare(culprit) && /[+-]/.test(previous?.text ?? '')
      ? siblings[site.index - 2]
      : (culprit ?? previous);
  if (!isBare(bare) || (fault && fault.code !== 'math-type')) return;
  const digits = textOf(site, bare);
  for (const units of likelyUnits(site, bare)) {
    const texts = units.map((unit) => digits + unit);
    const [guess] = oneOf(site, trials, bare, texts, 'needs a unit');
    if (!guess) continue;
    const isAmount = !isMisread(site, bare, guess.text.slice(digits.length));
    yield isAmount ? guess : { ...doubtful(guess), rivals: [] };
    // A less likely unit must not win only because the rest of the value has a fault too.
    if (guess.isDoubtful || !isAmount) return;
  }
}
