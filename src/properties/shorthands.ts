/** Which family each shorthand is of. A shorthand is written by expanding it and contracting the result. */
import type { Definition, FamilyName } from '../../grammar/terms.js';
import { isProperty } from '../../grammar/terms.js';
import type { Rule } from '../canonical/rule.js';
import { standardGrammar } from '../match/grammar.js';
import { rangeShorthands } from '../values/timeline.js';
import { isOnly } from '../values/value.js';

import { animation, range, transition } from './animation.js';
import { background, backgroundPosition, borderImage, mask } from './background.js';
import { rewrite } from './family.js';
import type { Family, Shorthand } from './family.js';
import { flex } from './flex.js';
import { font, fontSynthesis, fontVariant } from './font.js';
import { grid, gridLines, gridTemplate } from './grid.js';
import { offset } from './offset.js';
import { layers } from './layers.js';
import { ownSlot, partOf, parts } from './parts.js';
import { placeContent, radii, sameForAll, sides } from './sides.js';
import { pageBreak, textBox, whiteSpace } from './text.js';

/** The families that the compiler tells from the shape of a grammar. */
const plainFamilies: Record<FamilyName, Family> = {
  sides,
  pair: sides,
  same: sameForAll,
  parts: parts(),
  layers: layers(parts()),
};

/** A `none` that no other part explains is both the image and the type. */
const listStyle = parts({
  infer(all) {
    const [image, type] = [partOf(all, 'list-style-image'), partOf(all, 'list-style-type')];
    if (image.isShown && isOnly(image.values, 'none') && !type.isShown) type.values = image.values;
  },
});

const outline: Family = {
  ...parts({ slotOf: ownSlot, whenEmpty: 'outline-style' }),
  // Only a draft has this colour, and engines would read it as the style once that is left out.
  staysAsWritten: (production) => isOnly(production.slot('outline-color'), 'auto'),
};

const oneRule = parts({
  slotOf: (longhand, index) => ({ longhand, production: ['<line-width>', '<line-style>'][index] ?? '<color>' }),
});

/** One rule is written as a border is. A list of rules stays as it matched. */
const gapRule: Family = {
  ...oneRule,
  expand(production, shorthand) {
    const list = production.find('<gap-rule-list>');
    const rule = list?.items.length === 1 ? list.find('<gap-rule>') : undefined;
    return rule && oneRule.expand(rule, shorthand);
  },
};

const each = (names: string[], family: Family): Record<string, Family> =>
  Object.fromEntries(names.map((name) => [name, family]));

const ownFamilies = new Map<string, Family>(
  Object.entries({
    animation,
    background,
    flex,
    font,
    grid,
    mask,
    offset,
    transition,
    'background-position': backgroundPosition,
    'border-radius': radii,
    'font-synthesis': fontSynthesis,
    'font-variant': fontVariant,
    'grid-template': gridTemplate,
    'list-style': listStyle,
    outline,
    'place-content': placeContent,
    'text-box': textBox,
    'text-emphasis': parts({ select: (all) => (partOf(all, 'text-emphasis-style').isShown = true) }),
    'white-space': whiteSpace,
    ...each(['place-items', 'place-self'], sides),
    ...each(['border-image', 'mask-border'], borderImage),
    ...each(['column-rule', 'row-rule'], gapRule),
    ...each(['grid-area', 'grid-row', 'grid-column'], gridLines),
    ...each(['page-break-before', 'page-break-after', 'page-break-inside'], pageBreak),
    ...each(rangeShorthands, range),
  }),
);

/** Nothing for a longhand, or for a draft's shorthand whose grammar does not show how it spreads. */
export function shorthandOf(
  property: string,
  { longhands, slots = [], family: name }: Definition,
): (Shorthand & { family: Family }) | undefined {
  const family = ownFamilies.get(property) ?? (name && plainFamilies[name]);
  return longhands && family && { longhands, slots, family };
}

export function shorthandRule(name: string): Rule | undefined {
  const entry = isProperty(name) ? standardGrammar.find(name) : undefined;
  const shorthand = entry && shorthandOf(name, entry.definition);
  return shorthand && ((production) => rewrite(shorthand.family, production, shorthand));
}
