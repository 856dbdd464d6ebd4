/** Every rule, by production. A production with none is written as it matched, in grammar order. */
import { isProperty } from '../../../grammar/terms/terms.js';
import type { Definition } from '../../../grammar/terms/terms.js';
import { readProduction } from '../canonical/production.js';
import type { Rule, Rulebook } from '../canonical/production.js';
import { defaultSettings } from '../canonical/settings.js';
import { standardGrammar } from '../match/grammar.js';
import type { Value } from '../model/value.js';
import { descriptorRules } from './properties/descriptors.js';
import { displayRules } from './properties/display.js';
import { rewrite } from './properties/family.js';
import type { Family, Shorthand } from './properties/family.js';
import { longhandRules } from './properties/longhands.js';
import { familyFor } from './properties/shorthands.js';
import { colorRules } from './types/color/rules.js';
import { counterRules } from './types/counter.js';
import { easingRules } from './types/easing.js';
import { fontRules } from './types/font.js';
import { gradientRules } from './types/gradient.js';
import { gridRules } from './types/grid.js';
import { imageRules } from './types/image.js';
import { canonicalLeaf } from './types/leaves.js';
import { positionRules } from './types/position.js';
import { shapeRules } from './types/shape.js';
import { timelineRules } from './types/timeline.js';
import { transformRules } from './types/transform.js';

/** `null` stands for a production that was looked up, and has no rule. */
const byProduction = new Map<string, Rule | null>(
  [
    colorRules,
    counterRules,
    descriptorRules,
    displayRules,
    easingRules,
    fontRules,
    gradientRules,
    gridRules,
    imageRules,
    longhandRules,
    positionRules,
    shapeRules,
    timelineRules,
    transformRules,
  ].flatMap((table) => Object.entries(table)),
);

export const rules: Rulebook = {
  ruleFor(name) {
    let rule = byProduction.get(name);
    if (rule === undefined) byProduction.set(name, (rule = shorthandRule(name)));
    return rule;
  },
  leaf: canonicalLeaf,
};

/** A shorthand is written by expanding it and contracting the result. */
function shorthandRule(name: string): Rule | null {
  const entry = isProperty(name) ? standardGrammar.find(name) : undefined;
  const shorthand = entry && shorthandOf(name, entry.definition);
  return shorthand ? (production) => rewrite(shorthand.family, production, shorthand) : null;
}

/** Nothing for a longhand, or for a shorthand of no family. */
export function shorthandOf(property: string, definition: Definition): (Shorthand & { family: Family }) | undefined {
  const { longhands, slots = [] } = definition;
  const family = familyFor(property, definition);
  return longhands && family && { longhands, slots, initialValue, family };
}

const initialValues = new Map<string, Value[]>();

/** A shorthand that is a part of another starts as its first longhand does. */
export function initialValue(property: string): Value[] {
  let values = initialValues.get(property);
  if (values) return values;
  const { initial = '', longhands: [longhand] = [] } = standardGrammar.get(property).definition;
  const read = readProduction(property, initial, { rules, settings: defaultSettings })?.canonical;
  // An initial value has no place in the text that is being rewritten.
  values = read?.map((value) => ({ ...value, from: undefined })) ?? (longhand ? initialValue(longhand) : []);
  initialValues.set(property, values);
  return values;
}
