/** Which family each shorthand is of. */
import type { Definition, FamilyName } from '../../../../grammar/terms/terms.js';
import { forEach } from '../../canonical/rule.js';
import { isOnly } from '../../model/value.js';
import { rangeShorthands } from '../types/timeline.js';
import { animation, range, transition } from './animation.js';
import { background, backgroundPosition, borderImage, mask } from './background.js';
import type { Family } from './family.js';
import { flex } from './flex.js';
import { font, fontSynthesis, fontVariant } from './font.js';
import { grid, gridLines, gridTemplate } from './grid.js';
import { layers } from './layers.js';
import { offset } from './offset.js';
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
    ...forEach(['place-items', 'place-self'], sides),
    ...forEach(['border-image', 'mask-border'], borderImage),
    ...forEach(['column-rule', 'row-rule'], gapRule),
    ...forEach(['grid-area', 'grid-row', 'grid-column'], gridLines),
    ...forEach(['page-break-before', 'page-break-after', 'page-break-inside'], pageBreak),
    ...forEach(rangeShorthands, range),
  }),
);

/** Nothing for a draft's shorthand whose grammar does not show how it spreads. */
export const familyFor = (property: string, { family }: Definition): Family | undefined =>
  ownFamilies.get(property) ?? (family && plainFamilies[family]);
